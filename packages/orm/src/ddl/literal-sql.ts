import { IoliteError } from "@iolite/types";
import { fitsExactly, isExact } from "./exact-numbers.ts";
import { toSqliteDecimal } from "./sqlite-decimal.ts";
import type { ColumnType, Json } from "./table.ts";
import { quoteText, type Target } from "./target.ts";
import { typeName, typeSql } from "./type-sql.ts";

/** The only way in which each of these types is written as text. Every database's regular expressions read these. */
export const TEXT_FORMS = {
  uuid: "^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$",
  date: "^[0-9]{4}-[0-9]{2}-[0-9]{2}$",
  time: "^([01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9]$",
} as const;

/** Tells whether a column of the type holds the constant as it is. */
export function isValueOf(value: Json, type: ColumnType): boolean {
  if (type.type === "json" || type.type === "raw") return true;
  if (type.type === "boolean") return typeof value === "boolean";
  if (type.type === "float") return Number.isFinite(value);
  if (type.type === "array") return Array.isArray(value) && value.every((v) => v === null || isValueOf(v, type.of));
  if (isExact(type)) return typeof value !== "object" && fitsExactly(String(value), type);
  if (typeof value !== "string") return false;
  switch (type.type) {
    case "char":
      return [...value].length <= type.maxLength;
    case "binary":
      return /^([0-9a-f]{2})*$/i.test(value) && value.length / 2 <= (type.maxLength ?? Infinity);
    case "dateTime":
      return /T.*(Z|[+-]\d\d:\d\d)$/.test(value) && isDay(value.slice(0, 10)) && !Number.isNaN(Date.parse(value));
    case "date":
      return isDay(value);
    case "uuid":
    case "time":
      return new RegExp(TEXT_FORMS[type.type]).test(value);
    default:
      return true;
  }
}

/** A constant as SQL, in the form in which the database stores its type. */
export function literalSql(value: Json, type: ColumnType, target: Target): string {
  const { dialect } = target;
  if (value === null) return "NULL";
  if (!isValueOf(value, type)) {
    throw new IoliteError("IOLITE_COLUMN_VALUE_INVALID", `${JSON.stringify(value)} is no ${typeName(type)}.`, {
      hint: "Give a default that the column can hold.",
    });
  }
  if (type.type === "array" && dialect === "postgres" && Array.isArray(value)) {
    const items = value.map((item) => literalSql(item, type.of, target));
    return `(ARRAY[${items.join(", ")}]::${typeSql(type, dialect)})`;
  }
  if (type.type === "json" || typeof value === "object") return quoteText(JSON.stringify(value), target);
  if (typeof value === "boolean") return dialect === "postgres" ? String(value) : String(Number(value));
  const text = String(value);
  if (type.type === "binary") return dialect === "postgres" ? quoteText(`\\x${text}`, target) : `X'${text}'`;
  if (type.type === "dateTime") {
    const instant = new Date(text).toISOString();
    return quoteText(dialect === "mysql" ? instant.replace("T", " ").slice(0, -1) : instant, target);
  }
  if (type.type === "decimal" && dialect === "sqlite") {
    const stored = toSqliteDecimal(text, type);
    return typeof stored === "string" ? quoteText(stored, target) : text;
  }
  return isExact(type) || typeof value === "number" ? text : quoteText(text, target);
}

function isDay(text: string): boolean {
  return new RegExp(TEXT_FORMS.date).test(text) && new Date(text).toJSON()?.startsWith(text) === true;
}
