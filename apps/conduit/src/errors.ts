import { ClientError, onError, ValidationError } from "iolite";
import { DuplicateUserError, InvalidCredentialsError } from "iolite/auth";
import { RowNotFound } from "iolite/orm";
import { named } from "iolite/schema";
import { InvalidTokenError } from "iolite/security";
import * as v from "valibot";

export const Errors = named("Errors", v.object({ errors: v.record(v.string(), v.array(v.string())) }));

/** The answers that nearly every route can give, for its `responses`. */
export const refusals = { 401: Errors, 404: Errors, 422: Errors };

export const BLANK = "can't be blank";

/** Text that has to be there. */
export const Filled = v.pipe(v.string(), v.regex(/\S/, BLANK));

function errors(faults: readonly (readonly [key: string, message: string])[]) {
  // A field's first fault is the one to tell, and of equal keys the last one stays.
  return { errors: Object.fromEntries(faults.toReversed().map(([key, message]) => [key, [message]])) };
}

/** RealWorld wants each error as `{ errors: { key: [message] } }`. A plain value keeps the error's status. */
export const errorHandlers = [
  onError(ValidationError, (error) =>
    errors(
      error.errors.map(({ loc, type, msg }) => [
        `${loc.findLast((part) => typeof part === "string")}`,
        type === "missing" ? BLANK : msg,
      ]),
    ),
  ),
  onError(DuplicateUserError, (error) => errors(error.fields.map((field) => [field, "has already been taken"]))),
  onError(InvalidCredentialsError, () => errors([["credentials", "invalid"]])),
  onError(InvalidTokenError, () => errors([["token", "is invalid"]])),
  onError(401, () => errors([["token", "is missing"]])),
  // A refusing permission's message names what it guards.
  onError(403, (error) => errors([[error.message, "forbidden"]])),
  onError(RowNotFound, (error) =>
    errors([[error.model === "User" ? "profile" : error.model.toLowerCase(), "not found"]]),
  ),
  onError(404, () => errors([["route", "not found"]])),
  onError(ClientError, (error) => errors([["request", error.message]])),
];
