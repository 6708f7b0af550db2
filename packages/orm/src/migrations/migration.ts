import type { Change } from "../ddl/alter/change.ts";
import type { Dialect } from "../ddl/table.ts";
import type { DataContext } from "./run/data-context.ts";

/** The version of the migration files and records that this code writes, and the newest that it reads. */
export const FORMAT = 1;

/** What a migration file exports by default. */
export interface Migration {
  readonly format: 1;
  /** The migrations that run before it, by file name without the extension. A merge has several. */
  readonly after: readonly string[];
  readonly operations: readonly Operation[];
}

export type Operation = SchemaOperation | SqlOperation | DataOperation;

export type SchemaOperation = Change & {
  /** Runs no SQL: the database has this change already, or an `sql` operation makes it. */
  readonly stateOnly?: boolean;
};

/** One statement or a list, for all databases or for each. */
export type Statements = string | readonly string[] | Readonly<Record<Dialect, string | readonly string[]>>;

/** SQL of your own. Without `down`, it cannot be downgraded; `[]` says that there is nothing to undo. */
export interface SqlOperation {
  readonly op: "sql";
  readonly up: Statements;
  readonly down?: Statements;
}

/** Code that changes rows, in a transaction. Without `down`, it cannot be downgraded. */
export interface DataOperation {
  readonly op: "data";
  up(context: DataContext): unknown;
  down?(context: DataContext): unknown;
}

export interface MigrationFile extends Migration {
  readonly name: string;
  readonly path: string;
  /** The file's extension and a hash of its text. */
  readonly source: string;
}

export function isSchemaOperation(operation: Operation): operation is SchemaOperation {
  return operation.op !== "sql" && operation.op !== "data";
}

/** An operation in a few words, such as `addColumn book.year`. */
export function describeOperation(operation: Operation): string {
  if (!isSchemaOperation(operation)) return operation.op;
  const column = "column" in operation ? operation.column : undefined;
  const part = "name" in operation ? operation.name : typeof column === "object" ? column.name : column;
  return `${operation.op} ${operation.table}${part ? `.${part}` : ""}${"to" in operation ? ` to ${operation.to}` : ""}`;
}
