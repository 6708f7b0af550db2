import { open, rm, writeFile } from "node:fs/promises";
import { assertKnownOptions, IoliteError, type RequestHeaders, type Upload } from "@iolite/types";
import { decodeText } from "./charset.ts";
import type { PartHead } from "./part-head.ts";
import type { Spool } from "./spool.ts";

const CHUNK_SIZE = 256 * 1024;

/** An uploaded file: a stretch of its request's spool. */
export class SpooledUpload implements Upload {
  readonly filename: string;
  readonly type: string;
  readonly size: number;
  readonly #head: PartHead;
  readonly #spool: Spool;
  readonly #start: number;

  /** Takes what the spool has from `start` on. */
  constructor(head: PartHead, spool: Spool, start: number) {
    this.filename = head.filename ?? "";
    this.type = head.type;
    this.size = spool.size - start;
    this.#head = head;
    this.#spool = spool;
    this.#start = start;
  }

  get headers(): RequestHeaders {
    const { headers } = this.#head;
    return {
      get: (name) => headers.get(name.toLowerCase()) ?? null,
      has: (name) => headers.has(name.toLowerCase()),
      [Symbol.iterator]: () => headers.entries(),
    };
  }

  bytes(): Promise<Uint8Array> {
    return this.#spool.read(this.#start, this.size);
  }

  async text(): Promise<string> {
    return decodeText(await this.bytes(), this.#head.charset, "An uploaded file");
  }

  stream(): ReadableStream<Uint8Array> {
    const chunks = this.#chunks();
    return new ReadableStream({
      async pull(controller) {
        const next = await chunks.next();
        if (next.done) controller.close();
        else controller.enqueue(next.value);
      },
    });
  }

  async saveTo(path: string, options: { readonly overwrite?: boolean } = {}): Promise<void> {
    assertKnownOptions(options, ["overwrite"], "saveTo()");
    this.#spool.assertPresent();
    const file = await open(path, options.overwrite ? "w" : "wx").catch((cause: NodeJS.ErrnoException) => {
      if (cause.code !== "EEXIST") throw cause;
      throw new IoliteError("IOLITE_UPLOAD_EXISTS", `An upload cannot be saved to "${path}", which exists.`, {
        hint: "Choose another name, or pass { overwrite: true }.",
        cause,
      });
    });
    try {
      await writeFile(file, this.#chunks());
    } catch (error) {
      // Half a file would pass for the whole, and would block a second try.
      if (!options.overwrite) await rm(path, { force: true });
      throw error;
    } finally {
      await file.close();
    }
  }

  async *#chunks(): AsyncGenerator<Uint8Array, void> {
    for (let done = 0; done < this.size; done += CHUNK_SIZE) {
      yield await this.#spool.read(this.#start + done, Math.min(CHUNK_SIZE, this.size - done));
    }
  }
}
