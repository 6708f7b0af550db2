import { sql } from "kysely";
import { invalidArgument } from "../errors.ts";
import type { ColumnInfo, RelationInfo } from "../model/info.ts";
import { ALWAYS } from "./condition.ts";
import { relatedRowsSql } from "./condition-sql.ts";
import { isOrdered } from "./operators.ts";
import { columnOf, relationOf, type Shape } from "./parse-filter.ts";
import { NOTHING, ref, type Site, type Sql } from "./site.ts";
import type { Count, QueryState } from "./state.ts";

/** The name under which a many-to-many relation's links are joined to a query's own table. */
export const LINKS = "_link";

/** One term of an order. */
export interface Sort {
  readonly column: ColumnInfo;
  readonly descending: boolean;
  /** The relations that lead to the column, each to at most one row. */
  readonly path: readonly RelationInfo[];
  readonly count?: Count;
  /** True for a column of the joined links. */
  readonly onLink?: boolean;
}

export function parseOrder(shape: Shape, terms: readonly string[], counts: readonly Count[] = []): Sort[] {
  return terms.map((term) => {
    if (typeof term !== "string") throw invalidArgument('An order is made of strings, such as "-price".');
    const descending = term.startsWith("-");
    const names = term.slice(descending ? 1 : 0).split(".");
    const last = names.pop();
    const count = names.length === 0 ? counts.find(({ column }) => column.name === last) : undefined;
    if (count) return { column: count.column, descending, path: [], count };
    const path: RelationInfo[] = [];
    for (const name of names) path.push(relationOf(path.at(-1)?.target ?? shape, name));
    const column = columnOf(path.at(-1)?.target ?? shape, last);
    if (path.some(({ many }) => many)) {
      throw invalidArgument(`"${term}" has many values for each ${shape.name}.`, "Order by a count from withCount().");
    }
    if (!isOrdered(column)) throw invalidArgument(`${shape.name} cannot be ordered by "${term}", which has no order.`);
    return { column, descending, path };
  });
}

/** The order that was asked for, or else the model's. */
export function askedOrder(state: QueryState): readonly Sort[] {
  if (state.order) return state.order;
  const { ordering } = state.model.definition;
  return ordering.length === 0 || state.distinct ? [] : parseOrder(state.model, ordering);
}

/** That order with its ties broken, so that every database gives the same rows for a slice. */
export function totalOrder(state: QueryState): Sort[] {
  const { model, distinct, columns } = state;
  const order = [...askedOrder(state)];
  if (distinct && !order.every(({ column, path }) => path.length === 0 && columns.includes(column))) {
    throw invalidArgument(`A distinct query on ${model.name} can be ordered only by the fields that it reads.`);
  }
  // Following the last term lets one index serve, and puts the newest of equal rows first in a descending list.
  const descending = order.at(-1)?.descending ?? false;
  const add = (keys: readonly ColumnInfo[], onLink: boolean) => {
    for (const column of keys) {
      if (order.some((sort) => sort.column === column && sort.path.length === 0)) continue;
      order.push({ column, descending, path: [], onLink });
    }
  };
  const linkKey = distinct ? [] : (state.parent?.relation.through?.model.primaryKey ?? []);
  const anyOrdered = () => columns.filter((column) => distinct || (isOrdered(column) && column.kind !== "raw"));
  if (linkKey.length > 0) add(linkKey, true);
  else add(distinct || model.primaryKey.length === 0 ? anyOrdered() : model.primaryKey, false);
  return order;
}

export function reversed(order: readonly Sort[]): Sort[] {
  return order.map((sort) => ({ ...sort, descending: !sort.descending }));
}

export function canBeNull({ column, path }: Sort): boolean {
  return column.null || path.length > 0;
}

export function countSql(site: Site, { relation, where }: Count, alias: string): Sql {
  return sql`(select count(*) ${relatedRowsSql(site, relation, alias, where)})`;
}

/** The value that a term sorts by. */
export function sortValueSql(site: Site, sort: Sort, alias: string): Sql {
  if (sort.count) return countSql(site, sort.count, alias);
  const [relation, ...path] = sort.path;
  if (!relation) return ref(sort.onLink ? LINKS : alias, sort.column);
  const inner = site.alias();
  return sql`(select ${sortValueSql(site, { ...sort, path }, inner)} ${relatedRowsSql(site, relation, alias, ALWAYS, inner)})`;
}

/** A null counts as larger than any value, as on PostgreSQL. */
export function orderSql(site: Site, order: readonly Sort[], alias: string): Sql {
  if (order.length === 0) return NOTHING;
  const terms = order.map((sort) => {
    const value = sortValueSql(site, sort, alias);
    const term = sort.descending ? sql`${value} desc` : value;
    if (site.dialect === "postgres" || !canBeNull(sort)) return term;
    if (site.dialect === "sqlite") return sort.descending ? sql`${term} nulls first` : sql`${term} nulls last`;
    return sort.descending ? sql`${value} is not null, ${term}` : sql`${value} is null, ${term}`;
  });
  return sql` order by ${sql.join(terms)}`;
}
