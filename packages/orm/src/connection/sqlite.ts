import { resolve } from "node:path";
import type { DatabaseSync, SQLInputValue, StatementSync } from "node:sqlite";
import { setTimeout as sleep } from "node:timers/promises";
import { andThen, IoliteError } from "@iolite/types";
import type { SqliteValue } from "../ddl/session.ts";
import { errorField, type Link, type Outcome, type Pool, type PoolOptions } from "./link.ts";
import { Lock } from "./lock.ts";
import { addFunctions } from "./sqlite-functions.ts";

const CACHED_STATEMENTS = 256;
const BUSY_TIMEOUT = 5000;
const SQLITE_BUSY = 5;
/** Goes before the values. The driver would take a first value that is an object for these, and shift the others. */
const NO_NAMED_VALUES = {};

// SQLite waits for a file lock by blocking the thread, so two writers in one process have to queue here instead.
const writeLocks = new Map<string, { lock: Lock; users: number }>();

/** One connection that writes, and for a file a second one, so that a read need not wait for a transaction. */
export async function openSqlite(path: string, options: PoolOptions): Promise<Pool> {
  const file = path === ":memory:" ? undefined : resolve(path);
  const database = await connect(file ?? path, options);
  const shared = (file && writeLocks.get(file)) || { lock: new Lock(), users: 0 };
  shared.users++;
  if (file) writeLocks.set(file, shared);
  const { lock } = shared;
  const writer = new SqliteLink(database, () => lock.release());
  let reader: Promise<SqliteLink> | undefined;

  const openReader = async (file: string) => {
    try {
      return new SqliteLink(await connect(file, options), () => {});
    } catch (error) {
      reader = undefined;
      throw error;
    }
  };
  return {
    acquire(readOnly) {
      if (!readOnly || !file || lock.isFree) return andThen(lock.acquire(options.timeout), () => writer);
      reader ??= openReader(file);
      return reader;
    },
    async close() {
      await lock.acquire(options.timeout);
      (await reader?.catch(() => undefined))?.close();
      writer.close();
      lock.release();
      if (--shared.users === 0 && file) writeLocks.delete(file);
    },
  };
}

async function connect(path: string, options: PoolOptions): Promise<DatabaseSync> {
  const sqlite = await import("node:sqlite").catch((cause) => {
    throw new IoliteError("IOLITE_ORM_NODE_TOO_OLD", "SQLite needs Node 22.18 or later.", {
      hint: "Get it from https://nodejs.org.",
      cause,
    });
  });
  let database: DatabaseSync | undefined;
  try {
    database = new sqlite.DatabaseSync(path, { timeout: BUSY_TIMEOUT, ...options.driverOptions });
    await useWriteAheadLog(database);
    database.exec("pragma foreign_keys = on");
  } catch (cause) {
    database?.close();
    throw new IoliteError("IOLITE_ORM_FILE_UNUSABLE", `SQLite cannot open ${path}: ${errorField(cause, "message")}.`, {
      hint: "Check that its folder exists and is writable, and that the file is a database.",
      cause,
    });
  }
  addFunctions(database);
  return database;
}

/** The switch ignores the busy timeout, so processes that open a new file together have to try again. */
async function useWriteAheadLog(database: DatabaseSync): Promise<void> {
  for (let waited = 0; ; waited += 25) {
    try {
      return database.exec("pragma journal_mode = wal");
    } catch (error) {
      if (/readonly/.test(String(errorField(error, "message")))) return;
      if (errorField(error, "errcode") !== SQLITE_BUSY || waited >= BUSY_TIMEOUT) throw error;
      await sleep(25);
    }
  }
}

class SqliteLink implements Link {
  readonly #database: DatabaseSync;
  readonly #onRelease: () => void;
  readonly #selects = new Map<string, StatementSync>();
  readonly #writes = new Map<string, StatementSync>();

  constructor(database: DatabaseSync, onRelease: () => void) {
    this.#database = database;
    this.#onRelease = onRelease;
  }

  select(sql: string, parameters: readonly unknown[]): unknown[][] {
    let statement = this.#selects.get(sql);
    if (!statement) {
      statement = remember(this.#selects, sql, this.#database.prepare(sql));
      statement.setReturnArrays(true);
    }
    // The driver's types know neither that it checks parameters itself, nor of array rows.
    const all = (from: StatementSync) =>
      from.all(NO_NAMED_VALUES, ...(parameters as SQLInputValue[])) as unknown as unknown[][];
    try {
      return all(statement);
    } catch (error) {
      // Bigints are slow to make, so a statement reads them only once it has met an integer past 2^53.
      if (errorField(error, "code") !== "ERR_OUT_OF_RANGE") throw error;
      statement.setReadBigInts(true);
      return all(statement);
    }
  }

  execute(sql: string, parameters: readonly unknown[]): Outcome {
    const values = parameters.map(bindable);
    const statement = this.#writes.get(sql) ?? this.#prepare(sql);
    if (statement.columns().length === 0) {
      const { changes, lastInsertRowid } = statement.run(NO_NAMED_VALUES, ...values);
      return { rows: [], affected: Number(changes), insertId: BigInt(lastInsertRowid) };
    }
    const rows = statement.all(NO_NAMED_VALUES, ...values).map(plainRow);
    return { rows, affected: rows.length };
  }

  defineFunction(name: string, compute: (value: SqliteValue) => SqliteValue): void {
    this.#database.function(name, { deterministic: true, useBigIntArguments: true }, compute);
  }

  spoilsTransaction(): boolean {
    return !this.#database.isTransaction;
  }

  release(): void {
    if (this.#database.isOpen && this.#database.isTransaction) this.#database.exec("rollback");
    this.#onRelease();
  }

  close(): void {
    this.#database.close();
  }

  #prepare(sql: string): StatementSync {
    const statement = this.#database.prepare(sql);
    statement.setReadBigInts(true);
    // Some pragmas act while they are prepared, and the columns of a "select *" change with the schema.
    return /^(?:insert|update|delete|begin|commit)\b/.test(sql) ? remember(this.#writes, sql, statement) : statement;
  }
}

function remember(cache: Map<string, StatementSync>, sql: string, statement: StatementSync): StatementSync {
  if (cache.size >= CACHED_STATEMENTS) cache.delete(cache.keys().next().value ?? "");
  cache.set(sql, statement);
  return statement;
}

/** Raw queries may pass what the other databases' drivers take. */
function bindable(value: unknown): SQLInputValue {
  if (typeof value === "boolean") return Number(value);
  // The driver refuses whatever else it cannot bind.
  return value instanceof Date ? value.toISOString() : (value as SQLInputValue);
}

function plainRow(stored: Record<string, unknown>): Record<string, unknown> {
  const row = { ...stored };
  for (const name in row) {
    const value = row[name];
    if (typeof value === "bigint" && Number.isSafeInteger(Number(value))) row[name] = Number(value);
  }
  return row;
}
