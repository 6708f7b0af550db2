import { familyOf } from "../ddl/alter/conversions.ts";
import type { Column, ColumnType, ForeignKey, Index, Table } from "../ddl/table.ts";
import { snakeCase } from "../model/names.ts";

/** A call of a field builder, as data that can be printed or made. */
export interface FieldDeclaration {
  readonly builder: string;
  /** The name of a relation's model, or an array's elements. */
  readonly subject?: string | FieldDeclaration;
  /** Those that are `undefined` are not given. */
  readonly options: Readonly<Record<string, unknown>>;
}

export interface ModelDeclaration {
  readonly name: string;
  readonly fields: Map<string, FieldDeclaration>;
  readonly options: Readonly<Record<string, unknown>>;
}

export interface ReflectedTable extends Table {
  /** True if its automatic key has values that `fields.id()`, being a `number`, cannot read. */
  readonly hasLargeIds?: boolean;
}

/** The model that reads and writes a table. A column with a `relation` becomes a foreign key with no way back. */
export function declareModel(table: ReflectedTable, tables: readonly Table[]): ModelDeclaration {
  const fieldsOf = (names: readonly string[]) =>
    names.flatMap((name) => table.columns.filter((c) => c.name === name).map(fieldName));
  const groups = (list: readonly Index[] = []) =>
    list.length ? list.map(({ name, columns }) => ({ name, fields: fieldsOf(columns) })) : undefined;

  function fieldName(column: Column): string {
    return (keyOf(column, table, tables) && column.relation) || (column.field ?? column.name);
  }

  return {
    name: table.model,
    fields: new Map(table.columns.map((column) => [fieldName(column), declareField(column, table, tables)])),
    options: {
      table: table.name,
      primaryKey: table.primaryKey.length === 1 ? undefined : fieldsOf(table.primaryKey),
      uniqueTogether: groups(table.uniques),
      indexes: groups(table.indexes),
      schema: table.schema,
      comment: table.comment,
    },
  };
}

interface Key {
  readonly key: ForeignKey;
  readonly parent: Table;
  readonly target: Column;
}

/** The foreign key of a column, if a field can stand for it: from one column to a unique one of the same sort. */
export function keyOf(column: Column, table: Table, tables: readonly Table[]): Key | undefined {
  const found = directKeyOf(column, table, tables);
  // A field takes its type from the one that it points at, so keys that point at each other would have none.
  const seen = new Set([column]);
  for (let next = found; next; next = directKeyOf(next.target, next.parent, tables)) {
    if (seen.has(next.target)) return undefined;
    seen.add(next.target);
  }
  return found;
}

function directKeyOf(column: Column, table: Table, tables: readonly Table[]): Key | undefined {
  const isOnly = (columns: readonly string[], name: string) => columns.length === 1 && columns[0] === name;
  const key = table.foreignKeys?.find(({ columns }) => isOnly(columns, column.name));
  const parent = tables.find(({ name }) => name === key?.references.table);
  const target = parent?.columns.find(({ name }) => name === key?.references.columns[0]);
  if (!key || !parent || !target || column.autoIncrement || familyOf(column) !== familyOf(target)) return undefined;
  const unique = [parent.primaryKey, ...(parent.uniques ?? []).map(({ columns }) => columns)];
  return unique.some((columns) => isOnly(columns, target.name)) ? { key, parent, target } : undefined;
}

function declareField(column: Column, table: ReflectedTable, tables: readonly Table[]): FieldDeclaration {
  const property = column.field ?? column.name;
  const { serverDefault } = column;
  const common = {
    primaryKey: (table.primaryKey.length === 1 && table.primaryKey[0] === column.name) || undefined,
    autoIncrement: column.autoIncrement || undefined,
    null: column.null || undefined,
    serverDefault,
    column: snakeCase(property) === column.name ? undefined : column.name,
    comment: column.comment,
  };
  const found = column.relation ? keyOf(column, table, tables) : undefined;
  if (found) {
    const { key, parent, target } = found;
    const action = (name: ForeignKey["onDelete"]) => (name === "setNull" && !column.null ? undefined : name);
    const toField =
      parent.primaryKey.join() === target.name ? undefined : (target.relation ?? target.field ?? target.name);
    const options = {
      key: property === `${column.relation}Id` ? undefined : property,
      toField,
      ...common,
      onDelete: action(key.onDelete) ?? "noAction",
      onUpdate: action(key.onUpdate),
      // Any index that it has is among the model's own.
      index: false,
      relatedName: false,
    };
    return { builder: "foreignKey", subject: parent.model, options };
  }
  if (column.autoIncrement && column.type === "bigInteger" && !table.hasLargeIds) {
    return { builder: "id", options: { column: common.column, comment: common.comment } };
  }
  const { options, ...type } = declareType(column);
  return { ...type, options: { ...options, ...common } };
}

function declareType(type: ColumnType): FieldDeclaration {
  switch (type.type) {
    case "array":
      return { builder: "pgArray", subject: declareType(type.of), options: {} };
    case "raw":
      return { builder: "raw", options: { sql: type.sql } };
    case "decimal":
      return { builder: "decimal", options: { maxDigits: type.maxDigits, decimalPlaces: type.decimalPlaces } };
    case "binary":
      return { builder: "binary", options: { maxLength: type.maxLength } };
    // The database takes an empty string, so the model does too.
    case "char":
      return { builder: "char", options: { maxLength: type.maxLength, blank: true } };
    case "text":
      return { builder: "text", options: { blank: true } };
    default:
      return { builder: type.type, options: {} };
  }
}
