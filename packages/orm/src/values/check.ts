import { isIP, SocketAddress } from "node:net";
import { toMilliseconds } from "@iolite/types";
import type { ColumnInfo } from "../model/info.ts";
import { DECIMAL } from "./decimal.ts";
import { type Check, Fault, WrongType } from "./fault.ts";
import { planned } from "./planned.ts";
import { isWideId, narrowed } from "./wide-id.ts";

const UUID = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i;
const DAY = /^(?!0000)\d{4}-\d\d-\d\d$/;
const TIME = /^(?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d)?$/;
const UNSTORABLE = /[\0\p{Surrogate}]/u;
const [EARLIEST, LATEST] = [Date.parse("0001-01-01T00:00:00Z"), Date.parse("9999-12-31T23:59:59.999Z")];
const DEEPEST_JSON = 31;
const NOT_WHOLE = new Fault("invalid_type", "Expected an integer.");

/** Checks that a value is one of the column's type, which a filter's values have to be too. Limits are not checked. */
export const typeCheckOf: (column: ColumnInfo) => Check = planned(({ kind, type, of, options }) => {
  if (kind === "id") return isWideId(options) ? wideId : integer;
  if (kind === "ipAddress") return text(ipAddress);
  switch (type.type) {
    case "smallInteger":
    case "integer":
      return integer;
    case "bigInteger":
      return bigInteger;
    case "float":
      return (value) => (typeof value === "number" ? finite(value) : expected("a number"));
    case "decimal":
      return (value) =>
        typeof value === "string" ? decimal(value) : expected('a decimal in a string, such as "9.90"');
    case "boolean":
      return (value) => (typeof value === "boolean" ? value : expected("true or false"));
    case "char":
    case "text":
      return text((value) => value);
    case "uuid":
      return text((value) => (UUID.test(value) ? value.toLowerCase() : malformed("a UUID")));
    case "date":
      return text((value) => (isDay(value) ? value : malformed("a date, as YYYY-MM-DD")));
    case "time":
      return text((value) => (TIME.test(value) ? value.padEnd(8, ":00") : malformed("a time, as HH:MM:SS")));
    case "dateTime":
      return instant;
    case "duration":
      return duration;
    case "binary":
      return (value) => (value instanceof Uint8Array ? new Uint8Array(value) : expected("a Uint8Array"));
    case "json":
      return (value) => json(value, 0);
    case "array":
      return listOf(of ? typeCheckOf(of) : (value) => value);
    case "raw":
      return (value) => value;
  }
});

/** A check for a list, whose fault is its first bad element's. */
export function listOf(check: Check): Check {
  return (value) => {
    if (!Array.isArray(value)) return expected("an array");
    const items = Array.from(value, (item) => check(item));
    return items.find((item) => item instanceof Fault) ?? items;
  };
}

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

export function expected(what: string): Fault {
  return new WrongType("invalid_type", `Expected ${what}.`);
}

export function malformed(what: string): Fault {
  return new Fault("invalid_format", `Expected ${what}.`);
}

function text(then: (value: string) => unknown): Check {
  return (value) => {
    if (typeof value !== "string") return expected("a string");
    // PostgreSQL refuses a NUL, and every driver would replace half of a surrogate pair.
    return UNSTORABLE.test(value) ? malformed("text with no NUL or broken character") : then(value);
  };
}

function integer(value: unknown): unknown {
  if (typeof value !== "number") return expected("an integer");
  return Number.isSafeInteger(value) ? value + 0 : NOT_WHOLE;
}

function bigInteger(value: unknown): unknown {
  if (typeof value === "number") return Number.isSafeInteger(value) ? BigInt(value) : NOT_WHOLE;
  if (typeof value !== "bigint") return expected("a bigint");
  return BigInt.asIntN(64, value) === value ? value : malformed("an integer that fits in 64 bits");
}

function wideId(value: unknown): unknown {
  const checked = bigInteger(value);
  return typeof checked === "bigint" ? narrowed(checked) : checked;
}

function finite(value: number): unknown {
  // Adding zero turns -0, which only PostgreSQL would keep, into 0.
  return Number.isFinite(value) ? value + 0 : malformed("a finite number");
}

function decimal(value: string): unknown {
  return value.length <= 2048 && DECIMAL.test(value) ? value : malformed('a decimal, such as "9.90"');
}

function isDay(value: string): boolean {
  const time = DAY.test(value) ? Date.parse(value) : Number.NaN;
  return !Number.isNaN(time) && new Date(time).getUTCDate() === Number(value.slice(8));
}

function instant(value: unknown): unknown {
  if (!(value instanceof Date)) return expected("a Date");
  const time = value.getTime();
  return time >= EARLIEST && time <= LATEST ? new Date(time) : malformed("a date from the year 1 to 9999");
}

function duration(value: unknown): unknown {
  if (typeof value !== "number" && typeof value !== "string") return expected('seconds, or a string such as "5m"');
  try {
    const negative = typeof value === "number" && value < 0;
    return (Math.round(toMilliseconds(negative ? -value : value)) * (negative ? -1 : 1)) / 1000 + 0;
  } catch {
    return malformed('seconds, or a string such as "5m"');
  }
}

function ipAddress(value: string): unknown {
  const version = value.includes("%") ? 0 : isIP(value);
  if (version === 0) return malformed("an IPv4 or IPv6 address");
  return version === 4 ? value : new SocketAddress({ address: value, family: "ipv6" }).address;
}

const jsonText = text((value) => value);

/** A copy with sorted keys, so that equal values are equal text where the database keeps JSON as text. */
function json(value: unknown, depth: number): unknown {
  if (value === null || typeof value === "boolean") return value;
  if (typeof value === "number") return finite(value);
  if (typeof value === "string") return jsonText(value);
  // MariaDB takes no deeper document, and a cycle ends here too.
  if (depth >= DEEPEST_JSON) return malformed(`JSON nested at most ${DEEPEST_JSON} deep`);
  if (!Array.isArray(value) && !isPlainObject(value)) return expected("plain JSON");
  const isList = Array.isArray(value);
  const entries: [string, unknown][] = [];
  for (const key of isList ? Array.from(value.keys(), String) : Object.keys(value).sort()) {
    const given = Reflect.get(value, key);
    if (given === undefined && !isList) continue;
    const item = UNSTORABLE.test(key) ? jsonText(key) : json(given, depth + 1);
    if (item instanceof Fault) return item;
    entries.push([key, item]);
  }
  return isList ? entries.map(([, item]) => item) : Object.fromEntries(entries);
}
