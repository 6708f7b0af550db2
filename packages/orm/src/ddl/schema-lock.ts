import { setTimeout } from "node:timers/promises";
import { IoliteError } from "@iolite/types";
import type { SchemaSession } from "./session.ts";

export interface LockOptions {
  /** Turns SQLite's foreign keys off meanwhile, so that dropping a table deletes no child. They are checked at the end. */
  readonly dropsTables?: boolean;
  /** Called once, if another process has the lock. */
  readonly onWait?: () => void;
}

/** "iolite" in ASCII. */
const POSTGRES_LOCK = 0x696f6c697465;
const MYSQL_LOCK = "concat('iolite:', md5(database()))";
// A value that does not fit is an error, and a key of 0 is a value like any other.
const MYSQL_MODE = "STRICT_ALL_TABLES,NO_ZERO_DATE,NO_ZERO_IN_DATE,NO_AUTO_VALUE_ON_ZERO,NO_ENGINE_SUBSTITUTION";

/**
 * Runs a change of schema while no other process makes one, as one transaction where the database can roll DDL back.
 * The lock belongs to the connection, so a process that dies leaves none behind.
 */
export function withSchemaLock<T>(session: SchemaSession, options: LockOptions, work: () => Promise<T>): Promise<T> {
  return { sqlite: lockSqlite, postgres: lockPostgres, mysql: lockMysql }[session.dialect](session, options, work);
}

/** Commits the open transaction after some work, or rolls it back. */
export async function commitAfter<T>(session: SchemaSession, work: () => Promise<T>): Promise<T> {
  try {
    const result = await work();
    // PostgreSQL answers COMMIT with a silent rollback if the work swallowed an error. Any other statement fails.
    if (session.dialect === "postgres") await session.query("SELECT 1");
    await session.query("COMMIT");
    return result;
  } catch (error) {
    // The first error is the one to tell. This fails only if the transaction has ended already.
    await session.query("ROLLBACK").catch(() => {});
    throw error;
  }
}

async function lockPostgres<T>(session: SchemaSession, options: LockOptions, work: () => Promise<T>): Promise<T> {
  // At a stricter level, what is read after the wait would date from before it.
  await session.query("BEGIN ISOLATION LEVEL READ COMMITTED");
  return commitAfter(session, async () => {
    await acquire(options, () => isGranted(session, `pg_try_advisory_xact_lock(${POSTGRES_LOCK})`));
    return work();
  });
}

async function lockMysql<T>(session: SchemaSession, options: LockOptions, work: () => Promise<T>): Promise<T> {
  await acquire(options, () => isGranted(session, `get_lock(${MYSQL_LOCK}, 0)`));
  try {
    await session.query(`SET @iolite_mode = @@sql_mode, sql_mode = '${MYSQL_MODE}'`);
    return await work();
  } finally {
    // This fails only on a lost connection, which has let go of both.
    await session.query(`SET sql_mode = @iolite_mode, @iolite_mode = release_lock(${MYSQL_LOCK})`).catch(() => {});
  }
}

async function lockSqlite<T>(session: SchemaSession, options: LockOptions, work: () => Promise<T>): Promise<T> {
  // Inside a transaction, this pragma does nothing.
  if (options.dropsTables) await session.query("PRAGMA foreign_keys = OFF");
  try {
    await acquire(options, () => beginUnlessBusy(session));
    return await commitAfter(session, async () => {
      const result = await work();
      if (options.dropsTables) await assertNoOrphans(session);
      return result;
    });
  } finally {
    await session.query("PRAGMA legacy_alter_table = OFF");
    await session.query("PRAGMA foreign_keys = ON");
  }
}

// SQLite's own wait would block the event loop, and with it a holder of the lock in this same process.
async function beginUnlessBusy(session: SchemaSession): Promise<boolean> {
  const [setting] = await session.query("PRAGMA busy_timeout");
  await session.query("PRAGMA busy_timeout = 0");
  try {
    await session.query("BEGIN IMMEDIATE");
    return true;
  } catch (error) {
    if (/database is locked/.test(String(error))) return false;
    throw error;
  } finally {
    await session.query(`PRAGMA busy_timeout = ${Number(setting?.timeout)}`);
  }
}

async function assertNoOrphans(session: SchemaSession): Promise<void> {
  const [orphan] = await session.query('SELECT "table", parent FROM pragma_foreign_key_check LIMIT 1');
  if (!orphan) return;
  const problem = `Rows of "${orphan.table}" would refer to rows that "${orphan.parent}" does not have.`;
  throw new IoliteError("IOLITE_SCHEMA_ORPHANS", problem, { hint: "Mend or delete those rows first." });
}

async function isGranted(session: SchemaSession, call: string): Promise<boolean> {
  const [row] = await session.query(`SELECT CASE WHEN ${call} THEN 'yes' END AS granted`);
  return row?.granted === "yes";
}

async function acquire({ onWait }: LockOptions, attempt: () => Promise<boolean>): Promise<void> {
  if (await attempt()) return;
  onWait?.();
  do await setTimeout(50);
  while (!(await attempt()));
}
