import { sql } from "kysely";
import type { Condition } from "../query/condition.ts";
import { whereSql } from "../query/select-sql.ts";
import { Site } from "../query/site.ts";
import { databaseOf, type QueryState } from "../query/state.ts";
import { forEachRow, hasHook } from "./hooks.ts";
import { assertFiltered, keyConditions, lockTargets, targetCondition } from "./targets.ts";
import { explain } from "./violations.ts";

export async function deleteRows(state: QueryState): Promise<number> {
  assertFiltered(state, "delete");
  // SQLite and MariaDB would not count a matching row that a cascade from another one reached first.
  const cascadesToItself = state.model.referencedBy.some(
    (key) => key.model === state.model && key.onDelete === "cascade",
  );
  const needsRows =
    hasHook(state, "beforeDelete", "afterDelete") || (cascadesToItself && state.model.primaryKey.length > 0);
  if (!needsRows) return sendDelete(state, targetCondition(state));
  return databaseOf(state).transaction(async () => {
    const rows = await lockTargets(state);
    // Taken first, since a hook is free to change the row that it is shown.
    const conditions = keyConditions(state, rows);
    await forEachRow(state, rows, (hooks, row) => hooks.beforeDelete?.(row));
    for (const where of conditions) await sendDelete(state, where);
    await forEachRow(state, rows, (hooks, row) => hooks.afterDelete?.(row));
    return rows.length;
  });
}

async function sendDelete(state: QueryState, where: Condition): Promise<number> {
  const { model } = state;
  const site = new Site(state);
  const statement = sql`delete from ${site.table(model)}${whereSql(site, where, model.table)}`;
  try {
    return (await site.execute(statement)).affected;
  } catch (error) {
    throw await explain(state, error, { where });
  }
}
