import { isPromise, type Schema, type SchemaOutput } from "@iolite/types";
import { EnvError } from "./env-error.ts";

/** What each named cast gives. */
export interface CastTypes {
  string: string;
  int: number;
  float: number;
  bool: boolean;
  list: string[];
  json: unknown;
}

export type CastName = keyof CastTypes;

/** How to read a value: by a name, by a function of its text, or by any Standard Schema. */
export type Cast = CastName | Schema | ((text: string) => unknown);

/** The type that a cast gives. */
export type CastResult<C> = C extends CastName
  ? CastTypes[C]
  : C extends Schema
    ? SchemaOutput<C>
    : C extends (text: string) => infer Result
      ? Result
      : never;

/** The value that was cast, or what was expected in its place. */
export type CastOutcome = { readonly value: unknown } | { readonly expected: string };

const TRUE = ["true", "1", "y", "yes", "on"];
const FALSE = ["false", "0", "n", "no", "off"];
const INTEGER = /^[+-]?\d+$/;
const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

/** Each gives `undefined` for a value that it cannot read. */
const READERS: Record<CastName, (value: unknown, text: string | undefined) => unknown> = {
  string: (_, text) => text,
  int: (_, text = "") => (INTEGER.test(text.trim()) && Number.isSafeInteger(Number(text)) ? Number(text) : undefined),
  float: (_, text = "") => (DECIMAL.test(text.trim()) && Number.isFinite(Number(text)) ? Number(text) : undefined),
  bool(_, text = "") {
    const word = text.trim().toLowerCase();
    return TRUE.includes(word) ? true : FALSE.includes(word) ? false : undefined;
  },
  list(value, text) {
    const items = text === undefined ? value : splitList(text);
    return Array.isArray(items) && items.every(isScalar) ? items.map(String) : undefined;
  },
  json: (value) => (typeof value === "string" ? parseJson(value) : value),
};

const EXPECTED: Record<CastName, string> = {
  string: "text",
  int: "a whole number in plain digits, within ±2^53",
  float: "a number such as 1234.5",
  bool: `one of ${TRUE.join(", ")}, or of ${FALSE.join(", ")}`,
  list: "a list, with commas or as a JSON array",
  json: "JSON",
};

/** Casts a value as `env.get` does. What it says of a failure never holds the value. */
export function castValue(value: unknown, cast: Cast, text = textOf(value)): CastOutcome {
  if (typeof cast === "string" && Object.hasOwn(READERS, cast)) {
    // YAML has already read forms such as 0xff.
    const isNumeric = typeof value === "number" && (cast === "int" || cast === "float");
    const read = READERS[cast](value, isNumeric ? String(value) : text);
    return read === undefined ? { expected: EXPECTED[cast] } : { value: read };
  }
  // An ArkType schema is a function too, so schemas go first.
  if (isSchema(cast)) return castBySchema(value, cast, text);
  if (typeof cast !== "function") {
    const hint = `Use ${Object.keys(READERS).join(", ")}, a function or a schema.`;
    throw new EnvError("IOLITE_ENV_CAST_UNKNOWN", `There is no cast "${cast}".`, { hint });
  }
  // These two read "false" as true and "abc" as NaN, which nobody who passes them means.
  if (cast === Boolean || cast === Number) return castValue(value, cast === Boolean ? "bool" : "float", text);
  try {
    return { value: cast(text ?? JSON.stringify(value)) };
  } catch {
    // The function's error is dropped: JSON.parse, BigInt and URL all quote their input.
    return { expected: `a value that ${cast.name && cast.name !== "cast" ? cast.name : "its cast"} accepts` };
  }
}

/** Offers the schema each reading of the text, the text itself first, so that `v.number()` needs no transform. */
function castBySchema(value: unknown, schema: Schema, text: string | undefined): CastOutcome {
  const list = castValue(value, "list", text);
  const items = "value" in list && Array.isArray(list.value) ? list.value : undefined;
  const readings = new Set([
    value,
    text,
    ...(["float", "bool", "json"] as const).map((name) => exactly(READERS[name](value, text))),
    items,
    ...(["float", "bool"] as const).map((name) => items?.map((item) => exactly(READERS[name](item, item)) ?? item)),
  ]);
  readings.delete(undefined);
  for (const reading of readings) {
    let result: ReturnType<Schema["~standard"]["validate"]>;
    try {
      result = schema["~standard"].validate(reading);
    } catch {
      continue;
    }
    if (isPromise(result)) {
      result.then(undefined, () => {});
      throw new EnvError("IOLITE_ENV_CAST_UNKNOWN", "The schema is asynchronous.", { hint: "Use one that is not." });
    }
    if (!result.issues) return { value: result.value };
  }
  // A library's own messages quote what it received.
  return { expected: "a value that its schema accepts" };
}

/** Drops a number that may have been rounded. */
function exactly(value: unknown): unknown {
  return Number.isInteger(value) && !Number.isSafeInteger(value) ? undefined : value;
}

function splitList(text: string): unknown {
  // [::1] starts as an array does, and is an ordinary item.
  if (/^\s*\[\s*["'\]]/.test(text)) return parseJson(text);
  const parsed = parseJson(text);
  if (Array.isArray(parsed)) return parsed;
  return text.split(",").flatMap((item) => item.trim() || []);
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function textOf(value: unknown): string | undefined {
  return value === null ? "" : isScalar(value) ? String(value) : undefined;
}

function isScalar(value: unknown): boolean {
  return ["string", "number", "boolean", "bigint"].includes(typeof value);
}

function isSchema(cast: unknown): cast is Schema {
  return "~standard" in Object(cast);
}
