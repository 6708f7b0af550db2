import type { Dialect } from "./table.ts";

/** One connection, which nothing else uses meanwhile. */
export interface SchemaSession {
  readonly dialect: Dialect;
  /** Runs one statement. Parameters are `$1` on PostgreSQL and `?` elsewhere. */
  query(sql: string, parameters?: readonly unknown[]): Promise<readonly Record<string, unknown>[]>;
  /** On SQLite, lets this connection's statements call a function of one argument. Integers reach it as bigints. */
  defineFunction?(name: string, compute: (value: SqliteValue) => SqliteValue): void;
}

export type SqliteValue = string | number | bigint | Uint8Array | null;
