import { HttpError } from "@iolite/types";
import { invalidOption } from "./option-error.ts";

/** Adds parameters to a `WWW-Authenticate` value, leaving out those that are undefined. */
export function withParameters(challenge: string, parameters: Readonly<Record<string, string | undefined>>): string {
  let result = challenge;
  for (const [name, value] of Object.entries(parameters)) {
    if (value === undefined) continue;
    if (!/^[ -~]*$/.test(value)) {
      throw invalidOption(`The ${name} ${JSON.stringify(value)} cannot go in a header.`, "Use printable ASCII.");
    }
    result += `${result.includes(" ") ? "," : ""} ${name}="${value.replace(/["\\]/g, "\\$&")}"`;
  }
  return result;
}

/** The 401 for a request that brought no credentials. RFC 6750 gives it no error code. */
export function unauthenticated(challenge: string): HttpError {
  return new HttpError(401, undefined, { headers: { "www-authenticate": challenge } });
}

/** The 403 for a valid token that lacks a scope. */
export function insufficientScope(challenge: string, scopes: readonly string[]): HttpError {
  const scope = scopes.join(" ");
  const headers = { "www-authenticate": withParameters(challenge, { error: "insufficient_scope", scope }) };
  return new HttpError(403, `The token needs these scopes: ${scope}.`, { headers });
}

const REASONS = {
  invalid: "The token is not valid.",
  expired: "The token has expired.",
  early: "The token is not valid yet.",
  claims: "The token is not meant for this service.",
  kind: "The token is of the wrong kind.",
};

/** Why a token was refused. A reason other than `"invalid"` is given only when the signature is good. */
export type InvalidTokenReason = keyof typeof REASONS;

/** A token that cannot be accepted. Thrown in a request, it answers 401 with an `invalid_token` challenge. */
export class InvalidTokenError extends HttpError {
  readonly reason: InvalidTokenReason;

  constructor(reason: InvalidTokenReason = "invalid", options: { challenge?: string; cause?: unknown } = {}) {
    const { challenge = "Bearer", cause } = options;
    const parameters = { error: "invalid_token", error_description: REASONS[reason] };
    super(401, REASONS[reason], { headers: { "www-authenticate": withParameters(challenge, parameters) }, cause });
    this.reason = reason;
  }
}
