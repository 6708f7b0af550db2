import { CallError } from "../call-error.ts";

const LOOKS_LIKE_JSON = /^\s*[[{]/;
const PLAIN_ITEM = /^[^\s,[{](?:[^,]*[^\s,])?$/;
const PRINTABLE = /^[ -~]*$/;

/** Writes JSON as the server does: a bigint is a decimal string, a `Set` an array and a `Map` an object. */
export function toJson(value: unknown): string {
  return JSON.stringify(value, (key, item: unknown) => {
    if (typeof item === "bigint") return item.toString();
    if (item instanceof Blob) throw unsendable(key, "a file", "Pass files in the `files` option.");
    if (item instanceof Set) return [...item];
    return item instanceof Map ? Object.fromEntries(item) : item;
  });
}

/** One value as text. Lists and objects are JSON, which unlike `name[key]` keeps empty ones, nulls and any key. */
export function toText(name: string, value: unknown): string {
  if (value instanceof Date) {
    if (Number.isNaN(value.getTime())) throw unsendable(name, "an invalid date", "Pass a date that has a time.");
    return value.toISOString();
  }
  if (value instanceof URL) return value.href;
  if (value instanceof Blob) throw unsendable(name, "a file", "Pass files in the `files` option.");
  if (typeof value === "function" || typeof value === "symbol") {
    throw unsendable(name, `a ${typeof value}`, "Pass text, a number, a boolean, a date, a list or an object.");
  }
  if (typeof value === "object") return toJson(value);
  // The server refuses plain digits past 2^53, taking them for an id that was rounded.
  return typeof value === "number" && Math.abs(value) > Number.MAX_SAFE_INTEGER ? value.toExponential() : String(value);
}

/** The pairs of a query or a form. A list repeats its name, wherever that is read back as the same list. */
export function toPairs(values: object): [string, string][] {
  return Object.entries(values).flatMap(([name, value]) => {
    if (value === undefined) return [];
    const items = itemsOf(name, value);
    const repeats = items && !(items.length === 1 && LOOKS_LIKE_JSON.test(items[0] ?? ""));
    return (repeats ? items : [toText(name, value)]).map((text): [string, string] => [name, text]);
  });
}

/** The value of a header or a cookie. A list is joined with commas, wherever that is read back as the same list. */
export function toLine(name: string, value: unknown): string {
  const items = itemsOf(name, value);
  if (items?.every((item) => PLAIN_ITEM.test(item) && PRINTABLE.test(item))) return items.join(",");
  const text = toText(name, value);
  // A header holds only ASCII safely, and JSON can spell the rest.
  return typeof value === "object" ? text.replace(/[^ -~]/g, escapeInJson) : text;
}

/** The texts of a list that has items, all of them plain. */
function itemsOf(name: string, value: unknown): string[] | undefined {
  if (!Array.isArray(value) || value.length === 0) return undefined;
  const isPlain = (item: unknown) => item instanceof Date || (typeof item !== "object" && item !== undefined);
  return value.every(isPlain) ? value.map((item) => toText(name, item)) : undefined;
}

function escapeInJson(char: string): string {
  return `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

export function unsendable(name: string, what: string, hint: string): CallError {
  return new CallError("IOLITE_CLIENT_VALUE_INVALID", `"${name}" is ${what}, which cannot be sent there.`, { hint });
}
