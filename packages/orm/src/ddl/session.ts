import type { Dialect } from "./table.ts";

/** One connection, which nothing else uses meanwhile. */
export interface SchemaSession {
  readonly dialect: Dialect;
  /** Runs one statement. Parameters are `$1` on PostgreSQL and `?` elsewhere. */
  query(sql: string, parameters?: readonly unknown[]): Promise<readonly Record<string, unknown>[]>;
}
