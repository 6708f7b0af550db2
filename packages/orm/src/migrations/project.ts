import { join, resolve } from "node:path";
import { ormSettings } from "@iolite/orm-settings";
import { assertKnownOptions, IoliteError } from "@iolite/types";
import type { Database } from "../connection/database.ts";
import type { Table } from "../ddl/table.ts";
import type { Output, Prompter } from "./terminal.ts";

/** What migrations need of a registry. */
export interface MigrationRegistry {
  readonly databaseNames: readonly string[];
  readonly schema: string | undefined;
  database(name?: string): Database;
  tables(databaseName?: string): readonly Table[];
}

/** What every command takes. */
export interface CommandOptions {
  /** `--directory`. The default is the `migrationDirectory` setting. */
  readonly directory?: string;
  /** `--database`: one of the registry's databases, in place of the `migrateDatabases` setting. */
  readonly database?: string;
  /** Is given each line of the report and of progress. */
  readonly output?: Output;
  /** Without one, each question is a refusal that names the flag that answers it. */
  readonly prompter?: Prompter;
}

/** One of a registry's databases, which has migrations of its own. */
export interface Track {
  readonly registry: MigrationRegistry;
  readonly name: string;
  readonly directory: string;
  readonly output: Output;
}

/** The databases that a command is about. It also refuses an option that the command does not have. */
export function tracksOf(
  registry: MigrationRegistry,
  command: string,
  options: CommandOptions,
  own: readonly string[] = [],
): [Track, ...Track[]] {
  assertKnownOptions(options, ["directory", "database", "output", "prompter", ...own], `${command}()`);
  const { directory = ormSettings.migrationDirectory, output = () => {} } = options;
  const [first, ...rest] = (options.database === undefined ? ormSettings.migrateDatabases : [options.database]).map(
    (name) => {
      if (!registry.databaseNames.includes(name))
        throw unknownDatabase(`The registry has no database "${name}".`, registry);
      return { registry, name, output, directory: resolve(name === "default" ? directory : join(directory, name)) };
    },
  );
  if (!first) throw unknownDatabase("migrateDatabases is empty.", registry);
  return [first, ...rest];
}

/** The database of a command that names a migration, or that would be dangerous on several at once. */
export function onlyTrack([track, other]: readonly [Track, ...Track[]]): Track {
  if (other)
    throw unknownDatabase("This works on one database at a time, and migrateDatabases has several.", track.registry);
  return track;
}

function unknownDatabase(problem: string, { databaseNames }: MigrationRegistry): IoliteError {
  return new IoliteError("IOLITE_MIGRATION_DATABASE_UNKNOWN", problem, {
    hint: `Name one of ${databaseNames.join(", ")}, with --database or in migrateDatabases.`,
  });
}
