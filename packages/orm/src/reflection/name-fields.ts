import type { Table } from "../ddl/table.ts";
import { keyOf, type ReflectedTable } from "./declarations.ts";

const RESERVED = ["and", "or", "not", "toJSON", "__proto__", "constructor"];

/** Gives out a name that is not taken yet: the one wanted, or that with underscores after it. */
export function claim(wanted: string, taken: Set<string>): string {
  let name = wanted;
  while (taken.has(name)) name += "_";
  taken.add(name);
  return name;
}

/** Names a reflected table's fields. A row's property is its column's name wherever a model allows that. */
export function nameFields(table: ReflectedTable, tables: readonly Table[]): ReflectedTable {
  const taken = new Set([...RESERVED, ...table.columns.map(({ name }) => name)]);
  const legal = (name: string) => name.replace(/^-|\.|^$/g, "_");
  const columns = table.columns.map((column) => {
    const { name } = column;
    const field = RESERVED.includes(name) || legal(name) !== name ? claim(legal(name), taken) : name;
    if (!keyOf(column, table, tables)) return { ...column, field };
    const stem = field.replace(/(?<=.)(_id|_ID|Id|ID)$/, "");
    return { ...column, field, relation: claim(taken.has(stem) ? `${field}_ref` : stem, taken) };
  });
  return { ...table, model: table.name === "self" ? "self_" : table.name, columns };
}
