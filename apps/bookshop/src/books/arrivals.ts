import { EventEmitter, on } from "node:events";
import { dependency } from "iolite";

/** Tells this process's listeners of each new book. */
class Arrivals {
  readonly #events = new EventEmitter().setMaxListeners(0);

  announce(book: object): void {
    this.#events.emit("book", book);
  }

  async *follow(signal: AbortSignal) {
    for await (const [data] of on(this.#events, "book", { signal })) yield { event: "book", data };
  }
}

export const arrivals = dependency("arrivals", { scope: "app" }, () => new Arrivals());
