import { TextDecoder } from "node:util";
import { HttpError } from "@iolite/types";

const UTF_8 = new TextDecoder("utf-8", { fatal: true });

/** Decodes by the byte-order mark, else the declared charset, else as UTF-8. No byte is replaced: a bad one is a 400. */
export function decodeText(bytes: Uint8Array, charset: string | undefined, what = "The body"): string {
  const declared = decoderFor(charset);
  const decoder = markedDecoder(bytes) ?? declared;
  try {
    return decoder.decode(bytes);
  } catch {
    const advice = charset ? "" : " Send UTF-8, or declare a charset in Content-Type.";
    throw new HttpError(400, `${what} is not valid ${decoder.encoding.toUpperCase()}.${advice}`);
  }
}

/** Text in which each character or percent-escape stands for one byte, as those bytes. */
export function unescapeBytes(text: string): Uint8Array {
  const toByte = (_: string, hex: string) => String.fromCharCode(Number.parseInt(hex, 16));
  return Buffer.from(text.replace(/%([0-9a-f]{2})/gi, toByte), "latin1");
}

export function decoderFor(charset: string | undefined): TextDecoder {
  if (!charset || charset === "utf-8" || charset === "UTF-8") return UTF_8;
  try {
    return new TextDecoder(charset, { fatal: true });
  } catch {
    throw new HttpError(415, "The charset declared in Content-Type is not supported. Send UTF-8.");
  }
}

function markedDecoder(bytes: Uint8Array): TextDecoder | undefined {
  const first = bytes[0];
  if (first === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return UTF_8;
  if (first === 0xff && bytes[1] === 0xfe) return decoderFor("utf-16le");
  if (first === 0xfe && bytes[1] === 0xff) return decoderFor("utf-16be");
  return undefined;
}
