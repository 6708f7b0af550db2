import { IoliteError } from "@iolite/types";
import { fromSqliteDecimal, isTextDecimal, toSqliteDecimal } from "../ddl/sqlite-decimal.ts";
import type { Dialect, Json } from "../ddl/table.ts";
import type { ColumnInfo } from "../model/info.ts";
import { fromUnits, toUnits } from "./decimal.ts";
import { planned } from "./planned.ts";
import { isWideId, narrowed } from "./wide-id.ts";

type Convert = (value: unknown) => unknown;

/** Carries a column's values to a driver and back. Neither side is given `null`, and an absent side changes nothing. */
export interface Codec {
  readonly encode?: Convert;
  readonly decode?: Convert;
}

/** A cursor brings such text back from a caller, so it has no offset or fraction that PostgreSQL would refuse. */
const INSTANT = /^(\d{4}-\d\d-\d\d)(?:[ T](\d\d:\d\d(?::\d\d(?:\.\d{1,9})?)?) ?(Z|[+-](?:0\d|1[0-5])(?::?\d\d)?)?)?$/;

const CODECS = {
  sqlite: planned((column: ColumnInfo) => planCodec(column, "sqlite")),
  postgres: planned((column: ColumnInfo) => planCodec(column, "postgres")),
  mysql: planned((column: ColumnInfo) => planCodec(column, "mysql")),
};

export function codecOf(column: ColumnInfo, dialect: Dialect): Codec {
  return CODECS[dialect](column);
}

/** A checked value as the driver takes it. */
export function encode(column: ColumnInfo, dialect: Dialect, value: unknown): unknown {
  const convert = codecOf(column, dialect).encode;
  return value === null || !convert ? value : convert(value);
}

/** What a driver gave, as the value of a row. */
export function decode(column: ColumnInfo, dialect: Dialect, stored: unknown): unknown {
  const convert = codecOf(column, dialect).decode;
  return stored === null || !convert ? stored : convert(stored);
}

/** A checked value as JSON, in the form of a `ColumnValue`'s constant. */
export function toJson(column: ColumnInfo, value: unknown): Json {
  const { of, kind } = column;
  if (of && Array.isArray(value)) return value.map((item) => toJson(of, item));
  if (kind === "duration" && value !== null) return milliseconds(value);
  if (value instanceof Date) return value.toISOString();
  if (value instanceof Uint8Array) return Buffer.from(value).toString("hex");
  // Whatever else passed its check is JSON already.
  return typeof value === "bigint" ? String(value) : (value as Json);
}

/** A value that is the same for equal values of a column, to key a `Map` with. */
export function identityOf(value: unknown): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (value instanceof Date) return value.getTime();
  return value instanceof Uint8Array ? Buffer.from(value).toString("hex") : JSON.stringify(value);
}

function planCodec(column: ColumnInfo, dialect: Dialect): Codec {
  const { type, of } = column;
  const integer = (stored: unknown) => (typeof stored === "number" ? stored : safeInteger(column, stored));
  if (isWideId(column.options)) return { decode: (stored) => narrowed(BigInt(String(stored))) };
  if (column.kind === "id") return { decode: integer };
  if (of) return arrayCodec(of, dialect);
  switch (type.type) {
    case "smallInteger":
    case "integer":
      return { decode: integer };
    case "bigInteger":
      return { decode: (stored) => BigInt(String(stored)) };
    case "float":
      return { decode: Number };
    case "duration":
      return { encode: milliseconds, decode: (stored) => integer(stored) / 1000 };
    case "decimal":
      if (dialect !== "sqlite") return {};
      return {
        encode: (value) => toSqliteDecimal(String(value), type),
        decode: (stored) => {
          // A table that Iolite did not make may hold "9.9" as text.
          if (typeof stored === "string" && !isTextDecimal(type)) {
            return fromUnits(toUnits(stored, type.decimalPlaces), type.decimalPlaces);
          }
          return fromSqliteDecimal(
            typeof stored === "number" || typeof stored === "bigint" ? stored : String(stored),
            type,
          );
        },
      };
    case "boolean":
      return {
        encode: dialect === "postgres" ? undefined : Number,
        decode: (stored) => stored === true || stored === "t" || Number(stored) > 0 || Number(stored) < 0,
      };
    case "dateTime":
      return {
        encode: (value) => {
          const text = String(toJson(column, value));
          return dialect === "mysql" ? `${text.slice(0, 10)} ${text.slice(11, -1)}` : text;
        },
        decode: (stored) => instant(column, stored),
      };
    case "binary":
      // Only bytes pass this field's check, and the drivers give nothing else for it.
      return {
        encode: dialect === "sqlite" ? undefined : (value) => Buffer.from(value as Uint8Array),
        decode: dialect === "sqlite" ? undefined : (stored) => new Uint8Array(stored as Uint8Array),
      };
    case "json":
      return { encode: (value) => JSON.stringify(value), decode: (stored) => JSON.parse(String(stored)) };
    case "raw":
      // MariaDB's driver would write an object or array into the statement as SQL of its own making.
      if (dialect === "mysql") return { encode: (value) => (isScalar(value) ? value : JSON.stringify(value)) };
      // One large integer makes SQLite's driver give every integer of the statement as a bigint.
      return {
        decode: (stored) => (typeof stored === "bigint" ? narrowed(stored) : stored),
      };
    default:
      return {};
  }
}

function arrayCodec(of: ColumnInfo, dialect: Dialect): Codec {
  const native = dialect === "postgres";
  const { type } = of;
  // JSON is compared as text, so "9.9" in a filter has to be spelt as the "9.90" that was stored.
  const element: Convert =
    type.type === "decimal"
      ? (item) => fromUnits(toUnits(String(item), type.decimalPlaces), type.decimalPlaces)
      : (item) => toJson(of, item);
  return {
    encode: (value) => {
      // Only a list passes this field's check.
      const items = (value as unknown[]).map(element);
      return native ? items : JSON.stringify(items);
    },
    decode: (stored) => {
      const items: unknown[] = Array.isArray(stored) ? stored : JSON.parse(String(stored));
      // An element in JSON has a form that PostgreSQL's codec reads too.
      return items.map((item) => decode(of, "postgres", item));
    },
  };
}

function isScalar(value: unknown): boolean {
  return typeof value !== "object" || value instanceof Date || value instanceof Uint8Array;
}

function milliseconds(seconds: unknown): number {
  return Math.round(Number(seconds) * 1000);
}

function safeInteger(column: ColumnInfo, stored: unknown): number {
  const value = Number(stored);
  if (Number.isSafeInteger(value)) return value;
  throw unreadable(column, "is not an integer that a number holds exactly", "Declare it with fields.bigInteger().");
}

/** Text with no offset is in UTC, where `new Date()` would take the process's time zone. */
function instant(column: ColumnInfo, stored: unknown): Date {
  const text = String(stored);
  if (text.length === 24 && text[10] === "T" && text[23] === "Z") return new Date(text);
  const [, day, time = "00:00", offset = "Z"] = INSTANT.exec(text) ?? [];
  const date = new Date(`${day}T${time}${offset.length === 3 ? `${offset}:00` : offset}`);
  if (!Number.isNaN(date.getTime())) return date;
  throw unreadable(column, "is not a date and time", "Mend the row, or declare the column with fields.raw().");
}

function unreadable(column: ColumnInfo, problem: string, hint: string): IoliteError {
  return new IoliteError("IOLITE_ORM_VALUE_UNREADABLE", `A stored value of "${column.name}" ${problem}.`, { hint });
}
