import { finished } from "node:stream/promises";
import type { Coding } from "./codings.ts";

type Chunk = string | Uint8Array;

/** Compresses a body chunk by chunk. It reads one only when asked, and holds none of it back. */
export function compressStream(body: AsyncIterable<Chunk>, coding: Coding): AsyncIterableIterator<Uint8Array> {
  const source = body[Symbol.asyncIterator]();
  const output = compress(source, coding);
  return {
    next: () => output.next(),
    // A generator's own return() would wait for a quiet source's next chunk.
    async return() {
      await source.return?.();
      return output.return();
    },
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}

async function* compress(source: AsyncIterator<Chunk>, coding: Coding): AsyncGenerator<Uint8Array, void> {
  const compressor = coding.stream();
  const ready: Uint8Array[] = [];
  // A failure reaches the write's callback too, and an event with no listener would end the process.
  compressor.on("data", (bytes: Uint8Array) => ready.push(bytes)).on("error", () => {});
  try {
    for (let step = await source.next(); !step.done; step = await source.next()) {
      const chunk = step.value;
      await new Promise<void>((resolve, reject) => {
        compressor.write(chunk, (error) => (error ? reject(error) : resolve()));
      });
      yield* ready.splice(0);
    }
    await finished(compressor.end());
    yield* ready;
  } finally {
    compressor.destroy();
  }
}
