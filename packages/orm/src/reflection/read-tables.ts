import { listTables } from "../ddl/catalog.ts";
import { isExact } from "../ddl/exact-numbers.ts";
import { constraintName } from "../ddl/names.ts";
import type { SchemaSession } from "../ddl/session.ts";
import type { Column, ColumnType, Table } from "../ddl/table.ts";
import { qualify, quote } from "../ddl/target.ts";
import type { Candidate, FoundColumn } from "./catalog-reader.ts";
import { mysqlCatalog } from "./mysql-catalog.ts";
import { postgresCatalog } from "./postgres-catalog.ts";
import { sqliteCatalog } from "./sqlite-catalog.ts";

const READERS = { sqlite: sqliteCatalog, postgres: postgresCatalog, mysql: mysqlCatalog };

/** The tables of an existing database. A column is `raw` unless a known type reads all its values as they are. */
export async function readTables(session: SchemaSession, schema: string | undefined): Promise<Table[]> {
  const reader = READERS[session.dialect];
  const tables: Table[] = [];
  for (const name of await listTables(session, schema)) {
    const { columns: found, primaryKey, indexes, foreignKeys, comment } = await reader.read(session, name, schema);

    async function firstThatFits(column: FoundColumn, candidates: readonly Candidate[]): Promise<ColumnType> {
      const value = quote(column.name, session);
      for (const [type, condition] of candidates) {
        if (!condition) return type;
        const misfits = `${value} IS NOT NULL AND NOT (${condition.replaceAll("$", () => value)})`;
        const from = qualify(name, { dialect: session.dialect, schema });
        if (!(await session.query(`SELECT 1 FROM ${from} WHERE ${misfits} LIMIT 1`)).length) return type;
      }
      return { type: "raw", sql: column.declared };
    }

    const columns: Column[] = [];
    for (const column of found) {
      const type = await firstThatFits(column, reader.candidates(column.declared));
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
    const keys = (unique: boolean) =>
      indexes
        .filter((index) => index.unique === unique)
        // SQLite keeps such names to itself.
        .map((key) => ({
          name: key.name.startsWith("sqlite_") ? constraintName("uq", name, key.columns) : key.name,
          columns: key.columns,
        }));
    tables.push({
      name,
      model: name,
      columns,
      primaryKey,
      indexes: keys(false),
      uniques: keys(true),
      foreignKeys,
      comment,
    });
  }
  return tables;
}
