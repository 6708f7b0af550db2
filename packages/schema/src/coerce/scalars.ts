import type { Branch } from "../shape/shape.ts";

const NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const WHOLE_NUMBER = /^[+-]?\d+(?:\.0*)?$/;
// Reading digits into a bigint takes more than linear time, so their count is bounded.
const BIGINT = /^[+-]?\d{1,4096}$/;
const ISO_DATE = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(:\d\d(?:\.\d{1,9})?)?(Z|[+-]\d\d(?::?\d\d)?)?)?$/i;

const BOOLEANS = new Map([
  ...["true", "1", "yes", "on"].map((word) => [word, true] as const),
  ...["false", "0", "no", "off"].map((word) => [word, false] as const),
]);

/** What text means to a branch that is neither a list nor an object, or `undefined` if it means nothing to it. */
export function readScalar(branch: Branch, text: string): unknown {
  switch (branch.kind) {
    case "string":
    case "unknown":
      return text;
    case "number":
      return readNumber(text.trim());
    case "boolean":
      return readBoolean(text);
    case "bigint":
      return readBigint(text.trim());
    case "date":
      return readDate(text.trim()) ?? readHttpDate(text);
    case "literal":
      return branch.values.includes(text) ? text : branch.values.find((value) => spells(text.trim(), value));
    default:
      return undefined;
  }
}

function spells(text: string, value: unknown): boolean {
  if (typeof value === "number") return readNumber(text) === value;
  if (typeof value === "bigint") return readBigint(text) === value;
  if (typeof value === "boolean") return readBoolean(text) === value;
  return value === null && text === "null";
}

function readNumber(text: string): number | undefined {
  if (!NUMBER.test(text)) return undefined;
  const value = Number(text);
  if (Math.abs(value) <= Number.MAX_SAFE_INTEGER) return value;
  // Digits past 2^53 would be rounded, which turns one id into another.
  return Number.isFinite(value) && !WHOLE_NUMBER.test(text) ? value : undefined;
}

function readBoolean(text: string): boolean | undefined {
  return BOOLEANS.get(text.trim().toLowerCase());
}

export function readBigint(text: string): bigint | undefined {
  return BIGINT.test(text) ? BigInt(text) : undefined;
}

/** Reads an ISO 8601 date, with or without a time. One with no offset is in UTC, whatever the server's zone. */
export function readDate(text: string): Date | undefined {
  const [, day, time = "00:00", seconds = "", zone = "Z"] = ISO_DATE.exec(text) ?? [];
  // `Date` rolls 30 February over into March.
  if (!day || !new Date(day).toJSON()?.startsWith(day)) return undefined;
  const offset = zone.length === 1 ? "Z" : `${zone.slice(0, 3)}:${zone.length > 3 ? zone.slice(-2) : "00"}`;
  const date = new Date(`${day}T${time}${seconds}${offset}`);
  return Number.isNaN(date.getTime()) ? undefined : date;
}

/** Reads the form that headers such as `If-Modified-Since` use. */
function readHttpDate(text: string): Date | undefined {
  const date = text.length === 29 ? new Date(text) : undefined;
  return date?.toUTCString() === text ? date : undefined;
}
