import type { AnyRow, ColumnInfo, ModelInfo } from "@iolite/orm";
import { fromText, toText, Unreadable } from "./text.ts";

/**
 * A row's primary key as one segment of a path. It has no dot, slash or percent sign, which browsers and proxies
 * rewrite: other bytes are `~` and two hexadecimal digits, a lone `~` is the empty text, and commas part the columns.
 */
export function keyOf(model: ModelInfo, row: AnyRow): string {
  return model.primaryKey.map((column) => encodeKey(column, row[column.name])).join(",");
}

/** The filter for the row that a key names, unless it is no key of this model. */
export function keyFilter(model: ModelInfo, key: string): AnyRow | undefined {
  const parts = key.split(",");
  if (parts.length !== model.primaryKey.length) return undefined;
  const values = model.primaryKey.map((column, index) => [column.name, decodeKey(column, parts[index] ?? "")] as const);
  if (values.some(([, value]) => value instanceof Unreadable)) return undefined;
  return Object.fromEntries(values.map(([name, exact]) => [name, { exact }]));
}

/** One column's value in the same form, which also survives a form's round trip whatever characters it has. */
export function encodeKey(column: ColumnInfo, value: unknown): string {
  const escaped = (other: string) => Buffer.from(other).toString("hex").replace(/../g, "~$&");
  return toText(column, value).replace(/[^\w-]+/g, escaped) || "~";
}

export function decodeKey(column: ColumnInfo, encoded: string): unknown {
  try {
    return fromText(column, encoded === "~" ? "" : decodeURIComponent(encoded.replaceAll("~", "%")));
  } catch {
    return new Unreadable("Expected one of the rows on offer.");
  }
}
