import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { assertKnownOptions } from "@iolite/types";
import { EnvError, type Report } from "./env-error.ts";
import type { EnvFile } from "./options.ts";

export interface TextFile {
  readonly file: string;
  /** Decoded, without a byte-order mark, and with `\n` for every line end. */
  readonly text: string;
}

const LINE_END = /\r{0,2}\n|\r/g;

/** Reads a file as text. Gives nothing for a missing one that may be left out. */
export function readTextFile(source: EnvFile, report: Report): TextFile | undefined {
  const options = typeof source === "object" && source !== null && "path" in source ? source : { path: source };
  assertKnownOptions(options, ["path", "optional", "encoding"], "A file given to loadEnv()");
  const file = options.path instanceof URL ? fileURLToPath(options.path) : options.path;
  if (typeof file !== "string" || file === "") {
    throw new EnvError("IOLITE_ENV_FILE", "A file given to loadEnv() has no path.", {
      hint: "Give a string, a file URL or { path }.",
    });
  }
  let bytes: Uint8Array;
  try {
    bytes = readFileSync(file);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    // A folder named .env is a Python virtual environment, or what Docker leaves for a missing bind mount.
    if (code !== "ENOENT" && code !== "EISDIR") {
      throw new EnvError("IOLITE_ENV_FILE", `The file cannot be read (${code}).`, { file });
    }
    if (options.optional) return undefined;
    const hint = `Paths start from ${process.cwd()}. If it may be absent, give { path, optional: true }.`;
    report(new EnvError("IOLITE_ENV_FILE", "There is no such file.", { file, hint }));
    return undefined;
  }
  return { file, text: decode(bytes, file, options.encoding) };
}

function decode(bytes: Uint8Array, file: string, declared = "utf-8"): string {
  const encoding = markedEncoding(bytes) ?? declared;
  const hint = 'Save it as UTF-8, or name its encoding: { path, encoding: "windows-1252" }.';
  const refuse = (problem: string, line?: number) => new EnvError("IOLITE_ENV_ENCODING", problem, { file, line, hint });
  let decoder: InstanceType<typeof TextDecoder>;
  try {
    decoder = new TextDecoder(encoding, { fatal: true });
  } catch {
    throw refuse(`The encoding ${encoding} is not supported.`, 1);
  }
  let text: string;
  try {
    // Streaming avoids a shortcut in some Node versions that reads windows-1252 as Latin-1.
    text = decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    throw refuse(
      `The text is not ${encoding.toUpperCase()}.`,
      lineOf(new TextDecoder(encoding).decode(bytes), "\uFFFD"),
    );
  }
  if (text.includes("\0")) {
    throw refuse("The text has a NUL byte, as UTF-16 without a byte-order mark does.", lineOf(text, "\0"));
  }
  // DOS tools end a file with Ctrl-Z.
  return (text.endsWith("\x1a") ? text.slice(0, -1) : text).replace(LINE_END, "\n");
}

function markedEncoding(bytes: Uint8Array): string | undefined {
  const mark = Buffer.from(bytes.subarray(0, 4)).toString("hex");
  if (mark === "fffe0000" || mark === "0000feff") return "UTF-32";
  if (mark.startsWith("fffe")) return "utf-16le";
  if (mark.startsWith("feff")) return "utf-16be";
  return mark.startsWith("efbbbf") ? "utf-8" : undefined;
}

function lineOf(text: string, character: string): number {
  return text.slice(0, text.indexOf(character)).split(LINE_END).length;
}
