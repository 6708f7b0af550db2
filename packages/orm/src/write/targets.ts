/* Which rows an update or a delete reaches. */
import { IoliteError } from "@iolite/types";
import { sql } from "kysely";
import { invalidArgument } from "../errors.ts";
import type { AnyRow } from "../model/info.ts";
import { chunks, keysCondition, primaryKeyOf } from "../query/arguments.ts";
import { ALWAYS, allOf, type Condition } from "../query/condition.ts";
import { readAll } from "../query/read.ts";
import { fullCondition, selectSql } from "../query/select-sql.ts";
import { ref } from "../query/site.ts";
import { besides, isSliced, type QueryState } from "../query/state.ts";

export function assertFiltered(state: QueryState, method: string): void {
  if (state.distinct) throw invalidArgument(`A distinct query cannot ${method}, since its rows stand for several.`);
  if (state.where !== ALWAYS || state.parent || state.limit !== undefined || state.everyRow) return;
  throw new IoliteError("IOLITE_ORM_UNFILTERED", `This would ${method} every ${state.model.name}.`, {
    hint: `Add a filter, or say so with everyRow().${method}().`,
  });
}

/** The query as a condition on its table alone, since not every database lets a write have a join or a limit. */
export function targetCondition(state: QueryState): Condition {
  const isJoined = state.parent?.relation.through !== undefined;
  if (!isJoined && !isSliced(state) && !state.lock) return fullCondition(state);
  const key = primaryKeyOf(state.model);
  const chosen: Condition = {
    kind: "sql",
    build(site, alias) {
      const list = (name: string) => sql.join(key.map((column) => ref(name, column)));
      // MariaDB takes a limit in such a subquery only inside a further one.
      return sql`(${list(alias)}) in (select * from (${selectSql(site, state, list(state.model.table))}) as chosen)`;
    },
  };
  // The filter is repeated, so that a row which another transaction has just changed is judged again.
  return isJoined ? chosen : allOf([fullCondition(state), chosen]);
}

/** Reads and locks the whole rows that a write is about to reach. */
export function lockTargets(state: QueryState, limit?: number): Promise<AnyRow[]> {
  const { model } = state;
  const lock = { ...state.lock, keepsKey: true };
  return readAll(besides(state, model, { where: targetCondition(state), lock, limit }));
}

/** Conditions that together match some rows by their keys, each small enough for one statement. */
export function keyConditions(state: QueryState, rows: readonly AnyRow[]): Condition[] {
  const size = state.model.primaryKey.length > 1 ? 500 : 50_000;
  return Array.from(chunks(rows, size), (chunk) => keysCondition(state.model, chunk));
}

/** Reads rows again by their keys. */
export async function reread(state: QueryState, rows: readonly AnyRow[]): Promise<AnyRow[]> {
  const found: AnyRow[][] = [];
  for (const where of keyConditions(state, rows)) found.push(await readAll(besides(state, state.model, { where })));
  return found.flat();
}

/** A row that was just written, in the shape that the query gives: narrowed, counted and with its relations. */
export async function shapedLike(state: QueryState, row: AnyRow): Promise<AnyRow> {
  const { model, columns, loads, counts } = state;
  const parent = state.parent?.relation.through?.embedAs === undefined ? undefined : state.parent;
  if (columns === model.columns && loads.length + counts.length === 0 && !parent) return row;
  const where = keysCondition(model, [row]);
  return (await readAll(besides(state, model, { where, columns, loads, counts, parent })))[0] ?? row;
}
