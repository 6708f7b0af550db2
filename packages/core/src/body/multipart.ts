import type { Form, Limits, Upload } from "@iolite/types";
import { tooLarge, tooMany } from "./body-errors.ts";
import { decodeText } from "./charset.ts";
import type { HeaderValue } from "./header-value.ts";
import { ListMultiMap } from "./multi-map.ts";
import { malformed, type PartHead } from "./part-head.ts";
import { splitParts } from "./split-parts.ts";
import type { Spool } from "./spool.ts";
import { SpooledUpload } from "./upload.ts";

/** RFC 2046 allows 70 characters; some clients go a little over. */
const BOUNDARY = /^[ -~]{1,200}$/;

/** Reads a multipart form, with its files into `spool`. An empty body gives `undefined`. */
export async function readMultipart(
  chunks: AsyncIterable<Uint8Array>,
  contentType: HeaderValue,
  limits: Limits,
  spool: Spool,
): Promise<Form | undefined> {
  const boundary = contentType.params.get("boundary") ?? "";
  if (!BOUNDARY.test(boundary)) throw malformed("its Content-Type has no valid boundary");
  const pairs: [string, string | Upload][] = [];
  const counts = { fields: 0, files: 0 };
  let textSize = 0;
  let part: { readonly head: PartHead; readonly spoolStart: number; readonly text: Uint8Array[] } | undefined;

  function countText(size: number): void {
    textSize += size;
    if (textSize > limits.bodySize) throw tooLarge("bodySize", limits.bodySize, "The form's text");
  }

  function countPart(kind: "fields" | "files"): void {
    if (++counts[kind] > limits[kind]) throw tooMany(kind, limits[kind], "form");
  }

  function endPart(): void {
    if (part === undefined) return;
    const { head, spoolStart, text } = part;
    if (head.filename === undefined) {
      const charset = head.charset ?? contentType.params.get("charset");
      pairs.push([head.name, decodeText(Buffer.concat(text), charset, "A form field")]);
    } else if (head.filename === "" && spool.size === spoolStart) {
      // A file input left empty is no upload, but must count somewhere.
      countPart("fields");
    } else {
      if (head.filename === "") countPart("files");
      pairs.push([head.name, new SpooledUpload(head, spool, spoolStart)]);
    }
  }

  for await (const piece of splitParts(chunks, boundary)) {
    if (!(piece instanceof Uint8Array)) {
      endPart();
      // A file with no name is counted at its end, when it is known whether it is one.
      if (piece.filename !== "") countPart(piece.filename === undefined ? "fields" : "files");
      countText(piece.name.length);
      part = { head: piece, spoolStart: spool.size, text: [] };
    } else if (part?.head.filename === undefined) {
      countText(piece.length);
      part?.text.push(Buffer.from(piece));
    } else {
      await spool.append(piece);
    }
  }
  endPart();
  return part && new ListMultiMap(pairs);
}
