import { sql } from "kysely";
import { InvalidRow, invalidArgument, MultipleRows, RowNotFound } from "../errors.ts";
import type { AnyRow, ColumnInfo } from "../model/info.ts";
import type { Condition } from "../query/condition.ts";
import { countRows } from "../query/read.ts";
import { whereSql } from "../query/select-sql.ts";
import { Site } from "../query/site.ts";
import { databaseOf, type QueryState } from "../query/state.ts";
import { Fault } from "../values/fault.ts";
import { hasBounds, writeCheckOf } from "../values/write-check.ts";
import { Arithmetic } from "./arithmetic.ts";
import { type Draft, draftOf } from "./draft.ts";
import { afterSave, beforeSave, hasHook } from "./hooks.ts";
import { link } from "./links.ts";
import { assertFiltered, keyConditions, lockTargets, reread, shapedLike, targetCondition } from "./targets.ts";
import { type Path, Validation } from "./validation.ts";
import { explain, isOverflow } from "./violations.ts";

/** A checked value or an `Arithmetic` for each of the model's columns, and `undefined` for those that stay. */
export type Changes = readonly unknown[];

export async function updateRows(state: QueryState, input: unknown): Promise<number> {
  assertFiltered(state, "update");
  const draft = changesDraft(state, input);
  const needsRows =
    hasHook(state, "beforeSave", "afterSave") ||
    draft.links.length > 0 ||
    state.model.columns.some((column) => hasBounds(column) && Arithmetic.from(column, draft.values[column.name]));
  if (needsRows) return databaseOf(state).transaction(async () => (await updateLocked(state, draft, false)).length);

  const validation = new Validation(state.model);
  const changes = checkChanges(validation, draft, []);
  return validation.write(state, () => sendUpdate(state, changes, targetCondition(state)));
}

export async function updateOne(state: QueryState, input: unknown): Promise<AnyRow> {
  assertFiltered({ ...state, everyRow: true }, "update");
  const draft = changesDraft(state, input);
  return databaseOf(state).transaction(async () =>
    shapedLike(state, (await updateLocked(state, draft, true))[0] ?? {}),
  );
}

export function checkChanges(validation: Validation, { model, values, links }: Draft, path: Path): Changes {
  const changes = new Array<unknown>(model.columns.length).fill(undefined);
  const changesAnything = links.length > 0 || model.columns.some(({ name }) => values[name] !== undefined);
  for (const [place, column] of model.columns.entries()) {
    const given = values[column.name];
    const arithmetic = Arithmetic.from(column, given);
    if (arithmetic instanceof Fault) validation.refuse([...path, column.name], arithmetic);
    else if (arithmetic) changes[place] = arithmetic;
    else if (given !== undefined) validation.put(changes, place, column, given, path);
    else if (column.options.autoNow && changesAnything) changes[place] = validation.present(column);
  }
  return changes;
}

function changesDraft({ model }: QueryState, input: unknown): Draft {
  const draft = draftOf(model, input);
  const [nested] = draft.children;
  if (nested) throw invalidArgument(`${model.name}.${nested.name} takes rows only when its ${model.name} is created.`);
  return draft;
}

/** An update that has to know its rows: to check them, link them, show them to hooks or give them back. */
async function updateLocked(state: QueryState, draft: Draft, single: boolean): Promise<AnyRow[]> {
  const { model } = state;
  await beforeSave(state.runtime, draft, false);
  const validation = new Validation(model);
  const changes = checkChanges(validation, draft, []);
  const links = draft.links.map(({ relation, targets }) => ({
    relation,
    keys: validation.linkKeys(relation, targets, []),
  }));
  validation.assertValid();

  const before = await lockTargets(state, single ? 2 : undefined);
  if (single && before.length !== 1)
    throw before.length > 1 ? new MultipleRows(model.name) : new RowNotFound(model.name);
  for (const change of changes) {
    if (!(change instanceof Arithmetic) || !hasBounds(change.column)) continue;
    const fault = before.map((row) => boundsFault(change, row)).find(Boolean);
    if (fault) validation.refuse([change.column.name], fault);
  }
  if (before.length === 0) return before;
  return validation.write(state, async () => {
    for (const where of keyConditions(state, before)) await sendUpdate(state, changes, where);
    const isSeen = single || links.length > 0 || hasHook(state, "afterSave");
    if (!isSeen) return before;
    const keysAfter = before.map((row) => keyAfter(state, changes, row));
    const after = await reread(state, keysAfter);
    for (const { relation, keys } of links) {
      for (const row of after) await link(state, relation, row[relation.column.name], keys, "set");
    }
    await afterSave(state, after, false);
    return after;
  });
}

function boundsFault(change: Arithmetic, row: AnyRow): Fault | undefined {
  const result = change.apply(row[change.column.name]);
  const checked = writeCheckOf(change.column)(result);
  if (checked instanceof Fault) return checked;
  // The database would not round to the field's precision.
  return checked === result
    ? undefined
    : new Fault("not_multiple_of", `Expected a multiple of ${change.column.options.precision}.`);
}

function keyAfter({ model }: QueryState, changes: Changes, row: AnyRow): AnyRow {
  const entries = model.primaryKey.map((column) => {
    const change = changes[model.columns.indexOf(column)];
    return [column.name, change instanceof Arithmetic ? change.apply(row[column.name]) : (change ?? row[column.name])];
  });
  return Object.fromEntries(entries);
}

async function sendUpdate(state: QueryState, changes: Changes, where: Condition): Promise<number> {
  const { model } = state;
  const site = new Site(state);
  const assignments = model.columns.flatMap((column, place) => {
    const change = changes[place];
    if (change === undefined) return [];
    return sql`${sql.id(column.column)} = ${change instanceof Arithmetic ? change.sql(site) : site.value(column, change)}`;
  });
  if (assignments.length === 0) return countRows({ ...state, where, parent: undefined, limit: undefined, offset: 0 });
  const statement = sql`update ${site.table(model)} set ${sql.join(assignments)}${whereSql(site, where, model.table)}`;
  try {
    return (await site.execute(statement)).affected;
  } catch (error) {
    const sums = changes.filter((change) => change instanceof Arithmetic);
    if (sums.length > 0 && isOverflow(error)) {
      const issues = sums.map(({ column }) => ({
        loc: [column.name],
        type: "invalid_value",
        msg: "The result is out of range.",
      }));
      throw new InvalidRow(model.name, issues);
    }
    const valuesOf = (column: ColumnInfo) => [changes[model.columns.indexOf(column)]];
    throw await explain(state, error, { valuesOf, where });
  }
}
