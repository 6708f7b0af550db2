/* A column's values as the text of a form, a filter or an address, and back. Limits are the model's to check. */
import { isIP } from "node:net";
import type { ColumnInfo } from "@iolite/orm";
import { toSeconds } from "@iolite/types";
import { WallClock } from "./wall-clock.ts";

/** Why some text is no value of a column, in words for whoever typed it. */
export class Unreadable {
  readonly message: string;

  constructor(message: string) {
    this.message = message;
  }
}

const UTC = new WallClock("UTC");
const INTEGER = /^[+-]?\d{1,20}$/;
const DECIMAL = /^([+-]?)(?=\.?\d)(\d{0,1000})(?:\.(\d{0,1000}))?$/;
const FLOAT = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const UUID = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i;
const UNITS = Object.entries({ d: 86_400_000, h: 3_600_000, m: 60_000, s: 1000, ms: 1 });

export function isText({ type }: ColumnInfo): boolean {
  return type.type === "char" || type.type === "text";
}

/** A null is the empty text. */
export function toText(column: ColumnInfo, value: unknown, clock = UTC): string {
  const { of, kind } = column;
  if (value === null || value === undefined) return "";
  if (of && Array.isArray(value)) return JSON.stringify(toJsonList(of, value, clock));
  if (kind === "json") return JSON.stringify(value, null, 2);
  if (kind === "duration") return durationText(Number(value));
  if (value instanceof Date) return kind === "raw" ? value.toISOString() : clock.format(value);
  if (value instanceof Uint8Array) return Buffer.from(value).toString("hex");
  return typeof value === "object" ? JSON.stringify(value) : String(value);
}

/** The value that some text stands for, or an `Unreadable`. Text is kept as typed; all else is trimmed. */
export function fromText(column: ColumnInfo, typed: string, clock = UTC): unknown {
  const text = typed.trim();
  if (typed.includes("\0")) return expected("text with no NUL character");
  if (column.kind === "ipAddress") return isIP(text) && !text.includes("%") ? text : expected("an IP address");
  if (column.kind === "id") return integer(text);
  switch (column.type.type) {
    case "char":
    case "text":
    case "raw":
      return typed;
    case "smallInteger":
    case "integer":
      return integer(text);
    case "bigInteger":
      return INTEGER.test(text) && BigInt.asIntN(64, BigInt(text)) === BigInt(text)
        ? BigInt(text)
        : expected("a whole number that fits in 64 bits");
    case "float":
      return FLOAT.test(text) && Number.isFinite(Number(text)) ? Number(text) : expected("a number, such as 1.5");
    case "decimal":
      return decimal(text);
    case "boolean":
      return text === "true" || (text !== "false" && expected("yes or no"));
    case "uuid":
      return UUID.test(text) ? text.toLowerCase() : expected("a UUID");
    case "date":
      return isDay(text) ? text : expected("a date, as YYYY-MM-DD");
    case "time":
      return /^(?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d)?$/.test(text) ? text : expected("a time, as HH:MM:SS");
    case "dateTime":
      return instant(text, clock);
    case "duration":
      return duration(text);
    case "binary":
      return /^(?:[\da-f]{2})*$/i.test(text) ? new Uint8Array(Buffer.from(text, "hex")) : expected("hexadecimal bytes");
    case "json":
      return json(text);
    case "array":
      return fromJsonList(column, json(text), clock);
  }
}

export function isDay(text: string): boolean {
  return !text.startsWith("0000") && UTC.parse(`${text}T00:00`) instanceof Date;
}

function expected(what: string): Unreadable {
  return new Unreadable(`Expected ${what}.`);
}

function integer(text: string): unknown {
  return INTEGER.test(text) && Number.isSafeInteger(Number(text)) ? Number(text) : expected("a whole number");
}

function decimal(text: string): unknown {
  const [whole, sign, units, places] = DECIMAL.exec(text) ?? [];
  if (whole === undefined) return expected("a number, such as 9.90");
  return `${sign === "-" ? "-" : ""}${units || "0"}${places ? `.${places}` : ""}`;
}

function instant(text: string, clock: WallClock): unknown {
  const parsed = clock.parse(text);
  if (parsed === "skipped") return new Unreadable(`The clocks in ${clock.zone} skip this time.`);
  if (parsed !== "malformed" && isDay(parsed.toISOString().slice(0, 10))) return parsed;
  return expected("a date and time, as YYYY-MM-DD HH:MM:SS");
}

function duration(text: string): unknown {
  try {
    return text.startsWith("-") ? -toSeconds(text.slice(1)) : toSeconds(text);
  } catch {
    return expected("a length of time, such as 90s or 1h 30m");
  }
}

function durationText(seconds: number): string {
  let left = Math.round(Math.abs(seconds) * 1000);
  const terms = UNITS.flatMap(([unit, size]) => {
    const count = Math.floor(left / size);
    left %= size;
    return count === 0 ? [] : `${count}${unit}`;
  });
  return (seconds < 0 ? "-" : "") + (terms.join(" ") || "0s");
}

function json(text: string): unknown {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    return expected('JSON, such as {"size": 3} or ["a", "b"]');
  }
  const tokens = text.match(/"(?:[^"\\]|\\.)*"|\d[\d.e+-]*/gi) ?? [];
  const rounded = tokens.find((token) => /^\d+$/.test(token) && String(Number(token)) !== token);
  return rounded ? new Unreadable(`${rounded} would be rounded. Put it in quotes.`) : value;
}

/** Elements that JSON has no type for are written as their text. */
function toJsonList(element: ColumnInfo, items: readonly unknown[], clock: WallClock): unknown[] {
  return items.map((item) => {
    if (element.of && Array.isArray(item)) return toJsonList(element.of, item, clock);
    const isPlain = element.kind === "json" || item === null || typeof item === "number" || typeof item === "boolean";
    return isPlain ? item : toText(element, item, clock);
  });
}

function fromJsonList({ of }: ColumnInfo, list: unknown, clock: WallClock): unknown {
  if (list instanceof Unreadable) return list;
  if (!of || !Array.isArray(list)) return expected('a list, such as ["a", "b"]');
  const items = list.map((item: unknown) => {
    if (item === null || of.kind === "json") return item;
    if (of.of) return fromJsonList(of, item, clock);
    return typeof item === "object" ? expected("a list of plain values") : fromText(of, String(item), clock);
  });
  return items.find((item) => item instanceof Unreadable) ?? items;
}
