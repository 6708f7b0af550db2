import {
  type AppInfo,
  andThen,
  assertKnownOptions,
  type HttpRequest,
  type HttpResponse,
  type Interceptor,
  type MaybePromise,
  type Next,
  personalValuesOf,
  type RouteInfo,
  type RouteSite,
} from "@iolite/types";
import { assertFunctions, checkedStrings, invalidOption } from "../checks.ts";
import { adoptDefaultBackend, defaultBackend } from "../default-backend.ts";
import { MemoryCache } from "../memory.ts";
import { type CachePolicy, type CacheStats, POLICY_OPTIONS, readPolicy } from "../policy.ts";
import { DOWN } from "../store/shelf.ts";
import { type Found, type Store, storeOf } from "../store/store.ts";
import type { Task } from "../store/task.ts";
import { beginCapture, isOneOff } from "./capture.ts";
import { label, type Page, pageCodec, replay, variantOf } from "./page.ts";
import { planKey, type RequestKey, routeGlob } from "./request-key.ts";

type HandlerInputs = Readonly<Record<string, unknown>>;

export interface CacheRouteOptions extends CachePolicy<[inputs: HandlerInputs, request: HttpRequest]> {
  /** Every caller who passes the route's permissions gets the same answer. The default keeps callers apart. */
  readonly shared?: boolean;
  /** More request headers to key on and to name in `Vary`, for those that the handler reads without declaring them. */
  readonly vary?: readonly string[];
  /** Picks what identifies a caller, in place of the whole `request.user`. */
  readonly user?: (request: HttpRequest) => unknown;
  /** A request for which this is true neither reads nor writes the cache. */
  readonly skip?: (inputs: HandlerInputs, request: HttpRequest) => boolean;
  /** A response is stored only if this is true. */
  readonly when?: (response: HttpResponse, request: HttpRequest) => boolean;
}

/** An interceptor that caches the routes that it covers. */
export interface RouteCache extends Interceptor {
  /** Forgets the answers for one `request.path`, whatever their host, query and caller. */
  invalidate(path: string): Promise<void>;
  /** Forgets the answers of every route that it covers in a running app. */
  clear(): Promise<void>;
  stats(): CacheStats;
}

interface Visit extends RequestKey {
  readonly store: Store;
  readonly inputs: HandlerInputs;
  readonly request: HttpRequest;
  readonly next: Next;
}

const routeCaches = new WeakSet<Interceptor>();
let routesPlanned = 0;

/**
 * Caches the answers to GET requests. Middleware, permissions and inputs still run on a hit; only the handler does not.
 *
 * @example get("/stats", { interceptors: [cacheRoute({ ttl: "5m" })] }, handler);
 */
export function cacheRoute(options: CacheRouteOptions = {}): RouteCache {
  const owner = "cacheRoute()";
  assertKnownOptions(options, [...POLICY_OPTIONS, "shared", "vary", "user", "skip", "when"], owner);
  const { shared = false, user, skip, when } = options;
  if (typeof shared !== "boolean") throw invalidOption(`The shared of ${owner} is no boolean.`, "Give true or false.");
  if (shared && user) {
    throw invalidOption(`${owner} has both shared and user.`, "A shared answer has no user: drop one.");
  }
  assertFunctions({ user, skip, when }, owner);
  const vary = checkedStrings(options.vary ?? [], `The vary of ${owner}`);
  const { timing, stats, isOff, tagsFor, reportFault } = readPolicy(options, owner);
  const backendOf = (app: AppInfo) => options.backend ?? defaultBackend(app);
  /** A route's keys are planned at its first request, when all its layers have described themselves. */
  const routes = new Map<RouteInfo, { keyOf?: ReturnType<typeof planKey>; hasWarned?: true }>();

  function plan({ route, app }: RouteSite): void {
    if (!isCachedBy(self, route) || isOff) return;
    if (!options.backend) adoptDefaultBackend(route.app);
    routes.set(route, {});
    app.onDispose(() => routes.delete(route));
  }

  function intercept(inputs: HandlerInputs, request: HttpRequest, next: Next): MaybePromise<HttpResponse> {
    const { route, method } = request;
    const planned = route && routes.get(route);
    if (!planned || (method !== "GET" && method !== "HEAD")) return next();
    // Browsers and proxies have to tell these answers apart too, whether or not this one is stored here.
    for (const name of vary) request.response.headers.append("vary", name);
    if (skip?.(inputs, request) || personalValuesOf(request).some(isOneOff)) return next();
    const backend = backendOf(request.app);
    planned.keyOf ??= planKey(route, {
      shared,
      vary,
      user,
      scope: backend instanceof MemoryCache ? `${++routesPlanned}` : "",
    });
    const found = planned.keyOf(request);
    if (found) {
      return answer({ key: found.key, isPersonal: found.isPersonal, store: storeOf(backend), inputs, request, next });
    }
    if (!planned.hasWarned) {
      planned.hasWarned = true;
      request.app.logger.warn(
        { route: route.label },
        "Not cached: the user is no plain data. Give cacheRoute() a user option",
      );
    }
    return next();
  }

  function answer(visit: Visit, key = visit.key): MaybePromise<HttpResponse> {
    const { store, inputs, request, next } = visit;
    let own: HttpResponse | undefined;
    let isRenewal = false;
    const task: Task<Page> = {
      key,
      codec: pageCodec,
      timing,
      sharesErrors: false,
      tags: () => tagsFor(inputs, request),
      async compute() {
        if (!isRenewal) stats.misses++;
        const capture = beginCapture(request, { shared, isPersonal: visit.isPersonal });
        own = await next();
        const page = !when || when(own, request) ? capture(own) : undefined;
        return page && { value: page, keep: true };
      },
      onFault: (error, isFirst) => reportFault(request.app.logger, error, isFirst),
    };

    return andThen(request.method === "GET" ? store.obtain(task) : peek(store, task), ({ value: page, isStale }) => {
      if (own) return page ? label(own, page, request) : own;
      const variant = page && variantOf(page.vary, request);
      // The first variant has the request's key, and each of the others one that follows from it.
      if (page && page.variant !== variant && key === visit.key) return answer(visit, `${key} ${variant}`);
      if (!page || page.variant !== variant) {
        stats.misses++;
        return next();
      }
      stats.hits++;
      if (isStale) {
        stats.stale++;
        isRenewal = true;
        if (request.method === "GET") request.background(() => store.revalidate(task));
      }
      return replay(page, request, isStale ? "STALE" : "HIT");
    });
  }

  async function forget(path?: string): Promise<void> {
    const deletions = [...routes.keys()].map(({ app, template }) =>
      storeOf(backendOf(app)).deleteMatching(routeGlob(template, path)),
    );
    await Promise.all(deletions);
  }

  const self: RouteCache = Object.assign(intercept, {
    plan,
    async invalidate(path: string) {
      if (typeof path === "string" && /^\/[^?]*$/.test(path)) return await forget(new URL(`http://h${path}`).pathname);
      throw invalidOption("invalidate() of cacheRoute() takes a path.", 'Give one such as "/books/7", with no query.');
    },
    clear: () => forget(),
    stats: () => ({ ...stats }),
  });
  routeCaches.add(self);
  return self;
}

/** A handler may leave out the body for HEAD, so HEAD reads what GET has stored and stores nothing itself. */
function peek(store: Store, task: Task<Page>): MaybePromise<Found<Page>> {
  return andThen(store.shelf.read(task), (entry) =>
    entry && entry !== DOWN
      ? { value: entry.value, isStale: entry.freshUntil <= Date.now() }
      : { value: undefined, isStale: false },
  );
}

/** Of several caches that cover a route, the nearest has it. One on a level passes over routes that it cannot cache. */
function isCachedBy(cache: Interceptor, route: RouteInfo): boolean {
  const covering = route.levels.flatMap((level) => level.interceptors ?? []).filter((each) => routeCaches.has(each));
  const refuse = (problem: string, hint: string) => invalidOption(`${route.label} ${problem}.`, hint, route.label);
  if (covering.indexOf(cache) !== covering.lastIndexOf(cache)) {
    throw refuse("is covered twice by one cacheRoute()", "Keep it on one level.");
  }
  const hasBody = route.inputs.some(({ input, site }) => input.describe?.(site).body?.length);
  if (route.methods.includes("GET") && !hasBody) return covering.at(-1) === cache;
  if (!route.levels.at(-1)?.interceptors?.includes(cache)) return false;
  throw refuse("has cacheRoute(), which caches only GET with no body", "Wrap the costly part in cached() instead.");
}
