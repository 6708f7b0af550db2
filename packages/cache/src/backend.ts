import type { Duration, MaybePromise } from "@iolite/types";

/**
 * Where entries are kept. Six methods are all that it takes; `increment` and `lock` are extras. A backend that cannot
 * do what is asked throws, and never passes that off as a miss.
 */
export interface CacheBackend {
  /** `undefined` is a miss. */
  get(key: string): MaybePromise<unknown>;
  /** `ttl` is seconds above 0, perhaps with a fraction, or `null` for ever. */
  set(key: string, value: unknown, ttl: number | null): MaybePromise<unknown>;
  delete(key: string): MaybePromise<unknown>;
  /** Deletes the keys that `matchesGlob` accepts. */
  deleteMatching(glob: string): MaybePromise<unknown>;
  clear(): MaybePromise<unknown>;
  close(): MaybePromise<unknown>;
  /** Adds to a counter in one atomic step. The first call starts its `ttl`, and later ones do not extend it. */
  increment?(key: string, ttl: number, by?: number): MaybePromise<Counter>;
  /** Claims the right to compute a key for `ttl` seconds, or gives `undefined` while someone else has it. */
  lock?(key: string, ttl: number): MaybePromise<Lease | undefined>;
}

/** A counter, just after an increment. */
export interface Counter {
  readonly count: number;
  /** Seconds, with a fraction, until it starts again from zero. */
  readonly resetIn: number;
}

/** The right to compute a key. It is lost when the key is set or deleted, or locked by another once it has lapsed. */
export interface Lease {
  /** Starts its time again. */
  renew(): MaybePromise<unknown>;
  /** Stores the value and ends the lease, in one atomic step. A lease that was lost stores nothing and gives `false`. */
  commit(value: unknown, ttl: number | null): MaybePromise<boolean>;
  /** Ends the lease, and leaves the key as it is. */
  release(): MaybePromise<unknown>;
}

/** A backend with both extras, which takes any duration and keeps the types of values. */
export interface FullCacheBackend extends CacheBackend {
  /** With no `ttl`, or `null`, the value stays for ever. With 0 it is gone at once. */
  set(key: string, value: unknown, ttl?: Duration | null): MaybePromise<void>;
  delete(key: string): MaybePromise<void>;
  /** Gives the number of keys deleted. */
  deleteMatching(glob: string): MaybePromise<number>;
  clear(): MaybePromise<void>;
  close(): MaybePromise<void>;
  /** `get` reads a counter as a number, and `delete` resets it. `by` is a whole number, 1 unless told. */
  increment(key: string, ttl: Duration, by?: number): MaybePromise<Counter>;
  lock(key: string, ttl: Duration): MaybePromise<Lease | undefined>;
}

/** A backend that has `increment`. */
export type CountingBackend = CacheBackend & Required<Pick<CacheBackend, "increment">>;

/** Tells whether a backend has atomic counters. */
export function canCount(backend: CacheBackend): backend is CountingBackend {
  return typeof backend.increment === "function";
}
