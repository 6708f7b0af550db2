import { invalidArgument } from "../errors.ts";
import type { AnyRow, ColumnInfo, ModelInfo } from "../model/info.ts";
import { isPlainObject } from "../values/check.ts";
import { allOf, among, anyOf, type Condition, equals } from "./condition.ts";
import { applyOperator, checkedOperand, invalidFilter } from "./operators.ts";

/** A limit, offset or size, which goes into SQL only once it is known to be a whole number. */
export function wholeNumber(what: string, value: number, least = 0): number {
  if (Number.isSafeInteger(value) && value >= least) return value;
  throw invalidArgument(`${what} must be a whole number from ${least} up.`);
}

export function primaryKeyOf(model: ModelInfo): readonly ColumnInfo[] {
  if (model.primaryKey.length > 0) return model.primaryKey;
  throw invalidArgument(`${model.name} has no primary key, which this needs to tell its rows apart.`);
}

/** Matches the row whose primary key is one value. */
export function keyCondition(model: ModelInfo, key: unknown): Condition {
  const [column, second] = primaryKeyOf(model);
  if (!column || second) throw invalidFilter(`${model.name} has a key of several fields.`, "Give them as an object.");
  return applyOperator(model.name, column, "exact", checkedOperand(model.name, column, key));
}

/** Matches the rows that have the primary keys of these. */
export function keysCondition(model: ModelInfo, rows: readonly AnyRow[]): Condition {
  const columns = primaryKeyOf(model);
  const [only, second] = columns;
  if (only && !second) {
    const keys = rows.map((row) => row[only.name]);
    return among(only, keys);
  }
  return anyOf(rows.map((row) => allOf(columns.map((column) => equals(column, row[column.name])))));
}

/** A column's value from a row, or the value itself where a caller gave just that. */
export function valueIn(rowOrValue: unknown, column: ColumnInfo): unknown {
  return isPlainObject(rowOrValue) ? rowOrValue[column.name] : rowOrValue;
}

/** A list in pieces of at most `size`. */
export function* chunks<Item>(items: readonly Item[], size: number): Generator<Item[]> {
  for (let start = 0; start < items.length; start += size) yield items.slice(start, start + size);
}
