import type { ColumnInfo, RelationInfo } from "../model/info.ts";
import type { Site, Sql } from "./site.ts";

export type Comparison = "=" | ">" | ">=" | "<" | "<=";

/** A checked filter. Its logic has two values: a comparison with a null is false, and its negation true. */
export type Condition =
  | { readonly kind: "and" | "or"; readonly of: readonly Condition[] }
  | { readonly kind: "not"; readonly of: Condition }
  | { readonly kind: "null"; readonly column: ColumnInfo }
  | { readonly kind: "compare"; readonly column: ColumnInfo; readonly operator: Comparison; readonly value: unknown }
  | { readonly kind: "in"; readonly column: ColumnInfo; readonly values: readonly unknown[] }
  | ({ readonly kind: "text"; readonly column: ColumnInfo; readonly text: string } & TextMatch)
  /** An array holds each of some elements. */
  | { readonly kind: "holds"; readonly column: ColumnInfo; readonly elements: readonly unknown[] }
  /** Some related row meets a condition. */
  | { readonly kind: "related"; readonly relation: RelationInfo; readonly where: Condition }
  /** The link that led to the row meets a condition. */
  | { readonly kind: "link"; readonly where: Condition }
  | { readonly kind: "sql"; build(site: Site, alias: string): Sql };

export interface TextMatch {
  readonly match: "whole" | "start" | "end" | "part";
  readonly anyCase: boolean;
}

export const ALWAYS: Condition = { kind: "and", of: [] };
export const NEVER: Condition = { kind: "or", of: [] };

/** Constants are folded away, so that a filter which says nothing is `ALWAYS` itself. */
export function allOf(conditions: readonly Condition[]): Condition {
  return join("and", conditions, ALWAYS, NEVER);
}

export function anyOf(conditions: readonly Condition[]): Condition {
  return join("or", conditions, NEVER, ALWAYS);
}

export function not(condition: Condition): Condition {
  if (condition === ALWAYS || condition === NEVER) return condition === ALWAYS ? NEVER : ALWAYS;
  return condition.kind === "not" ? condition.of : { kind: "not", of: condition };
}

export function equals(column: ColumnInfo, value: unknown): Condition {
  return value === null ? { kind: "null", column } : { kind: "compare", column, operator: "=", value };
}

export function among(column: ColumnInfo, values: readonly unknown[]): Condition {
  // The databases have no common way to send a list of documents.
  if (values.length < 2 || column.kind === "json" || column.kind === "raw" || column.of) {
    return anyOf(values.map((value) => equals(column, value)));
  }
  return { kind: "in", column, values };
}

function join(kind: "and" | "or", conditions: readonly Condition[], neutral: Condition, final: Condition): Condition {
  if (conditions.includes(final)) return final;
  const of = conditions.filter((condition) => condition !== neutral);
  return of.length > 1 ? { kind, of } : (of[0] ?? neutral);
}
