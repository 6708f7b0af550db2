import { IoliteError } from "@iolite/types";
import type { Encoder } from "./encoders.ts";
import { BYTES, Reply } from "./reply.ts";

/** What a `Blob` and an `Upload` have in common. */
interface FileLike {
  readonly size: number;
  stream(): ReadableStream<Uint8Array>;
}

/** The response for a value that is read piece by piece, which JSON would write as `{}`. Other values have none. */
export function responseForStream(value: unknown, encoders: readonly Encoder[]): Reply | undefined {
  if (typeof value !== "object" || value === null || value.constructor === Object || Array.isArray(value)) return;
  if ("toJSON" in value || encoders.some(({ type }) => value instanceof type)) return;

  // What it yields is checked as it is sent.
  if (Symbol.asyncIterator in value) return Reply.from(value as AsyncIterable<Uint8Array>, BYTES);
  if (isFileLike(value)) {
    // An upload's type is its sender's claim, and `text/html` would run their script on this site.
    const type = value instanceof Blob && value.type ? value.type : BYTES;
    return Reply.from(value.stream(), type, { headers: { "content-length": String(value.size) } });
  }
  if (Symbol.iterator in value && "next" in value) {
    throw new IoliteError("IOLITE_RESPONSE_INVALID", "An iterator was returned, which could be a list or a stream.", {
      hint: "Return [...items] for JSON, or stream(items) or sse(items).",
    });
  }
  return undefined;
}

/** A stream's chunk, once it is known to be one that can be sent. */
export function checkedChunk<Chunk extends string | Uint8Array>(chunk: Chunk): Chunk {
  if (typeof chunk === "string" || chunk instanceof Uint8Array) return chunk;
  throw new IoliteError("IOLITE_RESPONSE_INVALID", "A streamed response yielded what is neither text nor bytes.", {
    hint: "Encode each item, as with JSON.stringify(), or send them with sse().",
  });
}

function isFileLike(value: object): value is FileLike {
  return "stream" in value && typeof value.stream === "function" && "size" in value && typeof value.size === "number";
}
