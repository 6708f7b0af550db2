import { IoliteError } from "@iolite/types";
import { DevalueError, parse, stringify } from "devalue";

const VERSION = "v1:";
const LONE_SURROGATE = /\p{Surrogate}/gu;

const base64 = (bytes: Uint8Array) => [Buffer.from(bytes).toString("base64")];

// Left to itself, devalue would turn a Buffer into a plain array of bytes, and refuse a key that any JSON may hold.
const reducers = {
  Buffer: (value: unknown) => Buffer.isBuffer(value) && base64(value),
  Bytes: (value: unknown) => value instanceof Uint8Array && base64(value),
  Entries: (value: unknown) =>
    typeof value === "object" && value !== null && Object.hasOwn(value, "__proto__") && Object.entries(value),
};

const revivers = {
  Buffer: ([text]: [string]) => Buffer.from(text, "base64"),
  Bytes: ([text]: [string]) => new Uint8Array(Buffer.from(text, "base64")),
  Entries: (entries: [string, unknown][]) => Object.fromEntries(entries),
};

/** Writes a value as versioned text that keeps its types: `Date`, `Map`, `Set`, `bigint`, bytes and more. */
export function serialize(value: unknown): string {
  try {
    // Half a surrogate pair would not survive UTF-8.
    return VERSION + stringify(value, reducers).replace(LONE_SURROGATE, (half) => JSON.stringify(half).slice(1, -1));
  } catch (error) {
    if (!(error instanceof DevalueError)) throw error;
    throw new IoliteError("IOLITE_CACHE_VALUE_INVALID", `value${error.path} cannot be cached (${error.message}).`, {
      hint: "Cache plain data: no functions, symbols, promises or instances of your own classes.",
    });
  }
}

/** Reads what `serialize` wrote. Text that is damaged, or of another version, gives `undefined`: a miss. */
export function deserialize(text: string): unknown {
  try {
    return read(text);
  } catch {
    return undefined;
  }
}

/** As `deserialize`, but it throws for text that it cannot read. */
export function read(text: string): unknown {
  if (!text.startsWith(VERSION)) throw new SyntaxError("The value is in an unknown format.");
  return parse(text.slice(VERSION.length), revivers);
}
