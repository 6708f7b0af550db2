import { IoliteError } from "@iolite/types";
import type { MigrationFile } from "../migration.ts";
import { checksumOf, type MigrationRecord } from "./records.ts";

/** `"text"` if the file differs but its operations, as far as they are data, do not. */
export type Edit = "operations" | "text";

export function editOf(record: MigrationRecord, file: MigrationFile): Edit | undefined {
  if (record.checksum !== checksumOf(file, record.progress)) return "operations";
  const [was, is] = [record.source.split(":"), file.source.split(":")];
  // A compiled file is not an edited one, and the rest of one that failed is there to be mended.
  return !record.progress && was[0] === is[0] && was[1] !== is[1] ? "text" : undefined;
}

/** The files of a database's records. It throws if one is missing, since the schema is then unknown. */
export function filesOf(records: readonly MigrationRecord[], all: readonly MigrationFile[]): MigrationFile[] {
  return records.map(({ name }) => {
    const file = all.find((migration) => migration.name === name);
    if (file) return file;
    throw new IoliteError("IOLITE_MIGRATION_FILE_MISSING", `The database has run ${name}, which has no file here.`, {
      hint: 'Restore the file, and downgrade before you delete it. If its changes are gone, use "iolite stamp".',
    });
  });
}

/** Refuses files that no longer say what was done to the database, and gives a line for each lesser edit or gap. */
export function reviewRecords(records: readonly MigrationRecord[], all: readonly MigrationFile[]): string[] {
  return records.flatMap((record) => {
    const file = all.find(({ name }) => name === record.name);
    if (!file) return [`Warning: the database has run ${record.name}, which has no file here.`];
    const edit = editOf(record, file);
    if (!edit) return [];
    const problem = `${file.name} was edited after it ran.`;
    const stamp = '"iolite stamp current"';
    if (edit === "text") return [`Warning: ${problem} It will not run again. ${stamp} accepts the edit.`];
    throw new IoliteError("IOLITE_MIGRATION_EDITED", problem, {
      hint: `Restore it, and put the change in a new migration. If the database does match the file, run ${stamp}.`,
    });
  });
}
