import type { Duration, Logger } from "@iolite/types";
import type { CacheBackend } from "./backend.ts";
import { assertBackend, checkedStrings, lifetimeOf, spanOf } from "./checks.ts";
import type { Timing } from "./store/task.ts";

/** What `cached` and `cacheRoute` both take. `Args` are what a `tags` function is given. */
export interface CachePolicy<Args extends unknown[]> {
  /** How long a result is fresh. The default is `"5m"`; `null` is for ever, and 0 turns caching off. */
  readonly ttl?: Duration | null;
  /** For this long after its `ttl`, a result is still served at once while a new one is computed. */
  readonly staleWhileRevalidate?: Duration;
  /** The default is the `cacheBackend` setting, or else memory. */
  readonly backend?: CacheBackend;
  /** Names by which `invalidateTags` finds the entry. */
  readonly tags?: readonly string[] | ((...args: Args) => readonly string[]);
  /** After this long, a computation counts as hung, and a caller starts another. The default is `"1m"`. */
  readonly lockTimeout?: Duration;
}

/** Counts since the process began. Each call that used the cache is one hit or one miss. */
export interface CacheStats {
  /** Calls that were answered without computing, also by waiting for another's computation. */
  hits: number;
  misses: number;
  /** The hits that were stale. */
  stale: number;
  /** Calls to the backend that failed. */
  errors: number;
}

export const POLICY_OPTIONS = ["ttl", "staleWhileRevalidate", "backend", "tags", "lockTimeout"];

/** Checks a policy, and gives it in the form that the store takes. */
export function readPolicy<Args extends unknown[]>(policy: CachePolicy<Args>, owner: string) {
  const { ttl = "5m", staleWhileRevalidate = 0, lockTimeout = "1m", backend, tags = [] } = policy;
  if (backend !== undefined) assertBackend(backend, `The backend of ${owner}`);
  const timing: Timing = {
    ttl: lifetimeOf(ttl, `The ttl of ${owner}`),
    stale: lifetimeOf(staleWhileRevalidate, `The staleWhileRevalidate of ${owner}`),
    lockTimeout: spanOf(lockTimeout, `The lockTimeout of ${owner}`),
  };
  const what = `The tags of ${owner}`;
  if (typeof tags !== "function") checkedStrings(tags, what);
  const stats: CacheStats = { hits: 0, misses: 0, stale: 0, errors: 0 };
  return {
    timing,
    stats,
    isOff: timing.ttl + timing.stale === 0,
    tagsFor: (...args: Args) => (typeof tags === "function" ? checkedStrings(tags(...args), what) : tags),
    reportFault(logger: Logger, err: unknown, isFirst: boolean) {
      stats.errors++;
      if (isFirst) logger.warn({ err }, "The cache's backend failed; going on without it until it answers");
    },
  };
}
