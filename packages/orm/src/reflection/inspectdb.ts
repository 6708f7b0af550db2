import { existsSync } from "node:fs";
import { ormSettings } from "@iolite/orm-settings";
import { assertKnownOptions, IoliteError } from "@iolite/types";
import { Database } from "../connection/database.ts";
import { parseDatabaseUrl } from "../connection/url.ts";
import { ormSpecifier } from "../migrations/files/orm-specifier.ts";
import type { Output } from "../migrations/terminal.ts";
import { printModule } from "./print-module.ts";
import { readTables } from "./read-tables.ts";

export interface InspectdbOptions {
  /** `--database`: the URL of the database to read. */
  readonly database: string;
  /** `--schema`: a PostgreSQL schema, in place of the default one. */
  readonly schema?: string;
  /** Is given the module's text. */
  readonly output?: Output;
}

/** Prints and gives a module that exports a model for each table of an existing database. It needs no registry. */
export async function inspectdb(options: InspectdbOptions): Promise<string> {
  assertKnownOptions(options, ["database", "schema", "output"], "inspectdb()");
  const { schema } = options;
  const address = parseDatabaseUrl(options.database);
  // Opening it would create it.
  if (address.dialect === "sqlite" && !existsSync(address.path)) throw unreadable(`There is no file ${address.path}.`);
  if (schema !== undefined && address.dialect !== "postgres") throw unreadable("--schema is only for PostgreSQL.");

  // Read-only, SQLite also leaves the file's journal mode as it is.
  const driverOptions = address.dialect === "sqlite" ? { readOnly: true } : {};
  const database = new Database({ url: options.database, driverOptions });
  const tables = await database.pin((session) => readTables(session, schema)).finally(() => database.close());
  const own = tables.filter(({ name }) => name !== ormSettings.migrationTable).map((table) => ({ ...table, schema }));
  const text = printModule(own, ormSpecifier(process.cwd()));
  options.output?.(text.trimEnd());
  return text;
}

function unreadable(problem: string): IoliteError {
  return new IoliteError("IOLITE_INSPECT_DATABASE_INVALID", problem);
}
