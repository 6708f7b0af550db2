import { IoliteError } from "@iolite/types";
import { ensureSchema, listTables } from "./catalog.ts";
import { withSchemaLock } from "./schema-lock.ts";
import type { SchemaSession } from "./session.ts";
import type { Table } from "./table.ts";
import { orderTables } from "./table-order.ts";
import { createTableSql, foreignKeySql } from "./table-sql.ts";
import { qualify, schemaOf, type Target, targetFor } from "./target.ts";

type Place = Pick<Target, "schema">;

/** Creates those of the tables that do not exist, and their PostgreSQL schema. Call it outside any transaction. */
export function createTables(session: SchemaSession, tables: readonly Table[], { schema }: Place = {}): Promise<void> {
  const target = targetFor(tables, { dialect: session.dialect, schema });
  return withSchemaLock(session, {}, async () => {
    for (const each of schemasOf(tables, target)) await ensureSchema(session, each);
    const exists = await existence(session, tables, target);
    const missing = tables.filter((table) => !exists(table));
    // SQLite lets a key name a table that is yet to come.
    const order = target.dialect === "sqlite" ? { tables: missing, cyclic: [] } : orderTables(missing);
    for (const statement of order.tables.flatMap((table) => createTableSql(table, target))) {
      await session.query(statement);
    }
    for (const { table, foreignKey } of order.cyclic) {
      await session.query(`ALTER TABLE ${qualify(table, target)} ADD ${foreignKeySql(foreignKey, target)}`);
    }
  });
}

/** Drops those of the tables that exist. It fails, and drops none, if another table depends on one of them. */
export function dropTables(session: SchemaSession, tables: readonly Table[], { schema }: Place = {}): Promise<void> {
  const target = targetFor(tables, { dialect: session.dialect, schema });
  return withSchemaLock(session, { dropsTables: true }, async () => {
    const present = tables.filter(await existence(session, tables, target)).map((table) => table.name);
    if (!present.length) return;
    const names = present.map((name) => qualify(name, target));
    if (target.dialect === "sqlite") for (const name of names) await session.query(`DROP TABLE ${name}`);
    else if (target.dialect === "postgres") await session.query(`DROP TABLE ${names.join(", ")}`);
    else {
      await assertNoOtherChildren(session, present);
      await session.query("SET foreign_key_checks = 0");
      await session.query(`DROP TABLE ${names.join(", ")}`).finally(() => session.query("SET foreign_key_checks = 1"));
    }
  });
}

function schemasOf(tables: readonly Table[], target: Target): Set<string | undefined> {
  return new Set([target.schema, ...tables.map(({ name }) => schemaOf(name, target))]);
}

async function existence(session: SchemaSession, tables: readonly Table[], target: Target) {
  const fold = (name: string) => (session.dialect === "sqlite" ? name.toLowerCase() : name);
  const names = new Map<string | undefined, string[]>();
  for (const schema of schemasOf(tables, target)) names.set(schema, (await listTables(session, schema)).map(fold));
  return ({ name }: Table) => names.get(schemaOf(name, target))?.includes(fold(name)) === true;
}

// MariaDB drops tables that refer to each other only with its checks off, so this does the check that is left.
async function assertNoOtherChildren(session: SchemaSession, dropped: readonly string[]): Promise<void> {
  const keys = await session.query(`SELECT table_name AS child, referenced_table_name AS parent
    FROM information_schema.referential_constraints WHERE constraint_schema = database()`);
  const key = keys.find(({ child, parent }) => dropped.includes(String(parent)) && !dropped.includes(String(child)));
  if (!key) return;
  throw new IoliteError("IOLITE_SCHEMA_ORPHANS", `"${key.child}" refers to "${key.parent}", which would be dropped.`, {
    hint: "Drop that table or its foreign key first.",
  });
}
