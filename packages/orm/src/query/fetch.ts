import { ormSettings } from "@iolite/orm-settings";
import { sql } from "kysely";
import type { Dialect } from "../ddl/table.ts";
import { invalidArgument } from "../errors.ts";
import type { AnyRow, ColumnInfo, ModelInfo } from "../model/info.ts";
import { decode, identityOf } from "../values/codec.ts";
import { planned } from "../values/planned.ts";
import { countSql, LINKS, type Sort, sortValueSql } from "./order.ts";
import { rowBuilder } from "./row-builder.ts";
import { selectPerParentSql, selectSql } from "./select-sql.ts";
import { ref, Site, type Sql } from "./site.ts";
import { besides, isSliced, type Load, type QueryState } from "./state.ts";

interface FetchOptions {
  /** The most rows to read, where any of them will do. */
  readonly cap?: number;
  /** Also reads the values that these terms sort by. */
  readonly sorts?: readonly Sort[];
  /** Also reads the key of each row's parent, and slices each parent's rows on their own. */
  readonly perParent?: boolean;
}

export interface Fetched {
  readonly rows: AnyRow[];
  /** As the driver gave them. What `sorts` or `perParent` asked for starts at `extrasAt`. */
  readonly stored: readonly (readonly unknown[])[];
  readonly extrasAt: number;
  readonly dialect: Dialect;
}

const columnListsOf = planned((_columns: readonly ColumnInfo[]): Partial<Record<Dialect, Sql>> => ({}));

/** Runs a query, and loads its relations. */
export async function fetchRows(state: QueryState, options: FetchOptions = {}): Promise<Fetched> {
  const { model, columns, counts, loads, parent } = state;
  const site = new Site(state);
  const { dialect } = site;
  const through = parent?.relation.through;
  const embedded = through?.embedAs === undefined || state.distinct ? undefined : { ...through, name: through.embedAs };
  if (state.distinct && (counts.length > 0 || !loads.every(({ relation }) => columns.includes(relation.column)))) {
    throw invalidArgument(
      `A distinct query on ${model.name} can count no relation, and load only by keys that it reads.`,
    );
  }

  const more = counts.map((count) => countSql(site, count, model.table));
  const embeddedAt = columns.length + more.length;
  for (const column of embedded?.model.columns ?? []) more.push(ref(LINKS, column));
  const keyPlaces = loads.map(({ relation }) => {
    const place = columns.indexOf(relation.column);
    return place >= 0 ? place : columns.length + more.push(ref(model.table, relation.column)) - 1;
  });
  const extrasAt = columns.length + more.length;
  for (const sort of options.sorts ?? []) more.push(sortValueSql(site, sort, model.table));
  const parentKey =
    options.perParent &&
    parent &&
    (through ? ref(LINKS, through.near) : ref(model.table, parent.relation.targetColumn));
  if (parentKey) more.push(parentKey);

  const statement =
    parentKey && isSliced(state)
      ? selectPerParentSql(site, state, [...columns.map((column) => ref(model.table, column)), ...more], parentKey)
      : selectSql(site, state, sql.join([columnList(site, model, columns), ...more]), options.cap);
  const stored = await site.select(statement);

  const build = rowBuilder(model, columns, dialect);
  const buildLink = embedded && rowBuilder(embedded.model, embedded.model.columns, dialect);
  const rows = stored.map((values) => {
    const row = build(values, 0);
    for (let index = 0; index < counts.length; index++) {
      row[counts[index]?.column.name ?? ""] = Number(values[columns.length + index]);
    }
    if (embedded && buildLink) row[embedded.name] = buildLink(values, embeddedAt);
    return row;
  });
  if (loads.length > 0 && rows.length > 0) {
    await loadAll(state, rows, (load, index) =>
      stored.map((values) => decode(load.relation.column, dialect, values[keyPlaces[index] ?? 0])),
    );
  }
  return { rows, stored, extrasAt, dialect };
}

/** The columns are quoted once, since they are most of a usual statement. */
function columnList(site: Site, model: ModelInfo, columns: readonly ColumnInfo[]): Sql {
  const lists = columnListsOf(columns);
  const list =
    lists[site.dialect] ?? sql.raw(site.compile(sql.join(columns.map((each) => ref(model.table, each)))).sql);
  lists[site.dialect] = list;
  return list;
}

async function loadAll(state: QueryState, rows: AnyRow[], keysOf: (load: Load, index: number) => unknown[]) {
  const { loads } = state;
  const results: unknown[][] = [];
  const queue = loads.entries();
  const work = async () => {
    for (const [index, load] of queue) results[index] = await loadRelation(state, load, keysOf(load, index));
  };
  const workers = loads.length > 1 && ormSettings.ormConcurrencyEnabled ? ormSettings.ormConcurrencyLimit : 1;
  await Promise.all(Array.from({ length: Math.min(workers, loads.length) }, work));
  // Attached in the order asked for, whichever statement came back first.
  for (const [index, { relation }] of loads.entries()) {
    for (const [place, row] of rows.entries()) row[relation.name] = results[index]?.[place];
  }
}

/** What a relation holds for each of some keys, from one statement. */
async function loadRelation(
  owner: QueryState,
  { relation, query }: Load,
  keys: readonly unknown[],
): Promise<unknown[]> {
  const wanted = new Map(keys.map((key) => [identityOf(key), key]));
  wanted.delete(null);
  const groups = new Map<unknown, AnyRow[]>();
  if (wanted.size > 0) {
    const state: QueryState = {
      ...query,
      using: query.using ?? besides(owner, query.model).using,
      schema: query.schema ?? owner.schema,
      parent: { relation, keys: [...wanted.values()] },
    };
    const { rows, stored, extrasAt, dialect } = await fetchRows(state, { perParent: true });
    for (const [index, row] of rows.entries()) {
      const key = identityOf(decode(relation.column, dialect, stored[index]?.[extrasAt]));
      const group = groups.get(key);
      if (group) group.push(row);
      else groups.set(key, [row]);
    }
  }
  return keys.map((key) => {
    const group = groups.get(identityOf(key));
    return relation.many ? (group ?? []) : (group?.[0] ?? null);
  });
}
