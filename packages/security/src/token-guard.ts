import { type AppInfo, andThen, type Description, type HttpRequest, type MaybePromise } from "@iolite/types";
import { InvalidTokenError, insufficientScope, unauthenticated } from "./challenge.ts";
import type { Claims } from "./jwt/claims.ts";
import type { Jwt } from "./jwt/create-jwt.ts";
import { jwtOf } from "./jwt/jwt-of.ts";
import { invalidOption } from "./option-error.ts";
import { httpBearer } from "./schemes/http-bearer.ts";
import type { SecurityScheme } from "./schemes/scheme.ts";

/** Where a token is found, what verifies it, and what it must allow. */
export interface TokenOptions<Optional extends boolean = boolean> {
  /** The default is the app's `jwt` setting. */
  readonly jwt?: Jwt;
  /** In place of `jwt`, for tokens that are looked up. Give the token's claims, or nothing for a 401. */
  readonly verify?: (token: string, request: HttpRequest) => MaybePromise<Claims | null | undefined>;
  /** Reads the token, and stands for it in OpenAPI. The default is the header that `jwt` names. */
  readonly scheme?: SecurityScheme<string>;
  /** A token that lacks one of these, in its `scope`, `scp` or `scopes` claim, is a 403. */
  readonly scopes?: readonly string[];
  /** Lets a request with no token through. A bad token is still refused. */
  readonly optional?: Optional;
}

export const TOKEN_OPTIONS = ["jwt", "verify", "scheme", "scopes", "optional"];

/** The work that `authenticate` and `tokenClaims` share, planned for one app. */
export interface TokenGuard {
  readonly challenge: string;
  readonly description: Description;
  /** Makes no promise for a token that is remembered. `undefined` is an optional token that is missing. */
  check(request: HttpRequest): MaybePromise<Claims | undefined>;
}

/** Checks the options now, and gives the function that finds the guard for an app. */
export function tokenGuards(owner: string, options: TokenOptions): (app: AppInfo) => TokenGuard {
  assertTokenOptions(owner, options);
  const { jwt, verify, scheme } = options;
  const guardFor = (jwt: Jwt) => createGuard(options, scheme ?? jwt.scheme, verifierOf(jwt, scheme ?? jwt.scheme));
  const fixed = verify ? createGuard(options, scheme ?? httpBearer(), verify) : jwt && guardFor(jwt);
  const byJwt = new WeakMap<Jwt, TokenGuard>();
  return (app) => {
    if (fixed) return fixed;
    const configured = jwtOf(app);
    const guard = byJwt.get(configured) ?? guardFor(configured);
    byJwt.set(configured, guard);
    return guard;
  };
}

type Verify = NonNullable<TokenOptions["verify"]>;

function verifierOf(jwt: Jwt, { security: { challenge } }: SecurityScheme<string>): Verify {
  // The refusal invites the caller to the scheme that read the token, which need not be the Jwt's own.
  const rethrow = (error: unknown) => {
    throw error instanceof InvalidTokenError
      ? new InvalidTokenError(error.reason, { challenge, cause: error.cause })
      : error;
  };
  return (token) => jwt.recall(token) ?? jwt.verify(token).catch(rethrow);
}

function createGuard(options: TokenOptions, scheme: SecurityScheme<string>, verify: Verify): TokenGuard {
  const { scopes = [] } = options;
  const optional = options.optional === true;
  const { challenge } = scheme.security;
  const demanded = [{ ...scheme.security, scopes }];

  function accept(claims: Claims | null | undefined): Claims {
    if (typeof claims !== "object" || claims === null) throw new InvalidTokenError("invalid", { challenge });
    if (scopes.length > 0 && !hasScopes(claims, scopes)) throw insufficientScope(challenge, scopes);
    return claims;
  }

  return {
    challenge,
    description: { security: optional ? [demanded, []] : [demanded], statuses: scopes.length > 0 ? [401, 403] : [401] },
    check(request) {
      const token = scheme.read(request);
      if (token !== undefined) return andThen(verify(token, request), accept);
      if (optional) return undefined;
      throw unauthenticated(challenge);
    },
  };
}

function hasScopes(claims: Claims, needed: readonly string[]): boolean {
  const claim = claims.scope ?? claims.scp ?? claims.scopes;
  const granted = typeof claim === "string" ? claim.split(" ") : claim;
  return Array.isArray(granted) && needed.every((scope) => granted.includes(scope));
}

function assertTokenOptions(owner: string, { jwt, verify, scheme, scopes = [] }: TokenOptions): void {
  if (jwt && verify) throw invalidOption(`${owner} was given both jwt and verify.`, "Keep one of them.");
  if (jwt !== undefined && typeof jwt?.recall !== "function") {
    throw invalidOption(`${owner} has a jwt that is not a Jwt.`, "Pass the result of createJwt().");
  }
  if (scheme !== undefined && typeof scheme?.read !== "function") {
    throw invalidOption(
      `${owner} has a scheme that is not a security scheme.`,
      'Pass one such as httpBearer({ scheme: "Token" }), or give the word to createJwt().',
    );
  }
  // RFC 6749's grammar for a scope: printable ASCII but for the space, the quote and the backslash.
  if (!Array.isArray(scopes) || scopes.some((scope) => !/^[!#-[\]-~]+$/.test(scope))) {
    throw invalidOption(`${owner} has scopes that are not a list of words.`, 'Write scopes: ["read", "write"].');
  }
}
