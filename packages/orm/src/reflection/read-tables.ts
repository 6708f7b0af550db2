import { errorField } from "../connection/link.ts";
import { listTables } from "../ddl/catalog.ts";
import { isExact } from "../ddl/exact-numbers.ts";
import { constraintName } from "../ddl/names.ts";
import type { SchemaSession } from "../ddl/session.ts";
import type { Column, ColumnType, Index } from "../ddl/table.ts";
import { qualify, quote } from "../ddl/target.ts";
import type { Candidate, FoundColumn, FoundTable } from "./catalog-reader.ts";
import type { ReflectedTable } from "./declarations.ts";
import { mysqlCatalog } from "./mysql-catalog.ts";
import { postgresCatalog } from "./postgres-catalog.ts";
import { sqliteCatalog } from "./sqlite-catalog.ts";

const READERS = { sqlite: sqliteCatalog, postgres: postgresCatalog, mysql: mysqlCatalog };
const IS_SAFE_INTEGER = `$ BETWEEN ${Number.MIN_SAFE_INTEGER} AND ${Number.MAX_SAFE_INTEGER}`;
const POSTGRES_NOT_ALLOWED = "42501";

/** Tells whether all of a column's values meet a condition, in which `$` stands for the column. */
type Scan = (column: string, condition: string) => Promise<boolean>;

/** The tables of an existing database. A column is `raw` unless a known type reads all its values as they are. */
export async function readTables(session: SchemaSession, schema: string | undefined): Promise<ReflectedTable[]> {
  const tables: ReflectedTable[] = [];
  for (const name of await listTables(session, schema)) tables.push(await readTable(session, name, schema));
  return tables;
}

async function readTable(session: SchemaSession, name: string, schema: string | undefined): Promise<ReflectedTable> {
  const reader = READERS[session.dialect];
  const found = await reader.read(session, name, schema);
  const { primaryKey, foreignKeys, comment } = found;
  const scan = scanOf(session, qualify(name, { dialect: session.dialect, schema }));

  const columns: Column[] = [];
  for (const column of found.columns) {
    const type = await firstThatFits(column, reader.candidates(column.declared), scan);
    const isKey = primaryKey.includes(column.name);
    const autoIncrement =
      column.numbered && isKey && primaryKey.length === 1 && isExact(type) && type.type !== "decimal";
    const sql = autoIncrement || /^NULL(::|$)/i.test(column.defaultSql ?? "") ? undefined : column.defaultSql;
    columns.push({
      name: column.name,
      // SQLite's row id has 64 bits, however small the ids are so far.
      ...(autoIncrement && session.dialect === "sqlite" ? { type: "bigInteger" } : type),
      null: column.null && !isKey,
      autoIncrement,
      serverDefault: sql === undefined ? undefined : { sql },
      comment: column.comment,
    });
  }
  const id = columns.find((column) => column.autoIncrement);
  const hasLargeIds = id && !(await scan(id.name, IS_SAFE_INTEGER));
  const [indexes, uniques] = [keysOf(name, found, false), keysOf(name, found, true)];
  return { name, model: name, columns, primaryKey, indexes, uniques, foreignKeys, comment, hasLargeIds };
}

function scanOf(session: SchemaSession, table: string): Scan {
  return async (column, condition) => {
    const value = quote(column, session);
    const misfits = `${value} IS NOT NULL AND NOT (${condition.replaceAll("$", () => value)})`;
    try {
      return !(await session.query(`SELECT 1 FROM ${table} WHERE ${misfits} LIMIT 1`)).length;
    } catch (error) {
      // PostgreSQL lists tables that this user may not read. Their declared types are all there is to go by.
      if (errorField(error, "code") === POSTGRES_NOT_ALLOWED) return true;
      throw error;
    }
  };
}

async function firstThatFits(column: FoundColumn, candidates: readonly Candidate[], scan: Scan): Promise<ColumnType> {
  for (const [type, condition] of candidates) if (!condition || (await scan(column.name, condition))) return type;
  return { type: "raw", sql: column.declared };
}

function keysOf(table: string, { indexes }: FoundTable, unique: boolean): Index[] {
  return indexes
    .filter((index) => index.unique === unique)
    .map(({ name, columns }) => ({
      // SQLite keeps such names to itself.
      name: name.startsWith("sqlite_") ? constraintName("uq", table, columns) : name,
      columns,
    }));
}
