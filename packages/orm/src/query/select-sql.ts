import { IoliteError } from "@iolite/types";
import { sql } from "kysely";
import { ALWAYS, allOf, among, type Condition } from "./condition.ts";
import { conditionSql, linkJoinSql } from "./condition-sql.ts";
import { askedOrder, LINKS, orderSql, totalOrder } from "./order.ts";
import { NOTHING, type Site, type Sql } from "./site.ts";
import { isSliced, type QueryState } from "./state.ts";

/** A query's filter, with the tie to its parent rows. */
export function fullCondition({ where, parent }: QueryState): Condition {
  if (!parent) return where;
  const { through, targetColumn } = parent.relation;
  const tie: Condition = through
    ? { kind: "link", where: among(through.near, parent.keys) }
    : among(targetColumn, parent.keys);
  return allOf([tie, where]);
}

export function whereSql(site: Site, condition: Condition, alias: string): Sql {
  return condition === ALWAYS ? NOTHING : sql` where ${conditionSql(site, condition, alias, LINKS)}`;
}

/** A query's FROM and WHERE. */
export function sourceSql(site: Site, state: QueryState): Sql {
  const { model, parent } = state;
  const join = parent ? linkJoinSql(site, parent.relation, model.table, LINKS) : NOTHING;
  return sql`from ${site.table(model)}${join}${whereSql(site, fullCondition(state), model.table)}`;
}

/** A whole SELECT of some expressions. `cap` is a limit for which any of the rows will do. */
export function selectSql(site: Site, state: QueryState, list: Sql, cap?: number): Sql {
  const sorted =
    isSliced(state) || (cap === undefined && (state.parent?.relation.many || askedOrder(state).length > 0));
  const order = sorted ? orderSql(site, totalOrder(state), state.model.table) : NOTHING;
  const limit = cap === undefined ? state.limit : Math.min(cap, state.limit ?? cap);
  const rest = sql`${sourceSql(site, state)}${order}${sliceSql(limit, state.offset)}${lockSql(site, state)}`;
  return state.distinct ? sql`select distinct ${list} ${rest}` : sql`select ${list} ${rest}`;
}

/** Like `selectSql`, with the limit and offset applied to each value of `key` on its own. */
export function selectPerParentSql(site: Site, state: QueryState, list: readonly Sql[], key: Sql): Sql {
  const named = list.map((each, index) => sql`${each} as ${sql.id(`c${index}`)}`);
  const order = orderSql(site, totalOrder(state), state.model.table);
  const numbered = sql`select ${sql.join(named)}, row_number() over (partition by ${key}${order}) as place ${sourceSql(site, state)}`;
  const last = state.offset + (state.limit ?? Number.MAX_SAFE_INTEGER - state.offset);
  return sql`select * from (${numbered}) as numbered where place > ${state.offset} and place <= ${last} order by place`;
}

export function sliceSql(limit: number | undefined, offset: number): Sql {
  // A limit in the text lets a prepared statement be planned for it. SQLite and MariaDB take no offset without one.
  const most = sql` limit ${sql.lit(limit ?? Number.MAX_SAFE_INTEGER)}`;
  if (offset > 0) return sql`${most} offset ${offset}`;
  return limit === undefined ? NOTHING : most;
}

function lockSql(site: Site, { lock, model }: QueryState): Sql {
  if (!lock) return NOTHING;
  if (!site.database.inTransaction) {
    throw new IoliteError("IOLITE_ORM_LOCK_OUTSIDE_TRANSACTION", "forUpdate() outside a transaction locks nothing.", {
      hint: "Run the query inside db.transaction().",
    });
  }
  // A SQLite transaction already holds the whole database's write lock.
  if (site.dialect === "sqlite") return NOTHING;
  const waiting = sql.raw(lock.skipLocked ? " skip locked" : lock.noWait ? " nowait" : "");
  if (site.dialect === "mysql") return sql` for update${waiting}`;
  return sql` for ${sql.raw(lock.keepsKey ? "no key update" : "update")} of ${sql.id(model.table)}${waiting}`;
}
