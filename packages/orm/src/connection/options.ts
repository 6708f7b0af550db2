import { assertKnownOptions, type Duration, IoliteError, toMilliseconds } from "@iolite/types";
import type { PoolOptions } from "./link.ts";

/** SQL with its parameters. */
export interface Statement {
  readonly sql: string;
  readonly parameters: readonly unknown[];
}

/** A database, where its URL alone does not say enough. */
export interface DatabaseOptions {
  readonly url: string;
  /** The most connections to a server. The default is 10. */
  readonly poolSize?: number;
  /** How long a query waits for a connection. The default is 30 seconds. */
  readonly timeout?: Duration;
  /** Turn it off behind a PostgreSQL pooler that does not keep prepared statements. */
  readonly preparedStatements?: boolean;
  /** Given to `pg`, `mysql2` or `node:sqlite` as they are, such as `ssl`. */
  readonly driverOptions?: Readonly<Record<string, unknown>>;
  /** Told each statement before it runs. The parameters may hold secrets. */
  readonly onQuery?: (statement: Statement) => void;
}

export function poolOptionsOf(options: DatabaseOptions): PoolOptions {
  const known = ["url", "poolSize", "timeout", "preparedStatements", "driverOptions", "onQuery"];
  assertKnownOptions(options, known, "A database");
  const { poolSize = 10, timeout = 30, preparedStatements = true, driverOptions = {} } = options;
  if (!Number.isInteger(poolSize) || poolSize < 1) {
    throw new IoliteError("IOLITE_ORM_ARGUMENT_INVALID", "poolSize must be a whole number from 1 up.");
  }
  // A timer that is set for longer than this fires at once.
  const patience = Math.min(toMilliseconds(timeout, "timeout"), 2 ** 31 - 1);
  return { size: poolSize, timeout: patience, preparedStatements, driverOptions };
}
