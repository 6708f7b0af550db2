import { sql } from "kysely";
import type { Dialect } from "../ddl/table.ts";
import type { AnyRow } from "../model/info.ts";
import { decode } from "../values/codec.ts";
import { ALWAYS, allOf, anyOf, type Condition, NEVER, not } from "./condition.ts";
import { fetchRows } from "./fetch.ts";
import { canBeNull, type Sort, sortValueSql } from "./order.ts";
import type { QueryState } from "./state.ts";

/** A row's values for the terms of an order. An instant stays the database's text, which may be finer than a `Date`. */
export type Position = readonly unknown[];

export interface Batch {
  readonly rows: AnyRow[];
  positionOf(index: number): Position;
}

/** The rows that come after a position in a total order. */
export async function fetchAfter(state: QueryState, order: readonly Sort[], after?: Position): Promise<Batch> {
  const where = after ? allOf([state.where, afterCondition(order, after)]) : state.where;
  const { rows, stored, extrasAt, dialect } = await fetchRows({ ...state, order, where }, { sorts: order });
  return {
    rows,
    positionOf: (index) => order.map((sort, place) => positionValue(sort, dialect, stored[index]?.[extrasAt + place])),
  };
}

function positionValue({ column }: Sort, dialect: Dialect, stored: unknown): unknown {
  return column.kind === "dateTime" ? stored : decode(column, dialect, stored);
}

function afterCondition([sort, ...rest]: readonly Sort[], [value, ...values]: Position): Condition {
  if (!sort) return NEVER;
  const compare = (operator: string): Condition => ({
    kind: "sql",
    build(site, alias) {
      const parameter = sort.column.kind === "dateTime" ? sql.val(value) : site.value(sort.column, value);
      return sql`${sortValueSql(site, sort, alias)} ${sql.raw(operator)} ${parameter}`;
    },
  });
  const isNull: Condition = canBeNull(sort)
    ? { kind: "sql", build: (site, alias) => sql`${sortValueSql(site, sort, alias)} is null` }
    : NEVER;
  const later = afterCondition(rest, values);
  if (value === null) return anyOf([allOf([isNull, later]), sort.descending ? not(isNull) : NEVER]);
  // Written as a range and a refinement of it, so that an index can seek to the start.
  const operator = sort.descending ? "<" : ">";
  const onward = allOf([later === NEVER ? ALWAYS : compare(`${operator}=`), anyOf([compare(operator), later])]);
  return sort.descending ? onward : anyOf([onward, isNull]);
}
