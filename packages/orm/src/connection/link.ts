import { createRequire } from "node:module";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { IoliteError, type MaybePromise } from "@iolite/types";
import type { SchemaSession } from "../ddl/session.ts";

/** What a statement did. */
export interface Outcome {
  readonly rows: Record<string, unknown>[];
  readonly affected: number;
  /** On MariaDB the first key that an insert made, and on SQLite the last. */
  readonly insertId?: bigint;
}

/** One physical connection, on loan. SQLite's answers without a promise. */
export interface Link {
  /** Runs a statement that only reads. Rows are arrays, which are cheaper to make than objects. */
  select(sql: string, parameters: readonly unknown[], inTransaction: boolean): MaybePromise<unknown[][]>;
  execute(sql: string, parameters: readonly unknown[]): MaybePromise<Outcome>;
  defineFunction?: SchemaSession["defineFunction"];
  /** Tells whether the database gave up the open transaction over the error that it has just given. */
  spoilsTransaction(): MaybePromise<boolean>;
  /** Gives it back. One whose state is unknown is closed rather than lent again. */
  release(broken?: boolean): void;
}

export interface Pool {
  acquire(readOnly: boolean): MaybePromise<Link>;
  close(): Promise<void>;
}

export interface PoolOptions {
  readonly size: number;
  /** Milliseconds to wait for a connection. */
  readonly timeout: number;
  readonly preparedStatements: boolean;
  readonly driverOptions: Readonly<Record<string, unknown>>;
}

/** When TCP starts to probe a silent server. With the system's two hours, a query to a lost host would hang that long. */
export const KEEP_ALIVE_MS = 10_000;

/** Loads an optional driver, and says how to install one that is absent. */
export async function loadDriver<Driver>(name: string): Promise<Driver> {
  try {
    const module = await import(name).catch((error) => {
      if (errorField(error, "code") !== "ERR_MODULE_NOT_FOUND") throw error;
      // A strict package manager shows this package only the drivers that it lists, and the project any other.
      return import(pathToFileURL(createRequire(resolve("package.json")).resolve(name)).href);
    });
    return module.default ?? module;
  } catch (cause) {
    if (errorField(cause, "code") !== "MODULE_NOT_FOUND") throw cause;
    throw new IoliteError("IOLITE_ORM_DRIVER_MISSING", `This database needs the "${name}" package.`, {
      hint: `Run: npm install ${name}`,
      cause,
    });
  }
}

/** One property of whatever a driver threw. */
export function errorField(error: unknown, name: string): unknown {
  return typeof error === "object" && error !== null ? Reflect.get(error, name) : undefined;
}

/** A failure to connect as an error that says it was the database. Any other, such as a wrong password, stays as it is. */
export function unreachable(cause: unknown): unknown {
  // Node gathers the failures of a name that has several addresses.
  const first: unknown = cause instanceof AggregateError ? cause.errors[0] : cause;
  if (!["connect", "getaddrinfo"].includes(String(errorField(first, "syscall")))) return cause;
  const problem = `The database cannot be reached (${errorField(first, "message")}).`;
  return new IoliteError("IOLITE_ORM_UNREACHABLE", problem, { hint: "Start its server, or correct the URL.", cause });
}

export function busy(timeout: number): IoliteError {
  return new IoliteError("IOLITE_ORM_BUSY", `No database connection came free within ${timeout / 1000} s.`, {
    hint: "Keep transactions short, and never wait inside one for a query that runs outside it. The database's poolSize and timeout options raise the limits.",
  });
}
