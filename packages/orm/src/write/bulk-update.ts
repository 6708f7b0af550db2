import { sql } from "kysely";
import { invalidArgument } from "../errors.ts";
import type { AnyRow, ColumnInfo } from "../model/info.ts";
import { keysCondition, primaryKeyOf } from "../query/arguments.ts";
import { allOf } from "../query/condition.ts";
import { conditionSql } from "../query/condition-sql.ts";
import { checkedOperand } from "../query/operators.ts";
import { columnOf } from "../query/parse-filter.ts";
import { whereSql } from "../query/select-sql.ts";
import { Site } from "../query/site.ts";
import { besides, databaseOf, isSliced, type QueryState } from "../query/state.ts";
import { encode, identityOf } from "../values/codec.ts";
import { Arithmetic } from "./arithmetic.ts";
import { draftOf } from "./draft.ts";
import { afterSave, beforeSave, hasHook } from "./hooks.ts";
import { charactersOf, MOST_CHARACTERS, MOST_PARAMETERS } from "./statement-size.ts";
import { lockTargets, reread, targetCondition } from "./targets.ts";
import { type Changes, checkChanges } from "./update.ts";
import { MISSING, Validation } from "./validation.ts";
import { explain } from "./violations.ts";

/** A CASE is searched from its top for each row, so a longer one costs more than another statement does. */
const ROWS_PER_STATEMENT = 200;

interface Revision {
  readonly key: AnyRow;
  readonly changes: Changes;
}

/** Writes some fields of many rows, each with its own values, all or nothing. The query's filter still applies. */
export async function bulkUpdate(
  state: QueryState,
  rows: readonly AnyRow[],
  fields: readonly string[],
): Promise<number> {
  const { model } = state;
  const key = primaryKeyOf(model);
  const columns = Array.isArray(fields) ? fields.map((name) => columnOf(model, name)) : [];
  if (columns.length === 0 || columns.some((column) => key.includes(column)) || isSliced(state)) {
    throw invalidArgument("bulkUpdate() takes rows and a list of fields outside their primary key, and no limit.");
  }
  const keys = rows.map((row) =>
    Object.fromEntries(key.map((each) => [each.name, checkedOperand(model.name, each, row[each.name])])),
  );
  const identities = new Set(
    keys.map((row) => JSON.stringify(Object.values(row).map((value) => String(identityOf(value))))),
  );
  if (identities.size < rows.length) throw invalidArgument(`bulkUpdate() was given one ${model.name} twice.`);

  return databaseOf(state).transaction(async () => {
    const validation = new Validation(model);
    const revisions: Revision[] = [];
    for (const [index, row] of rows.entries()) {
      const draft = draftOf(model, Object.fromEntries(columns.map(({ name }) => [name, row[name]])));
      for (const { name } of columns) if (row[name] === undefined) validation.refuse([index, name], MISSING);
      if (hasHook(state, "beforeSave")) await beforeSave(state.runtime, draft, false);
      const changes = checkChanges(validation, draft, [index]);
      if (changes.some((change) => change instanceof Arithmetic))
        throw invalidArgument("bulkUpdate() takes plain values.");
      revisions.push({ key: keys[index] ?? {}, changes });
    }
    return validation.write(state, async () => {
      let count = 0;
      for (const chunk of chunksOf(state, revisions)) count += await sendChunk(state, chunk);
      return count;
    });
  });
}

/** As many rows at a time as one statement has room for. */
function* chunksOf(state: QueryState, revisions: readonly Revision[]): Generator<Revision[]> {
  const { columns, primaryKey } = state.model;
  const { dialect } = databaseOf(state);
  const most = Math.min(ROWS_PER_STATEMENT, Math.ceil(MOST_PARAMETERS / (columns.length * (primaryKey.length + 2))));
  let chunk: Revision[] = [];
  let characters = 0;
  for (const revision of revisions) {
    chunk.push(revision);
    for (const [place, column] of columns.entries()) {
      characters += charactersOf(encode(column, dialect, revision.changes[place] ?? null));
    }
    if (chunk.length < most && characters <= MOST_CHARACTERS) continue;
    yield chunk;
    [chunk, characters] = [[], 0];
  }
  if (chunk.length > 0) yield chunk;
}

async function sendChunk(state: QueryState, revisions: readonly Revision[]): Promise<number> {
  const { model } = state;
  const site = new Site(state);
  const keys = revisions.map(({ key }) => key);
  const where = allOf([keysCondition(model, keys), targetCondition(state)]);
  const isRow = keys.map((key) => conditionSql(site, keysCondition(model, [key]), model.table));
  const assignments = model.columns.flatMap((column, place) => {
    const cases = revisions.flatMap(({ changes }, index) =>
      changes[place] === undefined ? [] : sql`when ${isRow[index]} then ${site.value(column, changes[place])}`,
    );
    const name = sql.id(column.column);
    // The ELSE also tells PostgreSQL the type of the parameters.
    return cases.length === 0 ? [] : sql`${name} = case ${sql.join(cases, sql` `)} else ${name} end`;
  });
  const seen = hasHook(state, "afterSave") ? await lockTargets(besides(state, model, { where })) : [];
  const statement = sql`update ${site.table(model)} set ${sql.join(assignments)}${whereSql(site, where, model.table)}`;
  const { affected } = await site.execute(statement).catch(async (error) => {
    const valuesOf = (column: ColumnInfo) => revisions.map(({ changes }) => changes[model.columns.indexOf(column)]);
    throw await explain(state, error, { valuesOf, where });
  });
  await afterSave(state, await reread(state, seen), false);
  return affected;
}
