import type { ServerResponse } from "node:http";

/** Once the first has waited this long, the next response takes them all out, so slow handlers hold up no queue. */
const LONGEST_WAIT_MS = 1;

type Body = string | Uint8Array | null;

/**
 * Holds finished responses until the event loop has handled the other requests that arrived with theirs, and then
 * writes them in a row. The processor's caches serve one kind of work at a time, and the peer, as a rule one proxy, is
 * woken once for many. A response that comes alone leaves in the same turn of the loop.
 */
export class Outbox {
  #waiting: { readonly response: ServerResponse; readonly body: Body }[] = [];
  #since = 0;

  add(response: ServerResponse, body: Body): void {
    const now = performance.now();
    if (this.#waiting.push({ response, body }) === 1) {
      this.#since = now;
      setImmediate(this.#flush);
    } else if (now - this.#since > LONGEST_WAIT_MS) {
      this.#flush();
    }
  }

  readonly #flush = (): void => {
    const waiting = this.#waiting;
    this.#waiting = [];
    for (const { response, body } of waiting) response.end(body);
  };
}
