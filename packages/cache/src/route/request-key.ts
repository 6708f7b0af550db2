import { type HttpRequest, isIoliteError, type RouteInfo } from "@iolite/types";
import { escapeGlob } from "../glob.ts";
import { digest, spell } from "../keys.ts";

export interface KeyRules {
  readonly shared: boolean;
  readonly vary: readonly string[];
  readonly user: ((request: HttpRequest) => unknown) | undefined;
  /** Keeps apps apart that meet in one process's memory. */
  readonly scope: string;
}

/** A request's place in the cache. */
export interface RequestKey {
  readonly key: string;
  /** Whether something in it tells one caller from another. */
  readonly isPersonal: boolean;
}

const PLAIN_PAIRS = /^\w+(=[^&]*)?(&\w+(=[^&]*)?)+$/;

/** The glob for a route's entries, or for those of one of its paths. */
export function routeGlob(template: string, path?: string): string {
  return escapeGlob(`@route:${template} ${path === undefined ? "" : `${path} `}`).concat("*");
}

/**
 * Plans the keys of a route. They show its template and path, for invalidation; the rest is hashed, since it may hold
 * secrets. A request whose user cannot be told from others has no key.
 */
export function planKey(route: RouteInfo, rules: KeyRules): (request: HttpRequest) => RequestKey | undefined {
  const { parameters, security } = route.describe();
  const read = (place: string) => parameters.filter((each) => each.in === place).map(({ name }) => name);
  const headers = [...new Set([...read("header"), ...rules.vary].map((name) => name.toLowerCase()))].sort();
  const cookies = [...new Set(read("cookie"))].sort();
  // A key in a cookie or the query needs no mention: the whole of each is in the key already.
  const keyHeaders = security.flat().flatMap(({ scheme }) => (scheme.in === "header" ? [String(scheme.name)] : []));
  const credentials = rules.shared ? [] : ["authorization", "cookie", ...new Set(keyHeaders)];

  return (request) => {
    const user = rules.shared ? null : identify(rules.user?.(request) ?? request.user);
    if (user === undefined) return undefined;
    const caller = [user, ...credentials.map((name) => request.headers.get(name))];
    const parts = [
      rules.scope,
      request.scheme,
      request.host.toLowerCase(),
      inOrder(request.queryString),
      headers.map((name) => request.headers.get(name)),
      cookies.map((name) => request.cookies.get(name)),
      caller,
    ];
    return {
      key: `@route:${route.template} ${request.path} ${digest(JSON.stringify(parts))}`,
      isPersonal: caller.some((part) => part !== null),
    };
  };
}

/** `null` is nobody, and `undefined` somebody who cannot be told from others. */
function identify(user: unknown): string | null | undefined {
  if (user === undefined || user === null) return null;
  try {
    return spell(user, "The user");
  } catch (error) {
    if (isIoliteError(error)) return undefined;
    throw error;
  }
}

/** Sorts by name, and keeps the order of one name's values. Encoded or nested names may alias, so they stay put. */
function inOrder(query: string): string {
  if (!PLAIN_PAIRS.test(query)) return query;
  const pairs = query.split("&").map((pair) => ({ pair, name: pair.split("=", 1).join() }));
  pairs.sort((a, b) => Number(a.name > b.name) - Number(a.name < b.name));
  return pairs.map(({ pair }) => pair).join("&");
}
