// Not the global, which a test's fake timers replace: no answer would leave.
import { setImmediate } from "node:timers";

/** Once the first has waited this long, they all leave at the next chance, so slow handlers hold up no queue. */
const LONGEST_WAIT_MS = 1;

/** A response that lacks only its last write. */
export interface Finished {
  /** It never throws, which would cost the others theirs. */
  deliver(): void;
}

/**
 * Holds finished responses until the event loop has handled the other requests that arrived with theirs, and then
 * writes them in a row. The processor's caches serve one kind of work at a time, and the peer, as a rule one proxy, is
 * woken once for many. A response that comes alone leaves before the loop waits again.
 */
export class Outbox {
  #waiting: Finished[] = [];
  #since = 0;

  add(response: Finished): void {
    if (this.#waiting.push(response) > 1) {
      this.flushIfOverdue();
      return;
    }
    this.#since = performance.now();
    setImmediate(this.flush);
  }

  flushIfOverdue(): void {
    if (this.#waiting.length > 0 && performance.now() - this.#since > LONGEST_WAIT_MS) this.flush();
  }

  readonly flush = (): void => {
    const waiting = this.#waiting;
    this.#waiting = [];
    for (const response of waiting) response.deliver();
  };
}
