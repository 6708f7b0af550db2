import type { SchemaSession } from "../../ddl/session.ts";
import { qualify, quote, type Target, targetFor } from "../../ddl/target.ts";
import { isSchemaOperation } from "../migration.ts";
import type { Move } from "./plan.ts";
import type { Site } from "./site.ts";

/** The tables and columns that hold data now and that the moves would drop, by their present names. */
export async function findLosses(site: Site, moves: readonly Move[]): Promise<string[]> {
  const actions = moves.flatMap((move) => move.actions);
  const present = (actions[0]?.before ?? []).filter(({ schema }) => !(schema && site.isTenant));
  const target = targetFor(present, site);
  const holdsData = (table: string, column?: string) => hasValues(site.session, target, table, column);
  // Each table and column under the name that it will have by the time of each action.
  const tables = new Map(
    present.map(({ name, columns }) => [
      name,
      { name, columns: new Map(columns.map((column) => [column.name, column.name])) },
    ]),
  );
  const losses: string[] = [];
  for (const { operation } of actions) {
    const table = isSchemaOperation(operation) && tables.get(operation.table);
    if (!table) continue;
    if (operation.op === "renameTable") rename(tables, operation.table, operation.to);
    if (operation.op === "renameColumn") rename(table.columns, operation.column, operation.to);
    if (operation.op === "dropTable") {
      if (!operation.stateOnly && (await holdsData(table.name))) losses.push(`table ${table.name}`);
      tables.delete(operation.table);
    }
    if (operation.op === "dropColumn") {
      const column = table.columns.get(operation.column);
      const isLost = column && !operation.stateOnly && (await holdsData(table.name, column));
      if (isLost) losses.push(`${table.name}.${column}`);
      table.columns.delete(operation.column);
    }
  }
  return losses.map((loss) => loss + site.label);
}

function rename<T>(names: Map<string, T>, from: string, to: string): void {
  const value = names.get(from);
  names.delete(from);
  if (value !== undefined) names.set(to, value);
}

async function hasValues(session: SchemaSession, target: Target, table: string, column?: string): Promise<boolean> {
  const condition = column === undefined ? "" : ` WHERE ${quote(column, target)} IS NOT NULL`;
  // If it cannot be read, as after a run that stopped halfway, assume the worst.
  return session.query(`SELECT 1 FROM ${qualify(table, target)}${condition} LIMIT 1`).then(
    (rows) => rows.length > 0,
    () => true,
  );
}
