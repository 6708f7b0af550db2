import type { MaybePromise } from "@iolite/types";
import { busy } from "./link.ts";

/** Lets a bounded number of holders in, first come first served. Nothing is allocated while nobody has to wait. */
export class Lock {
  readonly #holders: number;
  #free: number;
  #waiting: Set<() => void> | undefined;

  constructor(holders = 1) {
    this.#holders = holders;
    this.#free = holders;
  }

  get isFree(): boolean {
    return this.#free > 0;
  }

  /** With no timeout it waits for as long as it takes. */
  acquire(timeout?: number): MaybePromise<void> {
    if (this.#free > 0) {
      this.#free--;
      return;
    }
    this.#waiting ??= new Set();
    const waiting = this.#waiting;
    return new Promise((resolve, reject) => {
      const admit = () => {
        clearTimeout(timer);
        resolve();
      };
      const giveUp = () => {
        waiting.delete(admit);
        reject(busy(timeout ?? 0));
      };
      const timer = timeout === undefined ? undefined : setTimeout(giveUp, timeout);
      waiting.add(admit);
    });
  }

  /** Takes every place for good, once those who hold one or already wait for one are done. */
  async drain(timeout?: number): Promise<void> {
    for (let held = 0; held < this.#holders; held++) await this.acquire(timeout);
  }

  release(): void {
    const next = this.#waiting?.values().next().value;
    if (!next) {
      this.#free++;
      return;
    }
    this.#waiting?.delete(next);
    next();
  }
}
