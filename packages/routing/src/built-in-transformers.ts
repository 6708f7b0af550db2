import { type Transformer, type Transformers, transformer } from "./transformer.ts";

/** Reverse lookup is untyped, and must not write `[object Object]` or `NaN` into a link. */
function formatScalar(value: unknown): string {
  if (typeof value === "string") return value;
  if (Number.isFinite(value) || typeof value === "bigint" || typeof value === "boolean") return String(value);
  throw new TypeError("Expected a string or a number.");
}

/** Any text within one segment. The default. */
export const str: Transformer<string> = transformer<string>({
  pattern: /.+/s,
  parse: (text) => text,
  format: formatScalar,
});

/** Any text, slashes included. It may be empty. */
export const path: Transformer<string> = transformer<string>({
  pattern: /.*/s,
  parse: (text) => text,
  format: formatScalar,
});

/** Digits. A number too large to hold exactly does not match. */
export const int: Transformer<number> = transformer<number>({
  pattern: /\d+/,
  parse(text) {
    const value = Number(text);
    return value <= Number.MAX_SAFE_INTEGER ? value : undefined;
  },
  format: formatScalar,
  jsonSchema: { type: "integer", minimum: 0, maximum: Number.MAX_SAFE_INTEGER },
});

/** Digits with an optional fraction. */
export const float: Transformer<number> = transformer<number>({
  pattern: /\d+(?:\.\d+)?/,
  parse(text) {
    const value = Number(text);
    return Number.isFinite(value) ? value : undefined;
  },
  format(value) {
    const text = formatScalar(value);
    // String() writes very large and very small numbers with an exponent.
    return text.includes("e")
      ? value.toLocaleString("en-US", { useGrouping: false, maximumSignificantDigits: 21 })
      : text;
  },
  jsonSchema: { type: "number", minimum: 0 },
});

/** A UUID in either case, given to the handler in lower case. */
export const uuid: Transformer<string> = transformer<string>({
  pattern: /[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}/i,
  parse: (text) => text.toLowerCase(),
  format: formatScalar,
  jsonSchema: { type: "string", format: "uuid" },
});

const ISO_DATE_TIME = /(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d{1,9})?)?)(Z|[+-]\d\d:\d\d)?)?/i;

/** An ISO 8601 date, or date and time. Without an offset it is UTC, whatever the server's zone. */
export const datetime: Transformer<Date> = transformer<Date>({
  pattern: ISO_DATE_TIME,
  parse(text) {
    const [, day, time = "00:00", zone = "Z"] = ISO_DATE_TIME.exec(text) ?? [];
    // Date would roll 30 February over into March.
    if (new Date(`${day}T00:00Z`).getUTCDate() !== Number(day?.slice(8))) return undefined;
    const value = new Date(`${day}T${time}${zone.toUpperCase()}`);
    return Number.isNaN(value.getTime()) ? undefined : value;
  },
  format: (value) => (value instanceof Date ? value.toISOString() : formatScalar(value)),
  jsonSchema: { type: "string", format: "date-time" },
});

export const builtInTransformers = { str, int, float, uuid, path, datetime } satisfies Transformers;
