/** A value, or a promise of it. A route stays synchronous until something returns the promise. */
export type MaybePromise<T> = T | Promise<T>;

/** Tells whether a value has to be awaited. Any thenable counts, as it does for `await`. */
export function isPromise<T>(value: MaybePromise<T>): value is Promise<T> {
  return typeof (value as { then?: unknown } | null | undefined)?.then === "function";
}

/** Continues with a value: at once if it is here, and later only if it is a promise. */
export function andThen<T, Next>(value: MaybePromise<T>, next: (value: T) => MaybePromise<Next>): MaybePromise<Next> {
  return isPromise(value) ? Promise.resolve(value).then(next) : next(value);
}
