import { currentRequest, type Dependency, dependency } from "@iolite/di";
import {
  authenticate,
  type Claims,
  InvalidTokenError,
  type Jwt,
  type SecurityScheme,
  tokenClaims,
} from "@iolite/security";
import { assertKnownOptions, type HttpRequest, type Middleware } from "@iolite/types";
import type { UserStore } from "../stores/store.ts";
import type { BaseUser } from "../user.ts";
import { jwtFor, userOf } from "./claims.ts";

export interface CurrentUserOptions {
  /** Signs and verifies tokens. The default is the app's `jwt` setting. */
  readonly jwt?: Jwt;
  /** Reads the access token, and stands for it in OpenAPI. The default is the header that `jwt` names. */
  readonly scheme?: SecurityScheme<string>;
  /** Lets access tokens outlive a change of password, until they expire. Refresh tokens never do. */
  readonly keepAccessTokens?: boolean;
}

/** The ways to the user of a request's access token. Each sets `request.user`, and all share one read of the store. */
export interface CurrentUser<User> {
  /** An input that gives the user. With no token, a bad one or an inactive user, the route answers 401. */
  readonly currentUser: Dependency<User>;
  /** The same, but with no token it gives `undefined`. */
  readonly optionalUser: Dependency<User | undefined>;
  /** Middleware for a whole level, ahead of permissions such as `isAdminUser`. */
  authenticate(options?: { readonly optional?: boolean }): Middleware;
}

export function createCurrentUser(store: UserStore, options: CurrentUserOptions): CurrentUser<BaseUser> {
  const { jwt, scheme, keepAccessTokens } = options;
  const loaded = new WeakMap<HttpRequest, Promise<BaseUser | undefined>>();

  async function loadUser(claims: Claims, request: HttpRequest): Promise<BaseUser> {
    const loading = loaded.get(request) ?? userOf(store, claims, keepAccessTokens === true);
    loaded.set(request, loading);
    const user = await loading;
    if (!user) {
      const { challenge } = (scheme ?? jwtFor(jwt, request).scheme).security;
      throw new InvalidTokenError("invalid", { challenge });
    }
    request.user = user;
    return user;
  }

  return {
    currentUser: dependency(
      "currentUser",
      { inputs: { claims: tokenClaims({ jwt, scheme }), request: currentRequest } },
      ({ claims, request }) => loadUser(claims, request),
    ),
    optionalUser: dependency(
      "optionalUser",
      { inputs: { claims: tokenClaims({ jwt, scheme, optional: true }), request: currentRequest } },
      ({ claims, request }) => claims && loadUser(claims, request),
    ),
    authenticate(given = {}) {
      assertKnownOptions(given, ["optional"], "accounts.authenticate()");
      return authenticate({ jwt, scheme, optional: given.optional, loadUser });
    },
  };
}
