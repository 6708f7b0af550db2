import { IoliteError } from "@iolite/types";
import type { Column, Table } from "../table.ts";
import { type Change, type Constraint, type ConstraintKind, columnsOf, constraintsOf } from "./change.ts";

/** The schema after a change. It throws if the change does not fit the schema. */
export function applyChange(tables: readonly Table[], change: Change): readonly Table[] {
  const changed = apply(tables, change);
  assertUnique(changed, "The schema has two tables");
  const touched = (name: string) => name === change.table;
  for (const table of changed) {
    if (touched(table.name) || table.foreignKeys?.some((key) => touched(key.references.table))) verify(table, changed);
  }
  return changed;
}

export function findTable(tables: readonly Table[], name: string): Table {
  return tables.find((table) => table.name === name) ?? misfit(`There is no table "${name}".`);
}

export function findColumn(table: Table, name: string): Column {
  return table.columns.find((column) => column.name === name) ?? misfit(`"${table.name}" has no column "${name}".`);
}

export function findConstraint(table: Table, name: string): { kind: ConstraintKind; constraint: Constraint } {
  const found = constraintsOf(table).find(({ constraint }) => constraint.name === name);
  return found ?? misfit(`"${table.name}" has no constraint "${name}".`);
}

function apply(tables: readonly Table[], change: Change): readonly Table[] {
  if (change.op === "createTable") {
    const { op, table, ...rest } = change;
    return [...tables, { name: table, ...rest }];
  }
  const table = findTable(tables, change.table);
  if (change.op === "dropTable") return tables.filter((each) => each !== table);
  const changed = tables.map((each) => (each === table ? alter(table, change) : each));
  if (change.op !== "renameTable" && change.op !== "renameColumn") return changed;
  const follow = ({ table, columns }: { table: string; columns: readonly string[] }) =>
    change.op === "renameTable" ? { table: change.to, columns } : { table, columns: renamed(columns, change) };
  return changed.map((each) => ({
    ...each,
    foreignKeys: each.foreignKeys?.map((key) =>
      key.references.table === table.name ? { ...key, references: follow(key.references) } : key,
    ),
  }));
}

function alter(table: Table, change: Exclude<Change, { op: "createTable" | "dropTable" }>): Table {
  const { columns, primaryKey } = table;
  const replace = (old: Column, column: Column) => columns.map((each) => (each === old ? column : each));
  switch (change.op) {
    case "renameTable":
      return { ...table, name: change.to };
    case "describeTable":
      return { ...table, model: change.model, through: change.through, schema: change.schema, comment: change.comment };
    case "addColumn": {
      const { column } = change;
      const key = column.autoIncrement ? [...primaryKey, column.name] : primaryKey;
      return { ...table, columns: [...columns, column], primaryKey: key };
    }
    case "dropColumn": {
      const old = findColumn(table, change.column);
      return { ...table, columns: columns.filter((c) => c !== old), primaryKey: old.autoIncrement ? [] : primaryKey };
    }
    case "alterColumn":
      return { ...table, columns: replace(findColumn(table, change.column.name), change.column) };
    case "renameColumn": {
      const old = findColumn(table, change.column);
      const follow = <T extends { columns: readonly string[] }>(list: readonly T[] = []) =>
        list.map((each) => ({ ...each, columns: renamed(each.columns, change) }));
      return {
        ...table,
        columns: replace(old, { ...old, name: change.to }),
        primaryKey: renamed(primaryKey, change),
        indexes: follow(table.indexes),
        uniques: follow(table.uniques),
        foreignKeys: follow(table.foreignKeys),
        checks: table.checks?.map((c) => ("column" in c && c.column === old.name ? { ...c, column: change.to } : c)),
      };
    }
    case "setPrimaryKey":
      return { ...table, primaryKey: change.columns };
    case "dropConstraint":
    case "renameConstraint": {
      const { kind, constraint } = findConstraint(table, change.name);
      const successors = change.op === "renameConstraint" ? [{ ...constraint, name: change.to }] : [];
      return { ...table, [kind]: table[kind]?.flatMap((each) => (each === constraint ? successors : [each])) };
    }
    default: {
      const { op, table: _, ...constraint } = change;
      const kind = (
        { addIndex: "indexes", addUnique: "uniques", addForeignKey: "foreignKeys", addCheck: "checks" } as const
      )[op];
      return { ...table, [kind]: [...(table[kind] ?? []), constraint] };
    }
  }
}

function renamed(names: readonly string[], { column, to }: { column: string; to: string }): string[] {
  return names.map((name) => (name === column ? to : name));
}

function verify(table: Table, tables: readonly Table[]): void {
  const constraints = constraintsOf(table).map(({ constraint }) => constraint);
  assertUnique(table.columns, `"${table.name}" has two columns`);
  assertUnique(constraints, `"${table.name}" has two constraints`);
  for (const name of [...table.primaryKey, ...constraints.flatMap(columnsOf)]) findColumn(table, name);
  for (const { references } of table.foreignKeys ?? []) {
    for (const name of references.columns) findColumn(findTable(tables, references.table), name);
  }
  for (const { name, autoIncrement } of table.columns) {
    if (autoIncrement && table.primaryKey.join() !== name) {
      misfit(`"${table.name}"."${name}" numbers itself, so it has to be the whole primary key.`);
    }
  }
}

function assertUnique(items: readonly { name: string }[], problem: string): void {
  const seen = new Set<string>();
  for (const { name } of items) {
    if (seen.has(name)) misfit(`${problem} named "${name}".`);
    seen.add(name);
  }
}

function misfit(problem: string): never {
  throw new IoliteError("IOLITE_SCHEMA_CHANGE_INVALID", problem);
}
