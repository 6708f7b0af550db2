import { AsyncLocalStorage } from "node:async_hooks";
import { isPromise } from "@iolite/types";

const steps = new AsyncLocalStorage<object>();
const open = new Set<object | undefined>();

/**
 * Whether the caller is a preload or an extension that is still at work, or something that one imports or calls.
 * If such a caller waited for the evaluation, it would be waiting for itself.
 */
export function isInStep(): boolean {
  return open.has(steps.getStore());
}

/** Runs a preload or an extension. */
export function runStep(run: () => unknown): unknown {
  const step = {};
  const close = () => {
    open.delete(step);
    // While it is enabled, some versions of Node track every promise in the process.
    if (open.size === 0) steps.disable();
  };
  let result: unknown;
  open.add(step);
  try {
    result = steps.run(step, run);
    return isPromise(result) ? Promise.resolve(result).finally(close) : result;
  } finally {
    if (!isPromise(result)) close();
  }
}
