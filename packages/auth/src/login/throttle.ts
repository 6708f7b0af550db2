import { createHash } from "node:crypto";
import { addressKey, type CacheBackend, type CountingBackend, canCount, memoryFallback } from "@iolite/cache";
import { settings } from "@iolite/settings";
import { assertKnownOptions, type Duration, type HttpRequest, toSeconds } from "@iolite/types";
import { invalidOption, TooManyAttemptsError } from "../errors.ts";

/** How many logins may fail in a window. */
export interface ThrottleOptions {
  /** For one login from one address. The default is 10. */
  readonly attempts?: number;
  /** For one login from anywhere. The default is 100. */
  readonly perLogin?: number;
  /** For all logins from one address. The default is 100. */
  readonly perAddress?: number;
  /** It begins at the first attempt. The default is 15 minutes. */
  readonly window?: Duration;
  /** Where to count. The default is the `cacheBackend` setting, or else this process's memory. */
  readonly backend?: CountingBackend;
}

/** Counts an attempt as failed, or throws `TooManyAttemptsError`. The function that it gives takes the count back. */
export type Throttle = (login: string, request: HttpRequest | undefined) => Promise<() => Promise<void>>;

export function createThrottle(options: ThrottleOptions | false): Throttle {
  if (options === false) return async () => async () => {};
  assertKnownOptions(options, ["attempts", "perLogin", "perAddress", "window", "backend"], "The login throttle");
  const { attempts = 10, perLogin = 100, perAddress = 100 } = options;
  const window = toSeconds(options.window ?? "15m", "The login throttle's window");
  if (window === 0 || ![attempts, perLogin, perAddress].every((limit) => Number.isInteger(limit) && limit > 0)) {
    throw invalidOption(
      "The login throttle has a limit or a window that is not above 0.",
      "Give whole numbers from 1 up, or turn it off with throttle: false.",
    );
  }
  const tally = memoryFallback("The login throttle");

  return async (login, request) => {
    const backend = backendFor(options, request);
    const logger = request?.app.logger ?? console;
    const host = request?.client.host;
    const address = host === undefined ? undefined : addressKey(host);
    const own = { key: keyOf("pair", address, login), limit: attempts };
    const byAddress = address === undefined ? [] : [{ key: keyOf("address", address), limit: perAddress }];
    const byLogin = { key: keyOf("login", login), limit: perLogin };
    // Counting comes before the check, so that parallel guesses gain nothing. It stops at the first refusal, so that
    // one address cannot use up a login's allowance and lock its owner out.
    for (const { key, limit } of [...byAddress, own, byLogin]) {
      const counter = await tally(backend, logger, (counters) => counters.increment(key, window));
      if (counter.count > limit) throw new TooManyAttemptsError(Math.max(1, Math.ceil(counter.resetIn)));
    }
    // The shared counts lose only this attempt, or logging in to an account of one's own would clear them.
    return async () => {
      await tally(backend, logger, (counters) => counters.delete(own.key));
      for (const { key } of [...byAddress, byLogin]) {
        await tally(backend, logger, (counters) => counters.increment(key, window, -1));
      }
    };
  };
}

function backendFor(options: ThrottleOptions, request: HttpRequest | undefined): CountingBackend | undefined {
  // Settings are untyped here, and the one method that may be missing is checked below.
  const backend = (options.backend ?? request?.app.settings.cacheBackend ?? settings.cacheBackend) as
    | CacheBackend
    | undefined;
  if (backend === undefined || canCount(backend)) return backend;
  throw invalidOption(
    "The login throttle cannot count in its backend, which has no increment().",
    "Give one that has, such as throttle: { backend: redisCache(url) }.",
  );
}

/** People type passwords into the login box, so only a hash is stored. No cached function's name begins with @. */
function keyOf(kind: string, ...parts: (string | undefined)[]): string {
  return `@login:v1:${kind}:${createHash("sha256").update(JSON.stringify(parts)).digest("base64url")}`;
}
