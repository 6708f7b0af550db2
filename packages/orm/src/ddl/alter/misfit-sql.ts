import { exactRange } from "../exact-numbers.ts";
import type { ColumnType } from "../table.ts";
import { familyOf, lengthOf, textForm } from "./conversions.ts";

/** A condition, for PostgreSQL or MariaDB, that holds where a value would not survive a change of type. */
export function misfitSql(value: string, from: ColumnType, to: ColumnType, postgres: boolean): string | undefined {
  if (from.type === "array" && to.type === "array") {
    const element = familyOf(from.of) === "text" ? "longtext CHARACTER SET utf8mb4" : "bigint";
    const items = postgres
      ? `unnest(${value}) AS items (item)`
      : `json_table(${value}, '$[*]' COLUMNS (item ${element} PATH '$')) AS items`;
    return `(SELECT count(*) FROM ${items} WHERE ${misfitSql("items.item", from.of, to.of, postgres)}) > 0`;
  }
  if (to.type === "binary") return `octet_length(${value}) > ${lengthOf(to)}`;
  if (to.type === "char") return `char_length(${postgres ? `${value}::text` : value}) > ${to.maxLength}`;
  if (from.type === "dateTime") {
    return postgres ? `(${value} AT TIME ZONE 'UTC')::time <> '00:00'` : `time(${value}) <> '00:00:00'`;
  }
  if (familyOf(from) === "number") return numberMisfit(value, from, to, postgres);
  const form = textForm(to);
  // Both databases refuse text that is no JSON.
  if (!form) return undefined;
  const range = exactRange(to);
  const outside = range ? outOfRange(toDecimal(value, range.places, postgres), to) : "FALSE";
  // `\z`, since MariaDB's `$` also matches before a final line break.
  const matches = postgres ? `${value} ~ '${form}'` : `${value} REGEXP '${form}\\\\z'`;
  return `CASE WHEN ${matches} THEN ${outside} ELSE TRUE END`;
}

function numberMisfit(column: string, from: ColumnType, to: ColumnType, postgres: boolean): string {
  const value = postgres && from.type === "boolean" ? `${column}::integer` : column;
  const toFloat = (sql: string) => (postgres ? `${sql}::float8` : `CAST(${sql} AS DOUBLE)`);
  if (to.type === "float") return `${toDecimal(toFloat(value), exactRange(from)?.places, postgres)} <> ${value}`;
  const rounded = toDecimal(value, exactRange(to)?.places, postgres);
  return `${from.type === "float" ? toFloat(rounded) : rounded} <> ${value} OR ${outOfRange(rounded, to)}`;
}

// By way of text, since PostgreSQL's own cast keeps only 15 of a float's digits.
function toDecimal(value: string, places: number | undefined, postgres: boolean): string {
  return postgres ? `round(${value}::text::numeric, ${places})` : `CAST(${value} AS DECIMAL(65, ${places}))`;
}

function outOfRange(value: string, type: ColumnType): string {
  const { min = 0n, max = 0n } = exactRange(type) ?? {};
  return `${value} <= ${min - 1n} OR ${value} >= ${max + 1n}`;
}
