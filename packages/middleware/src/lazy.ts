import type { MaybePromise } from "@iolite/types";

/** Loads something at its first use, and from then on gives it without a promise. A failed load is tried again. */
export function lazy<T extends object>(load: () => Promise<T>): () => MaybePromise<T> {
  let held: MaybePromise<T> | undefined;
  return () => {
    held ??= load().then(
      (value) => {
        held = value;
        return value;
      },
      (error: unknown) => {
        held = undefined;
        throw error;
      },
    );
    return held;
  };
}
