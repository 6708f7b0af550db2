import type { Readable, Transform } from "node:stream";
import { HttpError, type Limits } from "@iolite/types";
import { incomplete, type SizeLimit, tooLarge } from "./body-errors.ts";
import type { BodySource } from "./source.ts";

/** Takes a body's chunks, and then exactly one of `end` and `fail`. */
export interface BodySink {
  data(chunk: Uint8Array): void;
  end(): void;
  fail(error: unknown): void;
}

const DECOMPRESSORS = new Map<string, "createGunzip" | "createInflate" | "createBrotliDecompress">([
  ["gzip", "createGunzip"],
  ["x-gzip", "createGunzip"],
  ["deflate", "createInflate"],
  ["br", "createBrotliDecompress"],
]);

/** Moves a body from its source to a sink: decompressed, within its size limit, and failing if the caller leaves. */
export class BodyFeed {
  readonly #sink: BodySink;
  readonly #limit: SizeLimit;
  readonly #maxSize: number;
  #size = 0;
  #isOver = false;
  #input: Readable | undefined;
  #decompressor: Transform | undefined;

  constructor(sink: BodySink, limit: SizeLimit, limits: Limits) {
    this.#sink = sink;
    this.#limit = limit;
    this.#maxSize = limits[limit];
  }

  start(source: BodySource): void {
    const encoding = source.header("content-encoding")?.trim().toLowerCase();
    if (Number(source.header("content-length")) > this.#maxSize) {
      this.abort(tooLarge(this.#limit, this.#maxSize));
    } else if (encoding && encoding !== "identity") {
      this.#startCompressed(source, encoding).catch((error) => this.abort(error));
    } else {
      const input = this.#open(source);
      if (input !== undefined) this.#listen(input);
    }
  }

  pause(): void {
    (this.#decompressor ?? this.#input)?.pause();
  }

  resume(): void {
    if (!this.#isOver) (this.#decompressor ?? this.#input)?.resume();
  }

  /** Stops reading, and fails the sink unless it has already had its end. */
  abort(error: unknown): void {
    if (this.#isOver) return;
    this.#isOver = true;
    this.#release();
    this.#sink.fail(error);
  }

  get isOver(): boolean {
    return this.#isOver;
  }

  #open(source: BodySource): Readable | undefined {
    if (this.#isOver) return undefined;
    let input: Readable | null;
    try {
      input = source.openBody();
    } catch (error) {
      this.abort(error);
      return undefined;
    }
    if (input === null) {
      this.#end();
      return undefined;
    }
    // It stays on for good: an error with no listener would end the process.
    const onBreak = (cause?: unknown) => {
      if (!input.readableEnded) this.abort(incomplete(cause));
    };
    input.on("error", onBreak).on("close", onBreak);
    if (input.destroyed || input.readableEnded) {
      this.abort(incomplete());
      return undefined;
    }
    this.#input = input;
    return input;
  }

  #listen(output: Readable): void {
    output.on("data", (chunk: Uint8Array) => {
      if (this.#isOver) return;
      this.#size += chunk.byteLength;
      if (this.#size > this.#maxSize) this.abort(tooLarge(this.#limit, this.#maxSize));
      else this.#sink.data(chunk);
    });
    output.on("end", () => this.#end()).resume();
  }

  async #startCompressed(source: BodySource, encoding: string): Promise<void> {
    const create = DECOMPRESSORS.get(encoding);
    if (create === undefined) {
      throw new HttpError(415, "The Content-Encoding is not supported. Use one of gzip, deflate and br, or none.", {
        headers: { "accept-encoding": "gzip, deflate, br" },
      });
    }
    const zlib = await import("node:zlib");
    const input = this.#open(source);
    if (input === undefined) return;
    const decompressor = zlib[create]();
    this.#decompressor = decompressor;
    let received = 0;
    decompressor.on("error", (cause) => {
      if (received === 0) this.#end();
      else this.abort(new HttpError(400, `The body is not valid ${encoding} data.`, { cause }));
    });
    this.#listen(decompressor);
    input.pipe(decompressor);
    // Compressed data can go on for ever and yield nothing, so it has the same limit.
    input.on("data", (chunk: Uint8Array) => {
      received += chunk.byteLength;
      if (received > this.#maxSize) this.abort(tooLarge(this.#limit, this.#maxSize));
    });
  }

  #end(): void {
    if (this.#isOver) return;
    this.#isOver = true;
    if (this.#decompressor !== undefined) this.#release();
    this.#sink.end();
  }

  #release(): void {
    this.#input?.unpipe().pause();
    this.#decompressor?.destroy();
  }
}
