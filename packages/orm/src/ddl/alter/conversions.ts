import { exactRange, isExact } from "../exact-numbers.ts";
import { TEXT_FORMS } from "../literal-sql.ts";
import type { ColumnType } from "../table.ts";
import { typeName } from "../type-sql.ts";

/** Types that hold the same sort of thing. */
export function familyOf(type: ColumnType): string {
  // A duration's number is not the one that programs read, so no other number means the same.
  if ((isExact(type) && type.type !== "duration") || type.type === "float") return "number";
  if (type.type === "char") return "text";
  return type.type === "dateTime" ? "date" : type.type;
}

/** Tells whether a column's values can be carried from one type to another and back, alike on every database. */
export function isConvertible(from: ColumnType, to: ColumnType): boolean {
  if (typeName(from) === typeName(to)) return true;
  if (from.type === "array" && to.type === "array") {
    const both = (...types: string[]) => types.includes(from.of.type) && types.includes(to.of.type);
    return both("char", "text") || both("smallInteger", "integer");
  }
  if (familyOf(from) === familyOf(to)) return from.type !== "raw";
  const other = familyOf(from) === "text" ? to : familyOf(to) === "text" ? from : undefined;
  return other !== undefined && (other.type === "json" || textForm(other) !== undefined);
}

/** Tells whether every value of one type is a value of a convertible other, so that no row needs checking. */
export function isWidening(from: ColumnType, to: ColumnType): boolean {
  if (typeName(from) === typeName(to) || to.type === "text") return true;
  if (from.type === "array" && to.type === "array") return isWidening(from.of, to.of);
  const [narrow, wide] = [exactRange(from), exactRange(to)];
  if (narrow && wide) return narrow.min >= wide.min && narrow.max <= wide.max && narrow.places <= wide.places;
  if (from.type === "date" && to.type === "dateTime") return true;
  return from.type === to.type && lengthOf(from) <= lengthOf(to);
}

export function lengthOf(type: ColumnType): number {
  return ("maxLength" in type && type.maxLength) || Infinity;
}

/** The pattern of text that stands for a value of the type. `"007"` is not a number's, as its zeros would be lost. */
export function textForm(type: ColumnType): string | undefined {
  if (type.type === "uuid" || type.type === "date" || type.type === "time") return TEXT_FORMS[type.type];
  const range = type.type === "boolean" || type.type === "duration" ? undefined : exactRange(type);
  if (!range) return undefined;
  const fraction = range.places ? `([.][0-9]{1,${range.places}})?` : "";
  return `^-?(0|[1-9][0-9]{0,${String(range.max).length - 1}})${fraction}$`;
}
