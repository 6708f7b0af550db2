import type { Cast } from "@iolite/env-loader";
import { type CastOutcome, castValue } from "@iolite/env-loader/internal";
import { isPlainData, isPlainObject } from "./plain-data.ts";

type Reader = (raw: unknown) => CastOutcome;

const by =
  (cast: Cast, expected?: string): Reader =>
  (raw) => {
    const outcome = castValue(raw, cast);
    return expected && "expected" in outcome ? { expected } : outcome;
  };

/** How to read a variable as a value of the same type as a default. A function or a class's instance has no such way. */
export function readerFor(example: unknown): Reader | undefined {
  if (example === undefined || example === null || typeof example === "string") return by("string");
  if (typeof example === "boolean") return by("bool");
  if (typeof example === "number") return by("float");
  if (typeof example === "bigint") return by(toBigInt, "a whole number");
  if (example instanceof URL) return by((text) => new URL(text), "a URL");
  if (example instanceof Date) return by(toDate, "a date such as 2026-01-31 or 2026-01-31T10:00:00Z");
  if (Array.isArray(example)) return listReader(example[0], (items) => items);
  if (example instanceof Set) return listReader([...example][0], (items) => new Set(items));
  if (!isPlainObject(example) || !isPlainData(example)) return undefined;
  return (raw) => {
    const outcome = castValue(raw, "json");
    return "value" in outcome && isPlainObject(outcome.value) ? outcome : { expected: "a JSON object" };
  };
}

function listReader(example: unknown, collect: (items: unknown[]) => unknown): Reader | undefined {
  const readItem = readerFor(example);
  if (!readItem) return undefined;
  const isNested = Array.isArray(example) || isPlainObject(example);
  return (raw) => {
    const list = castValue(raw, isNested ? "json" : "list");
    if (!("value" in list && Array.isArray(list.value))) return isNested ? { expected: "a JSON array" } : list;
    const items = [];
    for (const item of list.value.map(readItem)) {
      if ("expected" in item) return { expected: `a list in which each item is ${item.expected}` };
      items.push(item.value);
    }
    return { value: collect(items) };
  };
}

function toBigInt(text: string): bigint {
  if (!/^[+-]?\d+$/.test(text.trim())) throw new RangeError();
  return BigInt(text);
}

function toDate(text: string): Date {
  const day = /^(\d{4}-\d\d-\d\d)(?:T[\d:.]+(?:Z|[+-]\d\d:\d\d))?$/.exec(text.trim())?.[1];
  const date = new Date(text.trim());
  // Date rolls 30 February over into March.
  if (!day || Number.isNaN(date.getTime()) || !new Date(day).toISOString().startsWith(day)) throw new RangeError();
  return date;
}
