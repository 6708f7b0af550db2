import type { BodySink } from "./feed.ts";

/** A body gathered in memory, for any number of readers. */
export class WholeBody implements BodySink {
  #chunks: Uint8Array[] = [];
  #bytes: Uint8Array | undefined;
  #failure: { readonly error: unknown } | undefined;
  #waiting: (() => void) | undefined;

  /** The body as `convert` reads it. It costs one promise, which matters to a small JSON request. */
  as<T>(convert: (bytes: Uint8Array) => T): Promise<T> {
    if (this.#bytes !== undefined || this.#failure !== undefined) queueMicrotask(() => this.#wake());
    const promise = new Promise<T>((resolve, reject) => {
      const earlier = this.#waiting;
      const settle = () => {
        earlier?.();
        try {
          if (this.#bytes === undefined) throw this.#failure?.error;
          resolve(convert(this.#bytes));
        } catch (error) {
          // The program may await it later, or never; bad input must not become an unhandled rejection.
          promise.catch(() => {});
          reject(error);
        }
      };
      // V8 puts a function that is written straight into a property in old space, where it would keep the whole request.
      this.#waiting = settle;
    });
    return promise;
  }

  data(chunk: Uint8Array): void {
    this.#chunks.push(chunk);
  }

  end(): void {
    const chunks = this.#chunks;
    this.#bytes = chunks.length === 1 ? chunks[0] : Buffer.concat(chunks);
    chunks.length = 0;
    this.#wake();
  }

  fail(error: unknown): void {
    this.#failure = { error };
    this.#chunks = [];
    this.#wake();
  }

  #wake(): void {
    const waiting = this.#waiting;
    this.#waiting = undefined;
    waiting?.();
  }
}
