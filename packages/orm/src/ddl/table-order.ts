import type { ForeignKey, Table } from "./table.ts";

export interface TableOrder {
  /** Each after those that it refers to, and without the keys that close a cycle. */
  readonly tables: readonly Table[];
  /** The keys that can be added only when all the tables exist. */
  readonly cyclic: readonly { readonly table: string; readonly foreignKey: ForeignKey }[];
}

/** The order in which tables can be created. They can be dropped in its reverse. */
export function orderTables(unordered: readonly Table[]): TableOrder {
  const waiting = new Map(unordered.map((table) => [table.name, table]));
  const visiting = new Set<string>();
  const tables: Table[] = [];
  const cyclic: TableOrder["cyclic"][number][] = [];

  function visit(table: Table | undefined): void {
    if (!table) return;
    waiting.delete(table.name);
    visiting.add(table.name);
    const kept: ForeignKey[] = [];
    for (const foreignKey of table.foreignKeys ?? []) {
      const parent = foreignKey.references.table;
      visit(waiting.get(parent));
      if (parent !== table.name && visiting.has(parent)) cyclic.push({ table: table.name, foreignKey });
      else kept.push(foreignKey);
    }
    visiting.delete(table.name);
    tables.push({ ...table, foreignKeys: kept });
  }

  for (const table of waiting.values()) visit(table);
  return { tables, cyclic };
}
