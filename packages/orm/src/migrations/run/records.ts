import { ensureSchema, listTables } from "../../ddl/catalog.ts";
import { valueSql } from "../../ddl/column-sql.ts";
import type { Table } from "../../ddl/table.ts";
import { bareTableSql } from "../../ddl/table-sql.ts";
import { qualify } from "../../ddl/target.ts";
import { canonical, digest } from "../canonical.ts";
import { assertReadable } from "../files/validate.ts";
import { FORMAT, type MigrationFile } from "../migration.ts";
import type { Site } from "./site.ts";

export type Direction = "up" | "down";

/** How far a migration got on a database that cannot roll DDL back. */
export interface Progress {
  /** How many of its operations are in effect. */
  readonly operations: number;
  /** Set while the next operation is partly done or partly undone. */
  readonly within?: {
    readonly direction: Direction;
    readonly operation: string;
    /** How many of its steps are done. */
    readonly steps: number;
    /** A hash of the schema from just before the next statement, while its outcome is unknown. */
    readonly fingerprint?: string;
  };
}

/** A row of the table that says which migrations a database has run. */
export interface MigrationRecord {
  readonly name: string;
  readonly checksum: string;
  readonly source: string;
  readonly appliedAt: Date;
  /** Absent once it has run to its end. */
  readonly progress: Progress | undefined;
}

function recordTable(name: string): Table {
  return {
    name,
    model: "MigrationRecord",
    columns: [
      { name: "name", type: "char", maxLength: 255 },
      { name: "format", type: "integer" },
      // After a merge, databases differ in the order in which they ran the same files.
      { name: "ordinal", type: "integer" },
      { name: "checksum", type: "char", maxLength: 64 },
      { name: "source", type: "char", maxLength: 64 },
      { name: "applied_at", type: "dateTime" },
      { name: "progress", type: "text", null: true },
    ],
    primaryKey: ["name"],
  };
}

/** The records in the order in which they were made. */
export async function readRecords(site: Site): Promise<MigrationRecord[]> {
  if (!(await hasRecordTable(site))) return [];
  const rows = await site.session.query(`SELECT * FROM ${qualify(site.recordTable, site)}`);
  return rows
    .toSorted((a, b) => Number(a.ordinal) - Number(b.ordinal))
    .map((row) => {
      assertReadable(Number(row.format), `The record of ${row.name} in ${site.recordTable}`);
      return {
        name: String(row.name),
        checksum: String(row.checksum),
        source: String(row.source),
        appliedAt: instantOf(String(row.applied_at)),
        progress: row.progress === null ? undefined : JSON.parse(String(row.progress)),
      };
    });
}

/** Every connection is in UTC, though each database writes that in its own way. */
function instantOf(text: string): Date {
  return new Date(`${text.replace(" ", "T").replace(/Z$|\+00$/, "")}Z`);
}

export async function ensureRecordTable(site: Site): Promise<void> {
  if (await hasRecordTable(site)) return;
  await ensureSchema(site.session, site.schema);
  await site.session.query(bareTableSql(recordTable(site.recordTable), site));
}

/** Records a migration as run, wholly or in part. One that is recorded already keeps its place and its time. */
export async function writeRecord(site: Site, migration: MigrationFile, progress?: Progress): Promise<void> {
  const table = qualify(site.recordTable, site);
  const [last] = await site.session.query(`SELECT max(ordinal) AS ordinal FROM ${table}`);
  const values = [
    migration.name,
    FORMAT,
    Number(last?.ordinal ?? 0) + 1,
    checksumOf(migration, progress),
    migration.source,
    progress ? JSON.stringify(progress) : null,
  ];
  const mysql = site.dialect === "mysql";
  const updates = ["format", "checksum", "source", "progress"].map(
    (column) => `${column} = ${mysql ? `VALUES(${column})` : `excluded.${column}`}`,
  );
  await site.session.query(
    `INSERT INTO ${table} (name, format, ordinal, checksum, source, progress, applied_at)
      VALUES (${values.map((_, at) => placeholder(site, at)).join(", ")}, ${valueSql({ now: true }, { type: "dateTime" }, site)})
      ${mysql ? "ON DUPLICATE KEY UPDATE" : "ON CONFLICT (name) DO UPDATE SET"} ${updates.join(", ")}`,
    values,
  );
}

export async function deleteRecord(site: Site, name: string): Promise<void> {
  const table = qualify(site.recordTable, site);
  await site.session.query(`DELETE FROM ${table} WHERE name = ${placeholder(site, 0)}`, [name]);
}

/**
 * A hash of what the operations that have run did. It leaves out what only a downgrade uses, and code, whose text a
 * compiler changes. What has yet to run is left out too, so that a migration that failed can be mended.
 */
export function checksumOf({ operations }: MigrationFile, progress?: Progress): string {
  const done = operations.slice(0, progress?.operations);
  return digest(canonical(done.map((operation) => ({ ...operation, down: undefined, refill: undefined }))));
}

async function hasRecordTable(site: Site): Promise<boolean> {
  return (await listTables(site.session, site.schema)).includes(site.recordTable);
}

function placeholder({ dialect }: Site, index: number): string {
  return dialect === "postgres" ? `$${index + 1}` : "?";
}
