import { sql } from "kysely";
import { MultipleRows } from "../errors.ts";
import type { AnyRow, ColumnInfo } from "../model/info.ts";
import { fetchRows } from "./fetch.ts";
import { reversed, totalOrder } from "./order.ts";
import { selectSql, sourceSql } from "./select-sql.ts";
import { ref, Site, type Sql } from "./site.ts";
import { isSliced, type QueryState } from "./state.ts";

export async function readAll(state: QueryState): Promise<AnyRow[]> {
  return (await fetchRows(state)).rows;
}

/** The one matching row, if there is one. */
export async function readOne(state: QueryState): Promise<AnyRow | null> {
  const { rows } = await fetchRows(state, { cap: 2 });
  if (rows.length > 1) throw new MultipleRows(state.model.name);
  return rows[0] ?? null;
}

export async function readFirst(state: QueryState): Promise<AnyRow | null> {
  return (await readAll({ ...state, limit: Math.min(state.limit ?? 1, 1) }))[0] ?? null;
}

export async function readLast(state: QueryState): Promise<AnyRow | null> {
  if (!isSliced(state)) return readFirst({ ...state, order: reversed(totalOrder(state)) });
  const count = await countRows(state);
  return count === 0 ? null : readFirst({ ...state, offset: state.offset + count - 1 });
}

/** Some columns of the matching rows, with nothing loaded onto them. */
export function readColumns(state: QueryState, columns: readonly ColumnInfo[]): Promise<AnyRow[]> {
  return readAll({ ...state, columns, loads: [], counts: [] });
}

export async function anyRow(state: QueryState): Promise<boolean> {
  const site = new Site(state);
  const list = state.distinct ? ownColumns(state) : sql`1`;
  return (await site.select(selectSql(site, state, list, 1))).length > 0;
}

export async function countRows(state: QueryState): Promise<number> {
  const site = new Site(state);
  const [row] = await site.select(sql`select count(*) ${rowsSql(site, state)}`);
  return Number(row?.[0]);
}

/** The FROM and WHERE of what an aggregate sums up. A slice, a lock or `distinct` applies first, in a subquery. */
export function rowsSql(site: Site, state: QueryState): Sql {
  if (!isSliced(state) && !state.distinct && !state.lock) return sourceSql(site, state);
  const list = ownColumns(state.distinct ? state : { ...state, columns: state.model.columns });
  return sql`from (${selectSql(site, state, list)}) as ${sql.id(state.model.table)}`;
}

function ownColumns({ model, columns }: QueryState): Sql {
  return sql.join(columns.map((column) => ref(model.table, column)));
}
