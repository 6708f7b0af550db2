import type { SchemaSession } from "./session.ts";
import { quote } from "./target.ts";

const TABLES = {
  sqlite: "SELECT name FROM pragma_table_list WHERE schema = 'main' AND type = 'table' AND name NOT GLOB 'sqlite_*'",
  postgres: `SELECT relname AS name FROM pg_class JOIN pg_namespace n ON n.oid = relnamespace
    WHERE relkind IN ('r', 'p') AND NOT relispartition AND nspname = coalesce($1, current_schema())`,
  mysql: `SELECT table_name AS name FROM information_schema.tables
    WHERE table_schema = database() AND table_type IN ('BASE TABLE', 'SYSTEM VERSIONED')`,
};

/** The names of the tables that exist, in order. */
export async function listTables(session: SchemaSession, schema?: string): Promise<string[]> {
  const rows = await session.query(TABLES[session.dialect], session.dialect === "postgres" ? [schema ?? null] : []);
  return rows.map(({ name }) => String(name)).sort();
}

/** Makes a PostgreSQL schema unless it exists. `IF NOT EXISTS` alone would ask for the right to create one. */
export async function ensureSchema(session: SchemaSession, schema: string | undefined): Promise<void> {
  if (!schema || (await session.query("SELECT 1 FROM pg_namespace WHERE nspname = $1", [schema])).length) return;
  await session.query(`CREATE SCHEMA ${quote(schema, session)}`);
}
