import { type AppInfo, assertKnownOptions, type Input, type InputSite } from "@iolite/types";
import type { Claims } from "./jwt/claims.ts";
import { TOKEN_OPTIONS, type TokenOptions, tokenGuards } from "./token-guard.ts";

/**
 * An input that gives the claims of the request's verified token. A missing or bad token is a 401, and one that lacks
 * a scope a 403.
 *
 * @example
 * const writer = tokenClaims({ jwt, scopes: ["books:write"] });
 */
export function tokenClaims<Optional extends boolean = false>(
  options?: TokenOptions<Optional>,
): Input<Optional extends true ? Claims | undefined : Claims>;
export function tokenClaims(options: TokenOptions = {}): Input<Claims | undefined> {
  assertKnownOptions(options, TOKEN_OPTIONS, "tokenClaims()");
  const guardFor = tokenGuards("tokenClaims()", options);
  // An input that is not standalone is planned only for a route, and a route has an app.
  const guardAt = (site: InputSite) => guardFor(site.app as AppInfo);
  return Object.freeze<Input<Claims | undefined>>({
    name: "tokenClaims",
    phase: "security",
    describe: (site) => guardAt(site).description,
    plan(site) {
      const guard = guardAt(site);
      return (scope) => guard.check(scope.request);
    },
  });
}
