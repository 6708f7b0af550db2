import { isUtf8 } from "node:buffer";
import { HttpError } from "@iolite/types";
import { decodeText, unescapeBytes } from "./charset.ts";
import { parseHeaderValue } from "./header-value.ts";

/** What the headers of one part of a multipart form say. */
export interface PartHead {
  readonly name: string;
  /** Absent for a text field. */
  readonly filename: string | undefined;
  readonly type: string;
  readonly charset: string | undefined;
  readonly headers: ReadonlyMap<string, string>;
}

/** The lines of each header by its lower-case name, one character to a byte. */
export type RawHeaders = Readonly<Record<string, readonly string[]>>;

const MAX_HEAD_SIZE = 16 * 1024;

export function malformed(problem: string, cause?: unknown): HttpError {
  return new HttpError(400, `The multipart body is malformed: ${problem}.`, { cause });
}

export function parsePartHead(raw: RawHeaders): PartHead {
  const lines = Object.entries(raw).map(([name, values]) => [name, values.join(", ")] as const);
  if (lines.reduce((size, [name, value]) => size + name.length + value.length, 0) > MAX_HEAD_SIZE) {
    throw new HttpError(413, `The headers of a part are larger than the limit of ${MAX_HEAD_SIZE} bytes.`);
  }
  const headers = new Map(lines.map(([name, value]) => [name, decodeHeader(value)]));
  const disposition = parseHeaderValue(headers.get("content-disposition"));
  const name = disposition.params.get("name");
  if (disposition.value !== "form-data" || name === undefined) {
    throw malformed("a part has no Content-Disposition with form-data and a name");
  }
  if (!/^(?:7bit|8bit|binary|)$/.test(parseHeaderValue(headers.get("content-transfer-encoding")).value)) {
    throw new HttpError(415, "A part has a Content-Transfer-Encoding. Send its bytes as they are.");
  }
  const type = parseHeaderValue(headers.get("content-type"));
  return {
    // Browsers escape these three characters, and no others.
    name: name.replace(/%(?:22|0D|0A)/g, decodeURIComponent),
    filename: filenameOf(disposition.params) ?? (type.value === "application/octet-stream" ? "" : undefined),
    type: type.value || "text/plain",
    charset: type.params.get("charset"),
    headers,
  };
}

/** Clients send names as raw UTF-8. The few that do not are read as Latin-1, which loses no byte. */
function decodeHeader(value: string): string {
  const bytes = Buffer.from(value, "latin1");
  return isUtf8(bytes) ? bytes.toString() : value;
}

function filenameOf(params: ReadonlyMap<string, string>): string | undefined {
  const [, charset, escaped] = /^([\w-]+)'[\w-]*'([ -~]*)$/.exec(params.get("filename*") ?? "") ?? [];
  const path =
    escaped === undefined
      ? params.get("filename")?.replaceAll("%22", '"')
      : decodeText(unescapeBytes(escaped), charset, "A file name");
  if (path === undefined) return undefined;
  if (/[\0\r\n]/.test(path)) throw malformed("a file name has a null character or a line break");
  const name = path.slice(Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\")) + 1);
  return name === "." || name === ".." ? "" : name;
}
