import { ormSettings } from "@iolite/orm-settings";
import { IoliteError } from "@iolite/types";
import { type Expression, isExpression, type RawBuilder, sql } from "kysely";
import type { Dialect } from "../ddl/table.ts";
import { InvalidRow } from "../errors.ts";
import type { ColumnInfo } from "../model/info.ts";
import { expected, typeCheckOf } from "../values/check.ts";
import { fromUnits, placesOf, toUnits } from "../values/decimal.ts";
import { Fault, WrongType } from "../values/fault.ts";
import { INTEGER_RANGES } from "../values/write-check.ts";
import {
  ALWAYS,
  allOf,
  among,
  anyOf,
  type Comparison,
  type Condition,
  equals,
  NEVER,
  not,
  type TextMatch,
} from "./condition.ts";
import { ref } from "./site.ts";

/** An operator for the `filterOperators` setting. Kysely's `sql` tag sends `value` as a parameter. */
export type CustomOperator<Value = never> = (
  column: RawBuilder<unknown>,
  value: Value,
  context: { readonly dialect: Dialect; readonly field: ColumnInfo },
) => Expression<unknown>;

const ORDERINGS = new Map<string, Comparison>(Object.entries({ gt: ">", gte: ">=", lt: "<", lte: "<=" } as const));

const TEXT_MATCHES = new Map<string, TextMatch>([
  ["iexact", { match: "whole", anyCase: true }],
  ["contains", { match: "part", anyCase: false }],
  ["icontains", { match: "part", anyCase: true }],
  ["startsWith", { match: "start", anyCase: false }],
  ["istartsWith", { match: "start", anyCase: true }],
  ["endsWith", { match: "end", anyCase: false }],
  ["iendsWith", { match: "end", anyCase: true }],
]);

/** The condition that one operator puts on a column. `model` is the name that errors give. */
export function applyOperator(model: string, column: ColumnInfo, operator: string, given: unknown): Condition {
  const operand = (value: unknown) => checkedOperand(model, column, value);
  const refuse = (problem: string) => invalidFilter(`${model}.${column.name} ${problem}.`);
  if (given === undefined) throw undefinedValue(model, column.name);
  const isNull: Condition = { kind: "null", column };
  const isText = column.type.type === "char" || column.type.type === "text";

  if (operator === "exact") return given === null ? isNull : compare(column, "=", operand(given));
  if (operator === "in") {
    if (!Array.isArray(given)) throw refuse('needs an array for "in"');
    const values = Array.from(given, (value) => (value === null ? null : operand(value)));
    const possible = values.filter((value) => value !== null && fits(column, value));
    return anyOf([among(column, possible), values.includes(null) ? isNull : NEVER]);
  }
  if (operator === "isNull" || operator === "isEmpty") {
    if (typeof given !== "boolean") throw refuse(`needs true or false for "${operator}"`);
    const empties = column.kind === "json" ? ["", [], {}] : column.of ? [[]] : isText ? [""] : [];
    const condition = operator === "isNull" ? isNull : anyOf([isNull, among(column, empties)]);
    return given ? condition : not(condition);
  }

  const ordering = isOrdered(column) ? ORDERINGS.get(operator) : undefined;
  if (ordering) return compare(column, ordering, operand(given));
  if (operator === "range" && isOrdered(column)) {
    if (!Array.isArray(given) || given.length !== 2) throw refuse('needs two values for "range"');
    return allOf([compare(column, ">=", operand(given[0])), compare(column, "<=", operand(given[1]))]);
  }
  const match = isText ? TEXT_MATCHES.get(operator) : undefined;
  if (match) {
    // A part of an IP address is no IP address, so this is checked as plain text.
    const text = String(
      checkedOperand(model, column.kind === "ipAddress" ? { ...column, kind: "text" } : column, given),
    );
    return text === "" && match.match !== "whole" ? not(isNull) : { kind: "text", column, text, ...match };
  }
  const elements = operator === "contains" && column.of ? operand(given) : undefined;
  if (Array.isArray(elements)) {
    return fits(column, elements) ? allOf([not(isNull), { kind: "holds", column, elements }]) : NEVER;
  }

  const { filterOperators } = ormSettings;
  if (!Object.hasOwn(filterOperators, operator)) throw refuse(`has no operator ${JSON.stringify(operator)}`);
  // The setting leaves the parameters' types to whoever writes the operator.
  const custom = filterOperators[operator] as CustomOperator<unknown>;
  return {
    kind: "sql",
    build({ dialect }, alias) {
      const expression = custom(ref(alias, column), given, { dialect, field: column });
      if (isExpression(expression)) return sql`(${expression})`;
      throw invalidFilter(`The operator "${operator}" must return a Kysely expression, as the sql tag makes.`);
    },
  };
}

/** Tells whether a column's values have an order on which the databases agree. */
export function isOrdered({ type }: ColumnInfo): boolean {
  return type.type !== "json" && type.type !== "array";
}

/** A value of the wrong type is the program's mistake. A malformed one, such as a bad UUID, mostly came from a caller. */
export function checkedOperand(model: string, column: ColumnInfo, given: unknown): unknown {
  if (given === undefined) throw undefinedValue(model, column.name);
  const value = given === null ? expected("a value, not null") : typeCheckOf(column)(given);
  if (!(value instanceof Fault)) return value;
  if (value instanceof WrongType) throw invalidFilter(`${model}.${column.name} was given the wrong type. ${value.msg}`);
  throw new InvalidRow(model, [{ loc: [column.name], type: value.type, msg: value.msg }]);
}

export function invalidFilter(problem: string, hint?: string): IoliteError {
  return new IoliteError("IOLITE_ORM_FILTER_INVALID", problem, { hint });
}

export function undefinedValue(model: string, name: string): IoliteError {
  return invalidFilter(`${model}.${name} is undefined in a filter.`, "Leave the key out, or use null to match nulls.");
}

/** Tells whether a column could hold a value. A lone integer needs no such test, since it is compared in 64 bits. */
function fits({ type, of }: ColumnInfo, value: unknown): boolean {
  if (of && Array.isArray(value)) {
    const [least, most] = INTEGER_RANGES[of.type.type] ?? [];
    if (least === undefined || most === undefined) return value.every((element) => fits(of, element));
    return value.every((element) => element >= least && element <= most);
  }
  if (type.type !== "decimal") return true;
  const units = toUnits(String(value), type.decimalPlaces);
  return placesOf(String(value)) <= type.decimalPlaces && (units < 0n ? -units : units) < 10n ** BigInt(type.maxDigits);
}

/** A decimal that the column could not hold is swapped for one that it could, so that no database has to round. */
function compare(column: ColumnInfo, operator: Comparison, value: unknown): Condition {
  const { type } = column;
  if (operator === "=") return fits(column, value) ? equals(column, value) : NEVER;
  if (type.type !== "decimal" || fits(column, value)) return { kind: "compare", column, operator, value };
  const [negative, above] = [String(value).startsWith("-"), operator.startsWith(">")];
  const cut = fromUnits(toUnits(String(value), type.decimalPlaces), type.decimalPlaces);
  if (!fits(column, cut)) return allOf([not({ kind: "null", column }), negative === above ? ALWAYS : NEVER]);
  // Cutting moved the value towards zero.
  return { kind: "compare", column, operator: above ? (negative ? ">=" : ">") : negative ? "<" : "<=", value: cut };
}
