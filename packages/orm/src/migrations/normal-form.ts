import type { Column, ForeignKey, Table } from "../ddl/table.ts";
import { isSame } from "./canonical.ts";

/** A table with every option that is off left out, so that equal tables are equal as JSON. */
export function normalTable(table: Table): Table {
  const some = <T>(list: readonly T[] | undefined) => (list?.length ? list : undefined);
  return {
    name: table.name,
    model: table.model,
    through: table.through,
    schema: table.schema,
    comment: table.comment || undefined,
    columns: table.columns.map(normalColumn),
    primaryKey: table.primaryKey,
    indexes: some(table.indexes),
    uniques: some(table.uniques),
    foreignKeys: some(table.foreignKeys?.map(normalForeignKey)),
    checks: some(table.checks),
  };
}

function normalColumn(column: Column): Column {
  const { name, field, relation, null: nullable, autoIncrement, serverDefault, comment, fill, ...type } = column;
  return {
    name,
    ...type,
    null: nullable || undefined,
    autoIncrement: autoIncrement || undefined,
    serverDefault,
    field: field === name ? undefined : field,
    relation,
    comment: comment || undefined,
  };
}

function normalForeignKey({ onDelete, onUpdate, ...key }: ForeignKey): ForeignKey {
  return {
    ...key,
    onDelete: onDelete === "noAction" ? undefined : onDelete,
    onUpdate: onUpdate === "noAction" ? undefined : onUpdate,
  };
}

/** Compares two schemas, whatever the order of their tables, columns and constraints. */
export function isSameSchema(a: readonly Table[], b: readonly Table[]): boolean {
  return isSame(byName(a.map(sorted)), byName(b.map(sorted)));
}

function sorted(table: Table): Table {
  const { columns, indexes, uniques, foreignKeys, checks, ...rest } = normalTable(table);
  return {
    ...rest,
    columns: byName(columns),
    indexes: byName(indexes),
    uniques: byName(uniques),
    foreignKeys: byName(foreignKeys),
    checks: byName(checks),
  };
}

function byName<T extends { name: string }>(list: readonly T[] = []): T[] {
  return list.toSorted((a, b) => (a.name < b.name ? -1 : 1));
}
