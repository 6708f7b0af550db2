import { isPromise, type MaybePromise } from "@iolite/types";

/** `try` and `catch` for work that may or may not be async. `onError` sees the errors of `work` alone. */
export function attempt<T, Result>(
  work: () => MaybePromise<T>,
  onValue: (value: T) => MaybePromise<Result>,
  onError: (error: unknown) => MaybePromise<Result>,
): MaybePromise<Result> {
  let value: MaybePromise<T>;
  try {
    value = work();
  } catch (error) {
    return onError(error);
  }
  return isPromise(value) ? Promise.resolve(value).then(onValue, onError) : onValue(value);
}
