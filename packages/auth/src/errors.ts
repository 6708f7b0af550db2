import { HttpError, IoliteError, ValidationError, type ValidationIssue } from "@iolite/types";
import type { UniqueField } from "./user.ts";

/** Values that a user cannot have, all at once. Unless it is caught, a route answers 422. */
export class InvalidUserError extends ValidationError {
  constructor(errors: readonly ValidationIssue[]) {
    super(errors, "Validation failed for the user.");
    this.message += errors.map(({ loc, msg }) => ` ${loc.join(".")}: ${msg}`).join("");
  }
}

/** Another user has this username or email. Unless it is caught, a route answers 409. */
export class DuplicateUserError extends HttpError {
  /** Both, if both are taken. The loser of a race learns of only one. */
  readonly fields: readonly UniqueField[];
  /** The first of `fields`. */
  readonly field: UniqueField;

  constructor(fields: readonly [UniqueField, ...UniqueField[]], cause?: unknown) {
    const detail = `Another user has this ${fields.join(" and ")}.`;
    const errors = fields.map((field) => ({ loc: [field], type: "unique", msg: "Already taken." }));
    super(409, { detail, errors }, { cause });
    this.message = detail;
    this.fields = fields;
    this.field = fields[0];
  }
}

/** The user is unknown or inactive, or the password is wrong: it never says which. A route answers 401. */
export class InvalidCredentialsError extends HttpError {
  constructor() {
    super(401, "The login or the password is wrong.", { headers: { "www-authenticate": "Bearer" } });
  }
}

/** There have been too many failed logins. A route answers 429, with `Retry-After`. */
export class TooManyAttemptsError extends HttpError {
  /** Whole seconds. */
  readonly retryAfter: number;

  constructor(retryAfter: number) {
    super(429, "Too many failed attempts. Try again later.", { headers: { "retry-after": String(retryAfter) } });
    this.retryAfter = retryAfter;
  }
}

/** The user to be changed has been deleted. A route answers 404. */
export class UserNotFoundError extends HttpError {
  constructor() {
    super(404, "The user no longer exists.");
  }
}

export function invalidOption(problem: string, hint: string): IoliteError {
  return new IoliteError("IOLITE_AUTH_OPTION_INVALID", problem, { hint });
}
