import { Held } from "../memory.ts";

const VERSION = "entry1";

/** A tag, and the version that it had when the entry's computation began. */
export type TagVersion = readonly [tag: string, version: string];

/** A result as it is kept. Times are milliseconds since 1970, and `Infinity` is for ever. */
export interface Entry<Value> {
  readonly value: Value;
  readonly freshUntil: number;
  readonly staleUntil: number;
  readonly tags: readonly TagVersion[];
}

/** How one kind of result is kept. A `Value` is never changed, so one can serve many callers. */
export interface Codec<Value> {
  toText(value: Value): string;
  /** Throws for text that it cannot read. */
  fromText(text: string): Value;
  sizeOf(value: Value): number;
}

export const textCodec: Codec<string> = {
  toText: (text) => text,
  fromText: (text) => text,
  sizeOf: (text) => Buffer.byteLength(text),
};

/** An entry as one string, which any backend can keep: a line of JSON, then the value. */
export function entryToText<Value>(entry: Entry<Value>, codec: Codec<Value>): string {
  return `${JSON.stringify([VERSION, entry.freshUntil, entry.staleUntil, entry.tags])}\n${codec.toText(entry.value)}`;
}

/** Reads what a backend gave. Anything damaged, foreign or of another version is a miss. */
export function entryFrom<Value>(stored: unknown, codec: Codec<Value>): Entry<Value> | undefined {
  // Only entries are ever held, and each kind has keys of its own.
  if (stored instanceof Held) return stored.value as Entry<Value>;
  if (typeof stored !== "string") return undefined;
  try {
    const end = stored.indexOf("\n");
    const [version, freshUntil, staleUntil, tags] = JSON.parse(stored.slice(0, end));
    if (version !== VERSION || !tags.every(Array.isArray)) return undefined;
    const value = codec.fromText(stored.slice(end + 1));
    return { value, freshUntil: freshUntil ?? Infinity, staleUntil: staleUntil ?? Infinity, tags };
  } catch {
    return undefined;
  }
}
