import { plainDecimal } from "../../values/decimal.ts";
import { exactRange, fitsExactly } from "../exact-numbers.ts";
import { isValueOf } from "../literal-sql.ts";
import { fromSqliteDecimal, isTextDecimal, toSqliteDecimal } from "../sqlite-decimal.ts";
import type { ColumnType } from "../table.ts";
import { typeName } from "../type-sql.ts";
import { familyOf, isWidening, lengthOf, textForm } from "./conversions.ts";

type Stored = string | number | bigint | Uint8Array;

/** Tells whether a change of type leaves every stored value right as it is. */
export function isPlainCopy(from: ColumnType, to: ColumnType): boolean {
  if (typeName(from) === typeName(to)) return true;
  const encoded = (type: ColumnType) => type.type === "decimal" && isTextDecimal(type);
  if (encoded(from) || encoded(to) || to.type === "dateTime") return false;
  return isWidening(from, to) && !(from.type === "decimal" && to.type === "text");
}

/** What SQLite stores for a value once its column has a new type, or null if something would be lost. */
export function convertStored(stored: Stored, from: ColumnType, to: ColumnType): Stored | null {
  if (stored instanceof Uint8Array) return to.type === "binary" && stored.length <= lengthOf(to) ? stored : null;
  const text = asText(stored, from);
  if (to.type === "json" || to.type === "array") return isJsonOf(text, to) ? text : null;
  if (to.type === "dateTime") return isValueOf(text, from) ? `${text}T00:00:00.000Z` : null;
  if (from.type === "dateTime") return text.endsWith("T00:00:00.000Z") ? text.slice(0, 10) : null;
  if (to.type === "float") return plainDecimal(Number(text)) === withoutTrailingZeros(text) ? Number(text) : null;
  if (!exactRange(to)) return isValueOf(text, to) ? text : null;
  if (familyOf(from) === "text" && !new RegExp(textForm(to) ?? "").test(text)) return null;
  if (!fitsExactly(text, to)) return null;
  return to.type === "decimal" ? toSqliteDecimal(text, to) : BigInt(withoutTrailingZeros(text));
}

function asText(stored: string | number | bigint, type: ColumnType): string {
  if (type.type === "decimal") {
    // Another program may have stored more places than the type has. They are data too.
    const surplus = typeof stored === "number" && !fitsExactly(plainDecimal(stored), type);
    if (!surplus) return fromSqliteDecimal(stored, type);
  }
  return typeof stored === "number" ? plainDecimal(stored) : String(stored);
}

function withoutTrailingZeros(decimal: string): string {
  return decimal.includes(".") ? decimal.replace(/\.?0*$/, "") : decimal;
}

function isJsonOf(text: string, type: ColumnType): boolean {
  try {
    return isValueOf(JSON.parse(text), type);
  } catch {
    return false;
  }
}
