import { IoliteError } from "@iolite/types";
import { invertChange } from "../../ddl/alter/invert-change.ts";
import { assertSameResult } from "../graph.ts";
import { describeOperation, isSchemaOperation, type MigrationFile, type Operation } from "../migration.ts";
import { replay, type Schema, schemasOf } from "../replay.ts";
import type { Direction, MigrationRecord, Progress } from "./records.ts";
import { filesOf } from "./standing.ts";

/** An operation to run. In a downgrade it is the opposite of the one in the file. */
export interface Action {
  /** The place in the file of the operation that it comes from. */
  readonly index: number;
  readonly operation: Operation;
  readonly before: Schema;
}

/** What is left to do to run a migration, or to undo it. */
export interface Move {
  readonly migration: MigrationFile;
  readonly direction: Direction;
  readonly actions: readonly Action[];
  /** Where an earlier attempt stopped. */
  readonly progress: Progress | undefined;
}

type Migrations = readonly MigrationFile[];

/** The moves that give a database each of the wanted migrations that it lacks, whatever their numbers. */
export function planUp(all: Migrations, wanted: Migrations, records: readonly MigrationRecord[]): Move[] {
  const whole = records.filter(({ progress }) => !progress);
  const partial = records.filter(({ progress }) => progress);
  const missing = wanted.filter(({ name }) => !records.some((record) => record.name === name));
  // While a new release rolls out, the old one starts against a database that is ahead of it.
  if (!missing.length && !partial.some(({ name }) => all.some((file) => file.name === name))) return [];
  const applied = filesOf(whole, all);
  const pending = [...filesOf(partial, all), ...missing];
  if (wanted.length === all.length) assertSameResult(all, [...applied, ...pending]);
  return movesFrom(replay(applied), pending, "up", records);
}

/** The moves that undo those of the named migrations that a database has, newest first. */
export function planDown(all: Migrations, names: ReadonlySet<string>, records: readonly MigrationRecord[]): Move[] {
  const applied = filesOf(records, all);
  const kept = applied.filter(({ name }) => !names.has(name));
  const undone = applied.filter(({ name }) => names.has(name));
  const unfinished = records.find(({ name, progress }) => progress && !names.has(name));
  if (unfinished && undone.length) throw halfDone(unfinished.name, "Finish it with migrate, or downgrade it, first.");
  return movesFrom(replay(kept), undone, "down", records).reverse();
}

function movesFrom(start: Schema, migrations: Migrations, direction: Direction, records: readonly MigrationRecord[]) {
  let schema = start;
  return migrations.map((migration) => {
    const move = moveOf(migration, schema, direction, records.find(({ name }) => name === migration.name)?.progress);
    schema = replay([migration], schema);
    return move;
  });
}

export function moveOf(migration: MigrationFile, start: Schema, direction: Direction, progress?: Progress): Move {
  const schemas = schemasOf(migration, start);
  const forwards = migration.operations.map((operation, index) => ({ index, operation, before: schemas[index] ?? [] }));
  const backwards = (action: Action): Action => ({
    index: action.index,
    operation: opposite(action, migration),
    before: schemas[action.index + 1] ?? [],
  });
  const done = progress?.operations;
  const actions = direction === "up" ? forwards.slice(done) : forwards.slice(0, done).map(backwards).reverse();
  const within = progress?.within;
  const next = actions[0] && describeOperation(actions[0].operation);
  if (within && (within.direction !== direction || within.operation !== next)) {
    const command = `iolite ${within.direction === "up" ? "migrate" : "downgrade"}`;
    throw halfDone(migration.name, `Finish ${within.operation} with "${command}", keeping its place in the file.`);
  }
  return { migration, direction, actions, progress };
}

function opposite({ index, operation, before }: Action, migration: MigrationFile): Operation {
  if (isSchemaOperation(operation)) return { ...invertChange(operation, before), stateOnly: operation.stateOnly };
  if (operation.op === "sql" && operation.down) return { op: "sql", up: operation.down };
  if (operation.op === "data" && operation.down) return { op: "data", up: operation.down };
  throw new IoliteError("IOLITE_MIGRATION_IRREVERSIBLE", `Operation ${index + 1} of ${migration.name} has no "down".`, {
    hint: "Give it one, even if that does nothing.",
  });
}

function halfDone(name: string, hint: string): IoliteError {
  return new IoliteError("IOLITE_MIGRATION_UNFINISHED", `${name} stopped part of the way through.`, { hint });
}
