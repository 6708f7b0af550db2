import { createHash } from "node:crypto";
import { busy } from "../connection/link.ts";
import { invalidArgument, RowNotFound, UniqueViolation } from "../errors.ts";
import type { AnyRow } from "../model/info.ts";
import { allOf } from "../query/condition.ts";
import { applyOperator, undefinedValue } from "../query/operators.ts";
import { columnOf } from "../query/parse-filter.ts";
import { readOne } from "../query/read.ts";
import { narrow } from "../query/refine.ts";
import { databaseOf, type QueryState } from "../query/state.ts";
import type { Found } from "../types/query.ts";
import { identityOf } from "../values/codec.ts";
import { createRows } from "./create.ts";
import { draftOf } from "./draft.ts";
import { shapedLike } from "./targets.ts";
import { updateOne } from "./update.ts";

const LOCK_SECONDS = 30;

export async function getOrCreate(state: QueryState, lookup: AnyRow, defaults: AnyRow): Promise<Found<AnyRow>> {
  const key = keyOf(state, lookup);
  return findOrCreate(matching(state, key), key, { ...draftInput(defaults), ...key });
}

export async function updateOrCreate(state: QueryState, lookup: AnyRow, values: AnyRow): Promise<Found<AnyRow>> {
  const key = keyOf(state, lookup);
  const query = matching(state, key);
  const changed = draftOf(state.model, values).values;
  const kept = Object.entries(key).filter(([name]) => changed[name] === undefined);
  const fresh = { ...Object.fromEntries(kept), ...draftInput(values) };
  for (;;) {
    const found = await findOrCreate(query, key, fresh);
    if (found.created) return found;
    try {
      return { row: await updateOne(query, values), created: false };
    } catch (error) {
      // The row went between the two steps, so it is there to be created again.
      if (!(error instanceof RowNotFound) || (await readOne(query))) throw error;
    }
  }
}

/** Without the keys that are `undefined`, which a spread would let hide those of the lookup. */
function draftInput(values: AnyRow): AnyRow {
  return Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined));
}

function keyOf({ model }: QueryState, lookup: AnyRow): AnyRow {
  const { values, links, children } = draftOf(model, lookup);
  for (const [name, value] of Object.entries(lookup)) if (value === undefined) throw undefinedValue(model.name, name);
  if (Object.keys(values).length > 0 && links.length + children.length === 0) return values;
  throw invalidArgument(`A lookup on ${model.name} needs a value for at least one column, and nothing but columns.`);
}

function matching(state: QueryState, key: AnyRow): QueryState {
  const { model } = state;
  const conditions = Object.keys(key).map((name) =>
    applyOperator(model.name, columnOf(model, name), "exact", key[name]),
  );
  return narrow(state, allOf(conditions));
}

async function findOrCreate(query: QueryState, key: AnyRow, values: AnyRow): Promise<Found<AnyRow>> {
  const row = await readOne(query);
  if (row) return { row, created: false };
  const { model } = query;
  const database = databaseOf(query);
  const groups = [model.primaryKey, ...model.uniques.map(({ columns }) => columns)];
  const isUnique = groups.some((group) => group.length > 0 && group.every(({ name }) => (key[name] ?? null) !== null));
  // In a MariaDB transaction, each loser of a race to insert keeps a shared lock, and two of those deadlock later.
  if (isUnique && !(database.dialect === "mysql" && database.inTransaction)) return createUnlessTaken(query, values);

  return takeTurns(query, key, async () => {
    // A locking read also waits for a row that the last in turn has yet to commit.
    const late = await readOne({ ...query, lock: { keepsKey: true } });
    return late ? { row: late, created: false } : createUnlessTaken(query, values);
  });
}

async function createUnlessTaken(query: QueryState, values: AnyRow): Promise<Found<AnyRow>> {
  const database = databaseOf(query);
  const create = () => createRows(query, [values], false);
  try {
    // The savepoint keeps the caller's transaction alive if the insert loses.
    const [row = {}] = await (database.inTransaction ? database.transaction(create) : create());
    return { row: await shapedLike(query, row), created: true };
  } catch (error) {
    const row = error instanceof UniqueViolation ? await readOne(query) : null;
    if (!row) throw error;
    return { row, created: false };
  }
}

/** Where no unique constraint would settle a race, those with the same lookup queue on a lock of the database's. */
function takeTurns<Result>(query: QueryState, key: AnyRow, work: () => Promise<Result>): Promise<Result> {
  const database = databaseOf(query);
  if (database.dialect === "sqlite") return database.transaction(work);
  const parts = Object.keys(key)
    .sort()
    .map((name) => [name, String(identityOf(key[name]))]);
  const hash = createHash("sha256")
    .update(JSON.stringify([query.model.table, parts]))
    .digest();
  if (database.dialect === "postgres") {
    return database.transaction(async () => {
      await database.execute({ sql: "select pg_advisory_xact_lock($1)", parameters: [hash.readBigInt64BE()] });
      return work();
    });
  }
  const name = `iolite:${hash.toString("hex", 0, 16)}`;
  return database.pin(async (session) => {
    const [lock] = await session.query("select get_lock(?, ?) as granted", [name, LOCK_SECONDS]);
    if (Number(lock?.granted) !== 1) throw busy(LOCK_SECONDS * 1000);
    try {
      return await database.transaction(work);
    } finally {
      await session.query("select release_lock(?)", [name]);
    }
  });
}
