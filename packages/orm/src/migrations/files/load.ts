import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { IoliteError } from "@iolite/types";
import { digest } from "../canonical.ts";
import { lineage } from "../graph.ts";
import type { MigrationFile } from "../migration.ts";
import { assertMigration } from "./validate.ts";

const FILE_NAME = /^(\d.*?)(?<!\.d|\.test|\.spec)\.(m?[jt]s)$/;

/** The migrations in a folder, in the order in which a new database runs them. Their names start with a digit. */
export async function loadMigrations(directory: string): Promise<MigrationFile[]> {
  const entries = await readdir(directory).catch((cause) => {
    if (cause.code !== "ENOENT") throw cause;
    throw new IoliteError("IOLITE_MIGRATION_DIRECTORY_MISSING", `There is no folder ${directory}.`, {
      hint: 'Run "iolite makemigrations" in the project\'s folder, or set migrationDirectory.',
    });
  });
  const files = new Map<string, string>();
  // Sorted, a TypeScript file comes after its compiled twin and replaces it.
  for (const entry of entries.sort()) {
    const [, name, extension] = FILE_NAME.exec(entry) ?? [];
    if (name && extension) files.set(name, extension);
  }
  const migrations: MigrationFile[] = [];
  for (const [name, extension] of files) migrations.push(await loadFile(directory, name, extension));
  return lineage(migrations);
}

async function loadFile(directory: string, name: string, extension: string): Promise<MigrationFile> {
  const path = join(directory, `${name}.${extension}`);
  const hash = digest((await readFile(path, "utf8")).replace(/\s+/g, " "));
  // The query makes Node read again a file that changed while this process ran.
  const module: { default?: unknown } = await import(`${pathToFileURL(path)}?${hash}`).catch((cause) => {
    throw new IoliteError("IOLITE_MIGRATION_FILE_INVALID", `${path} cannot be loaded: ${cause.message}`, { cause });
  });
  const migration = module.default;
  assertMigration(migration, name);
  return { ...migration, name, path, source: `${extension}:${hash}` };
}
