import { existsSync } from "node:fs";
import { resolve } from "node:path";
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

/** One of a registry's databases, with the folder of its migrations. */
export interface Track {
  readonly registry: MigrationRegistry;
  readonly name: string;
  readonly directory: string;
  /** The tables that the models want it to have. */
  readonly tables: readonly Table[];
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
  const names = options.database === undefined ? ormSettings.migrateDatabases : [options.database];
  const unknown = names.find((name) => !registry.databaseNames.includes(name));
  if (unknown !== undefined) throw unknownDatabase(`The registry has no database "${unknown}".`, registry);
  const [first, ...rest] = names.map((name): Track => {
    const own = { directory: resolve(directory, name), tables: registry.tables(name) };
    // A database that no model names, or ever named, is a shard: another copy of the main one.
    const hasOwn = name !== "default" && (own.tables.length > 0 || existsSync(own.directory));
    return { registry, name, output, ...(hasOwn ? own : { directory: resolve(directory), tables: registry.tables() }) };
  });
  if (!first) throw unknownDatabase("migrateDatabases is empty.", registry);
  return [first, ...rest];
}

/** One track for each folder, for a command that writes files. */
export function oneForEachFolder([first, ...rest]: readonly [Track, ...Track[]]): [Track, ...Track[]] {
  const others = new Map(rest.map((track) => [track.directory, track]));
  others.delete(first.directory);
  return [first, ...others.values()];
}

/** The database of a command that names a migration, or that would be dangerous on several at once. */
export function onlyTrack([track, other]: readonly [Track, ...Track[]]): Track {
  if (!other) return track;
  throw unknownDatabase("This works on one database at a time, and migrateDatabases has several.", track.registry);
}

function unknownDatabase(problem: string, { databaseNames }: MigrationRegistry): IoliteError {
  return new IoliteError("IOLITE_MIGRATION_DATABASE_UNKNOWN", problem, {
    hint: `Name one of ${databaseNames.join(", ")}, with --database or in migrateDatabases.`,
  });
}
