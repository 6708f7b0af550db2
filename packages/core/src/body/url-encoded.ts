import { HttpError, type MultiMap } from "@iolite/types";
import { tooMany } from "./body-errors.ts";
import { decoderFor, decodeText, unescapeBytes } from "./charset.ts";
import { ListMultiMap } from "./multi-map.ts";

type Place = "query" | "form";

const AMPERSAND = 0x26;
const EQUALS = 0x3d;
const PERCENT = 0x25;
const PLUS = 0x2b;
const LONE_PERCENT = /%(?![0-9a-f]{2})/gi;

/** Parses a query, without its `?`, or a form. `decode` is called only for names and values that have escapes. */
export function parseUrlEncoded(text: string, maxFields: number, place: Place, decode = decodeUtf8): MultiMap<string> {
  const pairs: [string, string][] = [];
  let start = 0;
  let equals = -1;
  let firstEscape = -1;
  let lastEscape = -1;
  for (let index = 0; index <= text.length; index++) {
    const code = index === text.length ? AMPERSAND : text.charCodeAt(index);
    if (code > EQUALS) continue;
    if (code === EQUALS) {
      if (equals < start) equals = index;
    } else if (code === PERCENT || code === PLUS) {
      if (firstEscape < start) firstEscape = index;
      lastEscape = index;
    } else if (code === AMPERSAND) {
      if (index > start) {
        if (pairs.length >= maxFields) throw tooMany("fields", maxFields, place);
        const nameEnd = equals < start ? index : equals;
        const name = text.slice(start, nameEnd);
        const value = text.slice(nameEnd + 1, index);
        pairs.push([
          firstEscape >= start && firstEscape < nameEnd ? decode(name, place) : name,
          lastEscape > nameEnd ? decode(value, place) : value,
        ]);
      }
      start = index + 1;
    }
  }
  return new ListMultiMap(pairs);
}

function decodeUtf8(text: string, place: Place): string {
  const spaced = text.replaceAll("+", " ");
  if (!spaced.includes("%")) return spaced;
  try {
    return decodeURIComponent(spaced.replace(LONE_PERCENT, "%25"));
  } catch {
    throw new HttpError(400, `The ${place} has a percent-escape that is not valid UTF-8.`);
  }
}

/** Parses a URL-encoded body. A declared charset is also that of its escapes: in Latin-1, `%E9` is `é`. */
export function parseUrlEncodedBody(
  bytes: Uint8Array,
  charset: string | undefined,
  maxFields: number,
): MultiMap<string> {
  if (decoderFor(charset).encoding.startsWith("utf-")) {
    return parseUrlEncoded(decodeText(bytes, charset), maxFields, "form");
  }
  // Raw bytes past ASCII are escaped first, so that each name and value is decoded in one piece.
  const text = Buffer.from(bytes)
    .toString("latin1")
    .replace(/[\x80-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16)}`);
  const decode = (piece: string) => decodeText(unescapeBytes(piece.replaceAll("+", " ")), charset);
  return parseUrlEncoded(text, maxFields, "form", decode);
}
