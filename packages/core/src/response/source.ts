import { EventEmitter } from "node:events";

/** How long a generator that is stuck at an `await` may hold up its request's clean-up. */
const CLOSE_WAIT_MS = 1000;
const DONE = { done: true, value: undefined } as const;

export type Streamable<T> = AsyncIterable<T> | Iterable<T> | ReadableStream<T>;

interface Puller<T> {
  next(): IteratorResult<T> | Promise<IteratorResult<T>>;
  close(): unknown;
}

/**
 * Reads any kind of stream, and can be closed at any moment. A bare iterator cannot: its `return()` waits behind a
 * pending `next()`, and does nothing for a Node stream that was never read.
 */
export class Source<T> implements AsyncIterableIterator<T> {
  readonly #stream: Streamable<T>;
  #puller: Puller<T> | undefined;
  #closing: Promise<void> | undefined;
  #release: ((result: IteratorResult<T>) => void) | undefined;

  constructor(stream: Streamable<T>) {
    // A string is iterable too, and is meant as one chunk.
    this.#stream = typeof stream === "string" ? [stream] : stream;
    // A Node stream can fail before it is read, and an error with no listener ends the process. Its reader still gets it.
    if (stream instanceof EventEmitter) stream.on("error", () => {});
  }

  static of<T>(stream: Streamable<T>): Source<T> {
    return stream instanceof Source ? stream : new Source(stream);
  }

  next(): Promise<IteratorResult<T>> {
    if (this.#closing) return Promise.resolve(DONE);
    return new Promise((resolve, reject) => {
      this.#release = resolve;
      this.#puller ??= open(this.#stream);
      Promise.resolve(this.#puller.next()).then(resolve, reject);
    });
  }

  async return(): Promise<IteratorResult<T>> {
    await this.close();
    return DONE;
  }

  /** Ends a pending `next()` at once and lets the stream clean up. It never rejects. */
  close(): Promise<void> {
    this.#closing ??= new Promise((resolve) => {
      this.#release?.(DONE);
      const timer = setTimeout(resolve, CLOSE_WAIT_MS);
      const closed = () => {
        clearTimeout(timer);
        resolve();
      };
      (async () => (this.#puller ?? open(this.#stream)).close())().then(closed, closed);
    });
    return this.#closing;
  }

  [Symbol.asyncIterator](): this {
    return this;
  }
}

function open<T>(stream: Streamable<T>): Puller<T> {
  if ("getReader" in stream) {
    const reader = stream.getReader();
    // A read result differs from an iterator's only in how its type spells the last value.
    return { next: () => reader.read() as Promise<IteratorResult<T>>, close: () => reader.cancel() };
  }
  const iterator = Symbol.asyncIterator in stream ? stream[Symbol.asyncIterator]() : stream[Symbol.iterator]();
  return {
    next: () => iterator.next(),
    close: () => ("destroy" in stream && typeof stream.destroy === "function" ? stream.destroy() : iterator.return?.()),
  };
}
