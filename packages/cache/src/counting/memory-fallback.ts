import { isPromise, type Logger, type MaybePromise } from "@iolite/types";
import type { CountingBackend } from "../backend.ts";
import { memoryCache } from "../memory.ts";

/** How many counters one limit keeps in memory. Past it, the one used longest ago is forgotten. */
const MEMORY_ENTRIES = 100_000;

/** Runs a step on the backend, or on this process's memory if there is none or the step fails. */
export type MemoryFallback = <Result>(
  backend: CountingBackend | undefined,
  logger: Logger,
  step: (counters: CountingBackend) => MaybePromise<Result>,
) => MaybePromise<Result>;

/**
 * Keeps one limit's counters going while their backend fails: each process then counts alone, so the limit still
 * holds. `owner` names the limit in the log, which is told once of each outage and once of its end.
 */
export function memoryFallback(owner: string): MemoryFallback {
  let memory: CountingBackend | undefined;
  let isDown = false;

  function ownMemory(): CountingBackend {
    // Not the process's shared cache, where other entries could push counters out.
    memory ??= memoryCache({ maxEntries: MEMORY_ENTRIES });
    return memory;
  }

  return (backend, logger, step) => {
    if (!backend) return step(ownMemory());
    const failed = (err: unknown) => {
      if (!isDown) logger.warn({ err }, `${owner}'s backend failed; counting in this process`);
      isDown = true;
      return step(ownMemory());
    };
    const succeeded = <Result>(result: Result) => {
      if (isDown) logger.info({}, `${owner}'s backend is back`);
      isDown = false;
      return result;
    };
    try {
      const result = step(backend);
      return isPromise(result) ? result.then(succeeded, failed) : succeeded(result);
    } catch (error) {
      return failed(error);
    }
  };
}
