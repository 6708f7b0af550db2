import { createHash } from "node:crypto";
import type { Counter, CountingBackend } from "@iolite/cache";
import {
  type AppInfo,
  andThen,
  type Duration,
  HttpError,
  type HttpRequest,
  type HttpResponse,
  type MaybePromise,
  type Middleware,
  type RouteSite,
} from "@iolite/types";
import { lazy } from "../lazy.ts";
import { callback, checkOptions, count, duration, invalidOption, positiveSpan, text, withMethods } from "../options.ts";

export interface RateLimitOptions {
  /** How many requests one caller may make in a window. */
  readonly limit: number;
  /** A caller's window begins at their first request. */
  readonly window: Duration;
  /** Who is calling, such as a user's id. By default, and when it gives nothing, the caller's address. */
  readonly key?: (request: HttpRequest) => MaybePromise<string | number | bigint | null | undefined>;
  /** Requests that are neither counted nor refused. */
  readonly exempt?: (request: HttpRequest) => boolean;
  /** Where to count. The default is the app's `cacheBackend` setting, or else this process's memory. */
  readonly backend?: CountingBackend;
  /** Names its counters in the backend. The default comes from the first route that it covers. */
  readonly name?: string;
}

const counting = withMethods("a backend with increment(), such as redisCache(url)", "increment");

/**
 * Answers 429, with `Retry-After`, to a caller who is over the limit. All the routes that it covers share one count.
 *
 * @example rateLimit({ limit: 100, window: "1m" })
 */
export function rateLimit(options: RateLimitOptions): Middleware {
  const rules = { limit: count, window: duration, key: callback, exempt: callback, backend: counting, name: text };
  checkOptions("rateLimit()", options, rules, ["limit", "window"]);
  const { limit, key, exempt } = options;
  const window = positiveSpan(options.window, "The window of rateLimit()") / 1000;
  const loadCounting = lazy(async () => {
    const { addressKey, memoryFallback } = await import("@iolite/cache");
    return { addressKey, tally: memoryFallback("The rate limit") };
  });
  // Over a child app's routes, the settings that count are those of the app that declared the limit.
  const backends = new WeakMap<AppInfo, CountingBackend | undefined>();
  let { name } = options;

  const middleware: Middleware = (request, next) => {
    if (request.isAutomaticOptions || exempt?.(request) === true) return next();
    const { app } = request;
    const backend = options.backend ?? (backends.has(app) ? backends.get(app) : backendOf(app));
    const counted = andThen(key?.(request), (chosen) => add(chosen, request, backend));
    return andThen(counted, (counter) => {
      if (counter.count <= limit) return andThen(next(), (response) => report(response, limit, counter));
      const headers = { ...headersFor(limit, counter), "retry-after": secondsLeft(counter) };
      throw new HttpError(429, undefined, { headers });
    });
  };

  function add(chosen: unknown, request: HttpRequest, backend: CountingBackend | undefined): MaybePromise<Counter> {
    return andThen(loadCounting(), ({ addressKey, tally }) => {
      // No cached function's name begins with @, so clearing one resets no limit.
      const counterKey = `@rate:v1:${name ?? limit}:${window}:${hashOf(chosen) ?? addressKey(request.client.host)}`;
      return tally(backend, request.app.logger, (counters) => counters.increment(counterKey, window));
    });
  }

  function plan({ route, app }: RouteSite): void {
    // Every process that runs the same code has to arrive at the same name, and no other limit may.
    const position = route.levels.flatMap((level) => level.middleware ?? []).indexOf(middleware);
    name ??= `${route.host ?? ""}${route.label}#${position}`;
    if (!options.backend) backends.set(route.app, backendOf(app));
  }

  return Object.assign(middleware, { plan, describe: () => ({ statuses: [429] }) });
}

function backendOf({ settings: { cacheBackend } }: AppInfo): CountingBackend | undefined {
  // The rule has seen the one method that is used.
  if (cacheBackend === undefined || counting[1](cacheBackend)) return cacheBackend as CountingBackend | undefined;
  throw invalidOption("rateLimit() cannot count in the app's cacheBackend.", `Give it ${counting[0]}.`);
}

/** A chosen key may be a secret, or as long as a caller likes, so only its hash is stored. */
function hashOf(chosen: unknown): string | undefined {
  if (chosen === undefined || chosen === null || chosen === "") return undefined;
  if (typeof chosen !== "object") return createHash("sha256").update(String(chosen)).digest("base64url");
  throw invalidOption("The key of rateLimit() gave an object.", "Return a string or a number, such as the user's id.");
}

function secondsLeft({ resetIn }: Counter): string {
  return String(Math.max(Math.ceil(resetIn), 1));
}

function headersFor(limit: number, counter: Counter): Record<string, string> {
  return {
    "ratelimit-limit": String(limit),
    "ratelimit-remaining": String(Math.max(limit - counter.count, 0)),
    "ratelimit-reset": secondsLeft(counter),
  };
}

/** Of several limits, the caller is told of the one that they are closest to. */
function report(response: HttpResponse, limit: number, counter: Counter): HttpResponse {
  const { headers } = response;
  if (Number(headers.get("ratelimit-remaining") ?? Infinity) <= limit - counter.count) return response;
  for (const [name, value] of Object.entries(headersFor(limit, counter))) headers.set(name, value);
  return response;
}
