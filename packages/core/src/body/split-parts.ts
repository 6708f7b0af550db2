import type { Readable } from "node:stream";
import { Dicer } from "@fastify/busboy";
import { malformed, type PartHead, parsePartHead, type RawHeaders } from "./part-head.ts";

/** A large chunk is parsed in steps, so that a limit stops it before it has become a million parts. */
const STEP = 64 * 1024;

interface OpenPart {
  readonly content: Readable;
  headers?: RawHeaders;
  isAnnounced?: true;
}

/**
 * Yields the head of each part and then its content, in pieces; nothing for an empty body. It drives busboy's splitter
 * directly, because the form parser above that hides a part's headers and skips faulty parts in silence.
 */
export async function* splitParts(
  chunks: AsyncIterable<Uint8Array>,
  boundary: string,
): AsyncGenerator<PartHead | Uint8Array, void> {
  // Parts never push back, so each write is parsed at once. The back-pressure is that of this generator.
  const options = { boundary, partHwm: 2 ** 30, maxHeaderPairs: Number.POSITIVE_INFINITY };
  const splitter = new Dicer(options);
  const parts: OpenPart[] = [];
  splitter.on("part", (content) => {
    const part: OpenPart = { content };
    parts.push(part);
    // The library types the headers as a bare object.
    content.on("header", (headers) => Object.assign(part, { headers: headers as RawHeaders }));
    // A part's only error is an early end, which the splitter reports too.
    content.on("error", () => {});
  });
  const isComplete = new Promise<boolean>((resolve) => {
    splitter.on("finish", () => resolve(true)).on("error", () => resolve(false));
  });

  let isEmpty = true;
  for await (const chunk of chunks) {
    for (let start = 0; start < chunk.length && splitter.writable; start += STEP) {
      isEmpty = false;
      splitter.write(chunk.subarray(start, start + STEP));
      yield* drain(parts);
    }
  }
  if (isEmpty) return;
  if (splitter.writable) splitter.end();
  if (!(await isComplete)) throw malformed("it has no closing boundary");
  if (parts.some((part) => !part.isAnnounced)) throw malformed("a part's headers do not end");
}

/** Yields what has been parsed, and forgets every part but the last, which may go on. */
function* drain(parts: OpenPart[]): Generator<PartHead | Uint8Array, void> {
  for (const part of parts) {
    if (part.headers === undefined) {
      if (part === parts.at(-1)) break;
      throw malformed("a part's headers do not end");
    }
    if (!part.isAnnounced) yield parsePartHead(part.headers);
    part.isAnnounced = true;
    for (let piece = part.content.read(); piece !== null; piece = part.content.read()) yield piece;
  }
  parts.splice(0, parts.length - 1);
}
