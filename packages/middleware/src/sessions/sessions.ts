import type { CacheBackend } from "@iolite/cache";
import {
  andThen,
  type Duration,
  type HttpRequest,
  type HttpResponse,
  type Input,
  IoliteError,
  isPromise,
  type MaybePromise,
  type Middleware,
  markPersonal,
  type RouteInfo,
  type RouteSite,
} from "@iolite/types";
import { type NamedCookieOptions, planCookie } from "../named-cookie.ts";
import { checkOptions, duration, flag, object, positiveSpan, type Rule, token, withMethods } from "../options.ts";
import { missingMiddleware, providedInput } from "../provided.ts";
import { addVary } from "../vary.ts";
import { isUntouched, type Keeper, type Loaded, loadSession, saveSession } from "./keeper.ts";
import { Sealer } from "./seal.ts";
import type { Session } from "./session.ts";
import { backendStore, cookieStore } from "./store.ts";

export interface SessionOptions {
  /** At least 32 random characters. In a list, the first seals and the others only open: that is how one is replaced. */
  readonly secret: string | readonly string[];
  /** Keeps the data here and only an id in the cookie, so that a session can be large and a logout is final. */
  readonly backend?: CacheBackend;
  /** How long a session lasts after its last change. The default is `"14d"`. */
  readonly maxAge?: Duration;
  /** Has reading a session prolong it too. */
  readonly rolling?: boolean;
  /** Tells it from other sessions of the same app, and is its cookie's default name. The default is `session`. */
  readonly name?: string;
  readonly cookie?: NamedCookieOptions;
}

/** One request's use of one `sessions()`. Nothing is loaded until something asks. */
interface Visit {
  readonly keeper: Keeper;
  loaded?: MaybePromise<Loaded>;
}

const DEFAULT_NAME = "session";
const secrets: Rule = [
  "a random string of at least 32 characters, or a list of them",
  (value) => [value].flat().length > 0 && [value].flat().every((each) => typeof each === "string" && each.length >= 32),
];

const keepersByRoute = new WeakMap<RouteInfo, Map<string, Keeper>>();
const keyOf = (name: string) => Symbol.for(`iolite.session.${name}`);

/**
 * Remembers a browser between requests, in a sealed cookie or in a cache backend. Read it with `currentSession()`.
 *
 * @example sessions({ secret, backend: redisCache(url, { prefix: "sessions" }) })
 */
export function sessions(options: SessionOptions): Middleware {
  const backend = withMethods("a cache backend, such as redisCache(url)", "get", "set", "delete");
  const rules = { secret: secrets, backend, maxAge: duration, rolling: flag, name: token, cookie: object };
  checkOptions("sessions()", options, rules, ["secret"]);
  const { name = DEFAULT_NAME, maxAge = "14d", rolling = false } = options;
  const [current = "", ...retired] = [options.secret].flat();
  const key = keyOf(name);
  const keeper: Keeper = {
    cookie: planCookie("sessions()", name, options.cookie),
    sealer: new Sealer([current, ...retired], `session ${name}`),
    store: options.backend ? backendStore(options.backend, name) : cookieStore,
    lifetime: positiveSpan(maxAge, "The maxAge of sessions()"),
    rolling,
  };

  const middleware: Middleware = (request, next) => {
    const visit: Visit = { keeper };
    request.state[key] = visit;
    return andThen(next(), (response) => finish(visit, request, response));
  };
  return Object.assign(middleware, { plan: ({ route }: RouteSite) => register(route, name, keeper) });
}

function finish({ keeper, loaded }: Visit, request: HttpRequest, response: HttpResponse): MaybePromise<HttpResponse> {
  // A load that has failed, or that nothing waited for, has given nobody a session to change.
  if (loaded === undefined || isPromise(loaded)) return response;
  addVary(response.headers, "Cookie");
  if (!response.headers.has("cache-control")) response.headers.set("cache-control", "private, no-cache");
  return andThen(saveSession(keeper, loaded, request, response.status), () => response);
}

function register(route: RouteInfo, name: string, keeper: Keeper): void {
  const keepers = keepersByRoute.get(route) ?? new Map<string, Keeper>();
  if (keepers.has(name) || [...keepers.values()].some(({ cookie }) => cookie.name === keeper.cookie.name)) {
    throw new IoliteError("IOLITE_SESSION_DUPLICATE", `Two sessions() over ${route.label} share a name or a cookie.`, {
      hint: 'Remove one, or give it a name of its own and read it with currentSession("that name").',
      route: route.label,
    });
  }
  keepersByRoute.set(route, keepers.set(name, keeper));
}

function providerOf(name: string): string {
  return name === DEFAULT_NAME ? "sessions({ secret })" : `sessions({ secret, name: "${name}" })`;
}

/** The caller's session, for middleware and error handlers. `name` is the one that `sessions()` was given. */
export function sessionOf<Data extends object = Record<string, unknown>>(
  request: HttpRequest,
  name = DEFAULT_NAME,
): MaybePromise<Session<Data>> {
  // Only `sessions()` writes under this key.
  const visit = request.state[keyOf(name)] as Visit | undefined;
  if (!visit) throw missingMiddleware("a session", providerOf(name), request.route);
  visit.loaded ??= loadSession(visit.keeper, request);
  return andThen(visit.loaded, (loaded) => {
    visit.loaded = loaded;
    markPersonal(request, { isRepeatable: () => isUntouched(loaded, request) });
    // The seal shows that the app wrote the data; its type is the app's word.
    return loaded.session as Session<object> as Session<Data>;
  });
}

/**
 * The caller's session, as an input. `name` is the one that `sessions()` was given.
 *
 * @example const session = currentSession<{ userId: number }>();
 */
export function currentSession<Data extends object = Record<string, unknown>>(
  name = DEFAULT_NAME,
): Input<Session<Data>> {
  const keeperAt = (route: RouteInfo | undefined) => route && keepersByRoute.get(route)?.get(name);
  const read = (request: HttpRequest) => sessionOf<Data>(request, name);
  return Object.freeze<Input<Session<Data>>>({
    ...providedInput("a session", providerOf(name), (route) => keeperAt(route) !== undefined, read),
    // This is also what keeps callers apart in a route's shared cache.
    describe({ route }) {
      const cookie = keeperAt(route)?.cookie;
      return { parameters: cookie ? [{ in: "cookie", name: cookie.name, required: false }] : [] };
    },
  });
}
