import type { Counter, CountingBackend } from "@iolite/cache";
import { andThen, isPromise, type Logger, type MaybePromise } from "@iolite/types";
import { lazy } from "../lazy.ts";

/** How many callers one limit follows in memory. Past it, the one seen longest ago is forgotten. */
const MEMORY_ENTRIES = 100_000;

/** The counters of one limit. While its backend fails, this process counts alone, so that a limit still holds. */
export class Tally {
  // Not the process's shared cache, where other entries could push counters out.
  readonly #memory = lazy(async () => (await import("@iolite/cache")).memoryCache({ maxEntries: MEMORY_ENTRIES }));
  readonly #window: number;
  #isDown = false;

  /** `window` is seconds. */
  constructor(window: number) {
    this.#window = window;
  }

  add(key: string, backend: CountingBackend | undefined, logger: Logger): MaybePromise<Counter> {
    if (!backend) return this.#addInMemory(key);
    const failed = (err: unknown) => {
      if (!this.#isDown) logger.warn({ err }, "The rate limit's backend failed; counting in this process");
      this.#isDown = true;
      return this.#addInMemory(key);
    };
    const counted = (counter: Counter) => {
      if (this.#isDown) logger.info({}, "The rate limit's backend is back");
      this.#isDown = false;
      return counter;
    };
    try {
      const counter = backend.increment(key, this.#window);
      return isPromise(counter) ? counter.then(counted, failed) : counted(counter);
    } catch (error) {
      return failed(error);
    }
  }

  #addInMemory(key: string): MaybePromise<Counter> {
    return andThen(this.#memory(), (memory) => memory.increment(key, this.#window));
  }
}
