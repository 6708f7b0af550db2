import { randomUUID } from "node:crypto";
import { type FileHandle, open, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { requestOver } from "./body-errors.ts";

/**
 * The bytes of one request's uploads, end to end: in memory while they are few, then in one temporary file that only
 * this user can read. So a request costs one descriptor, however many files it has.
 */
export class Spool {
  readonly #memoryLimit: number;
  #held: Uint8Array[] = [];
  #size = 0;
  #file: { readonly path: string; readonly handle: FileHandle } | undefined;
  #removal: Promise<void> | undefined;

  constructor(memoryLimit: number) {
    this.#memoryLimit = memoryLimit;
  }

  get size(): number {
    return this.#size;
  }

  /** Each call must end before the next, and before `remove()`. */
  async append(chunk: Uint8Array): Promise<void> {
    this.#size += chunk.length;
    if (this.#size <= this.#memoryLimit) {
      // A copy, since a small view would keep the whole of a large chunk alive.
      this.#held.push(Buffer.from(chunk));
      return;
    }
    if (this.#file === undefined) {
      const path = join(tmpdir(), `iolite-upload-${randomUUID()}`);
      this.#file = { path, handle: await open(path, "ax+", 0o600) };
      await this.#file.handle.appendFile(Buffer.concat(this.#held.splice(0)));
    }
    await this.#file.handle.appendFile(chunk);
  }

  async read(start: number, length: number): Promise<Uint8Array> {
    this.assertPresent();
    if (this.#file === undefined) {
      if (this.#held.length !== 1) this.#held = [Buffer.concat(this.#held)];
      return new Uint8Array(this.#held[0]?.subarray(start, start + length) ?? []);
    }
    const bytes = new Uint8Array(length);
    for (let done = 0; done < length; ) {
      const { bytesRead } = await this.#file.handle.read(bytes, done, length - done, start + done);
      if (bytesRead === 0) throw new Error(`${this.#file.path} was cut short while it held an upload.`);
      done += bytesRead;
    }
    return bytes;
  }

  /** Also for what is in memory, so that a late read fails with the small files of a test as it would with real ones. */
  assertPresent(): void {
    if (this.#removal !== undefined) throw requestOver("An upload");
  }

  remove(): Promise<void> {
    this.#removal ??= this.#remove();
    return this.#removal;
  }

  async #remove(): Promise<void> {
    this.#held = [];
    if (this.#file === undefined) return;
    try {
      await this.#file.handle.close();
    } finally {
      await rm(this.#file.path, { force: true });
    }
  }
}
