import { createHash } from "node:crypto";
import { isIPv6 } from "node:net";
import { type CacheBackend, type CountingBackend, canCount, memoryCache } from "@iolite/cache";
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
  // Not the process's shared cache, where other entries could push counters out.
  const memory = memoryCache({ maxEntries: 100_000 });
  let isDown = false;

  /** While the backend fails, this process counts alone: logins go on, and stay limited. */
  async function count<Result>(request: HttpRequest | undefined, step: (backend: CountingBackend) => Result) {
    const backend = backendFor(options as ThrottleOptions, request) ?? memory;
    try {
      const result = await step(backend);
      isDown = false;
      return result;
    } catch (err) {
      const logger = request?.app.logger ?? console;
      if (!isDown) logger.warn({ err }, "The login throttle's backend failed; counting in this process");
      isDown = true;
      return step(memory);
    }
  }

  return async (login, request) => {
    const address = networkOf(request?.client.host);
    const own = { key: keyOf("pair", address, login), limit: attempts };
    const byAddress = address === undefined ? [] : [{ key: keyOf("address", address), limit: perAddress }];
    const byLogin = { key: keyOf("login", login), limit: perLogin };
    // Counting comes before the check, so that parallel guesses gain nothing. It stops at the first refusal, so that
    // one address cannot use up a login's allowance and lock its owner out.
    for (const { key, limit } of [...byAddress, own, byLogin]) {
      const counter = await count(request, (backend) => backend.increment(key, window));
      if (counter.count > limit) throw new TooManyAttemptsError(Math.max(1, Math.ceil(counter.resetIn)));
    }
    // The shared counts lose only this attempt, or logging in to an account of one's own would clear them.
    return async () => {
      await count(request, (backend) => backend.delete(own.key));
      for (const { key } of [...byAddress, byLogin]) await count(request, (each) => each.increment(key, window, -1));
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

/** People type passwords into the login box, so only a hash is stored. */
function keyOf(kind: string, ...parts: (string | undefined)[]): string {
  return `login:v1:${kind}:${createHash("sha256").update(JSON.stringify(parts)).digest("base64url")}`;
}

/** An IPv4 address, or the first half of an IPv6 one: its owner can pick any second half. */
function networkOf(address: string | undefined): string | undefined {
  if (address === undefined || !isIPv6(address)) return address;
  if (address.includes(".")) return address.slice(address.lastIndexOf(":") + 1);
  const gap = ":0".repeat(8 - address.split(":").filter(Boolean).length);
  const groups = address.replace("::", `${gap}:`).split(":").filter(Boolean);
  return String(groups.slice(0, 4).map((group) => Number.parseInt(group, 16)));
}
