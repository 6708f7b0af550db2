import { listTables } from "../../ddl/catalog.ts";
import type { SchemaSession } from "../../ddl/session.ts";
import { quote } from "../../ddl/target.ts";
import { digest } from "../canonical.ts";
import { isSchemaOperation, type Operation } from "../migration.ts";

const OTHER_OBJECTS = [
  "SELECT table_name, view_definition FROM information_schema.views WHERE table_schema = database() ORDER BY 1",
  "SELECT trigger_name, action_statement FROM information_schema.triggers WHERE trigger_schema = database() ORDER BY 1",
  "SELECT routine_name, routine_definition FROM information_schema.routines WHERE routine_schema = database() ORDER BY 1",
];

/**
 * A hash of the part of a MariaDB schema that an operation can change. No DDL can be committed together with the record
 * of it, so a process may die between the two. The next one compares this with the hash from before the statement.
 */
export async function fingerprint(session: SchemaSession, operation: Operation): Promise<string> {
  const only = isSchemaOperation(operation) ? operation.table : undefined;
  const parts: unknown[] = [];
  for (const table of await listTables(session)) {
    if (only !== undefined && table.toLowerCase() !== only.toLowerCase()) continue;
    const [row] = await session.query(`SHOW CREATE TABLE ${quote(table, session)}`);
    parts.push(String(row?.["Create Table"]).replace(/(\n\) ENGINE=\w+) AUTO_INCREMENT=\d+/, "$1"));
  }
  if (only === undefined) for (const query of OTHER_OBJECTS) parts.push(await session.query(query));
  return digest(JSON.stringify(parts));
}
