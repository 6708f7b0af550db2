import { ClientError, json, onError, ValidationError } from "iolite";
import { DuplicateUserError, InvalidCredentialsError } from "iolite/auth";
import { ForeignKeyViolation, RowNotFound } from "iolite/orm";
import { named } from "iolite/schema";
import { InvalidTokenError } from "iolite/security";
import * as v from "valibot";

export const Errors = named("Errors", v.object({ errors: v.record(v.string(), v.array(v.string())) }));

/** The answers that nearly every route can give, for its `responses`. */
export const refusals = { 401: Errors, 404: Errors, 422: Errors };

const BLANK = "can't be blank";

/** Text that has to be there. */
export const Filled = v.pipe(v.string(), v.regex(/\S/, BLANK));

const fault = (key: string, message: string) => ({ errors: { [key]: [message] } });
const missing = (model: string) => fault(model === "User" ? "profile" : model.toLowerCase(), "not found");

/** RealWorld wants each error as `{ errors: { key: [message] } }`. A plain value keeps the error's status. */
export const errorHandlers = [
  onError(ValidationError, (error) => {
    const errors: Record<string, string[]> = {};
    for (const { loc, type, msg } of error.errors) {
      const field = String(loc.findLast((part) => typeof part === "string"));
      errors[field] ??= [type === "missing" ? BLANK : msg];
    }
    return { errors };
  }),
  onError(DuplicateUserError, ({ fields }) => ({
    errors: Object.fromEntries(fields.map((field) => [field, ["has already been taken"]])),
  })),
  onError(InvalidCredentialsError, () => fault("credentials", "invalid")),
  onError(InvalidTokenError, () => fault("token", "is invalid")),
  onError(401, () => fault("token", "is missing")),
  // A refusing permission's message names what it guards.
  onError(403, (error) => fault(error.message, "forbidden")),
  onError(RowNotFound, (error) => missing(error.model)),
  // The row was deleted after this request had read it.
  onError(ForeignKeyViolation, ({ field }) =>
    json(missing(field === "articleId" ? "Article" : "User"), { status: 404 }),
  ),
  onError(404, () => fault("route", "not found")),
  onError(405, () => fault("method", "not allowed")),
  onError(ClientError, (error) => fault("request", error.message)),
];
