import {
  type AppInfo,
  assertKnownOptions,
  type HttpRequest,
  IoliteError,
  isPromise,
  type Middleware,
  type Next,
  type RouteInfo,
  type RouteSite,
} from "@iolite/types";
import { InvalidTokenError } from "./challenge.ts";
import type { Claims } from "./jwt/claims.ts";
import { TOKEN_OPTIONS, type TokenGuard, type TokenOptions, tokenGuards } from "./token-guard.ts";

export interface AuthenticateOptions extends TokenOptions {
  /** Finds the user that the claims name. Finding none is a 401. By default the claims are the user. */
  readonly loadUser?: (claims: Claims, request: HttpRequest) => unknown;
}

/**
 * Middleware that verifies the request's token and sets `request.user`, or answers 401.
 *
 * @example
 * include("/api", { middleware: [authenticate({ jwt, loadUser: ({ sub }) => users.find(sub) })], routes });
 */
export function authenticate(options: AuthenticateOptions = {}): Middleware {
  assertKnownOptions(options, [...TOKEN_OPTIONS, "loadUser"], "authenticate()");
  const { loadUser = (claims) => claims } = options;
  const guardFor = tokenGuards("authenticate()", options);
  // Over a child app's route, the settings that count are those of the app that declared the middleware. A 404 has
  // no route, and goes by the guard of its app's routes.
  const planned = new WeakMap<RouteInfo | AppInfo, TokenGuard>();

  function middleware(request: HttpRequest, next: Next) {
    // A browser sends no credentials with a preflight, and no handler can answer this one.
    if (request.isAutomaticOptions) return next();
    const guard = planned.get(request.route ?? request.app) ?? guardFor(request.app);
    const claims = guard.check(request);
    if (isPromise(claims)) return claims.then((verified) => identify(verified, guard, request, next));
    return identify(claims, guard, request, next);
  }

  function identify(claims: Claims | undefined, guard: TokenGuard, request: HttpRequest, next: Next) {
    if (!claims) return next();
    const user = loadUser(claims, request);
    if (isPromise(user)) return Promise.resolve(user).then((loaded) => admit(loaded, guard, request, next));
    return admit(user, guard, request, next);
  }

  function plan({ app, route }: RouteSite): void {
    const guard = guardFor(app);
    if ((planned.get(route) ?? guard) !== guard) {
      const problem = `One authenticate() covers ${route.label} from two apps whose jwt settings differ.`;
      throw new IoliteError("IOLITE_AUTHENTICATE_AMBIGUOUS", problem, {
        hint: "Call authenticate() once for each app.",
        route: route.label,
      });
    }
    planned.set(route, guard).set(route.app, guard);
  }

  const describe = ({ app, route }: RouteSite) => (planned.get(route) ?? guardFor(app)).description;
  return Object.assign(middleware, { plan, describe });
}

function admit(user: unknown, { challenge }: TokenGuard, request: HttpRequest, next: Next) {
  if (!user) throw new InvalidTokenError("invalid", { challenge });
  request.user = user;
  return next();
}
