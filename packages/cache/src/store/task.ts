import type { MaybePromise } from "@iolite/types";
import type { Codec } from "./entry.ts";

/** In milliseconds. */
export interface Timing {
  /** How long a result is fresh. */
  readonly ttl: number;
  /** How long after that it may still be served while it is computed again. */
  readonly stale: number;
  readonly lockTimeout: number;
}

/** What a computation gives to others: a value, and whether to store it. `undefined` is for its own caller alone. */
export type Computed<Value> = { readonly value: Value; readonly keep: boolean } | undefined;

/** One call's wish for one entry. */
export interface Task<Value> {
  readonly key: string;
  readonly codec: Codec<Value>;
  readonly timing: Timing;
  /** Whether callers who waited for a computation get its error, or try for themselves. */
  readonly sharesErrors: boolean;
  tags(): readonly string[];
  compute(): MaybePromise<Computed<Value>>;
  /** Told when the backend fails. `isFirst` is true once for each outage. */
  onFault(error: unknown, isFirst: boolean): void;
}
