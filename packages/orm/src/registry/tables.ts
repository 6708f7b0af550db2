import { constraintName } from "../ddl/names.ts";
import type { Check, Column, ColumnValue, ForeignKey, Index, Json, Table } from "../ddl/table.ts";
import { TEXT_KINDS } from "../fields/field.ts";
import { type ColumnGroup, type ColumnInfo, holdsKey, type ModelInfo } from "../model/info.ts";
import { invalidModel } from "../model/model.ts";
import { isPlainObject } from "../values/check.ts";
import { toJson } from "../values/codec.ts";
import { Fault } from "../values/fault.ts";
import { writeCheckOf } from "../values/write-check.ts";

/** A model's table as plain data, from which DDL and migrations are written. */
export function tableOf(model: ModelInfo): Table {
  return withoutOff({
    name: model.table,
    model: model.name,
    schema: model.definition.schema,
    through: model.generatedFor,
    columns: model.columns.map((column) => columnOf(model, column)),
    primaryKey: model.primaryKey.map(({ column }) => column),
    indexes: orNone(model.indexes.map(indexOf)),
    uniques: orNone(model.uniques.map(indexOf)),
    foreignKeys: orNone(foreignKeysOf(model)),
    checks: orNone(checksOf(model)),
    comment: model.definition.comment,
  });
}

function columnOf(model: ModelInfo, column: ColumnInfo): Column {
  const { options } = column;
  return withoutOff({
    name: column.column,
    ...column.type,
    field: column.name === column.column ? undefined : column.name,
    relation: column.relation,
    null: column.null,
    autoIncrement: options.autoIncrement,
    serverDefault: serverDefaultOf(model, column),
    fill: fillOf(model, column),
    comment: options.comment,
  });
}

function serverDefaultOf(model: ModelInfo, column: ColumnInfo): ColumnValue | undefined {
  const given = column.options.serverDefault;
  if (given === undefined) return undefined;
  if (isPlainObject(given) && Object.keys(given).length === 1) {
    if (typeof given.sql === "string") return { sql: given.sql };
    if (given.now === true && column.kind !== "json") return { now: true };
    if ("value" in given) return constant(model, column, given.value);
  }
  return constant(model, column, given);
}

function fillOf(model: ModelInfo, column: ColumnInfo): ColumnValue | undefined {
  const { default: value, autoNow, autoNowAdd, blank, serverDefault } = column.options;
  if (autoNow || autoNowAdd) return { now: true };
  if (typeof value === "function" || value === null) return undefined;
  if (value !== undefined) return constant(model, column, value);
  const isBlank = blank && !column.null && serverDefault === undefined && TEXT_KINDS.includes(column.kind);
  return isBlank ? { value: "" } : undefined;
}

function constant(model: ModelInfo, column: ColumnInfo, given: unknown): { value: Json } {
  // An existing table may well default to "" without meaning that programs should write it.
  const value = given === "" && TEXT_KINDS.includes(column.kind) ? given : writeCheckOf(column)(given);
  if (!(value instanceof Fault)) return { value: toJson(column, value) };
  throw invalidModel(model.name, `has a serverDefault that "${column.name}" refuses: ${value.msg.slice(0, -1)}`);
}

function foreignKeysOf(model: ModelInfo): ForeignKey[] {
  const keys = [...model.relations.values()].filter((relation) => holdsKey(relation) && relation.onDelete);
  return keys.map(({ column, target, targetColumn, onDelete }) =>
    withoutOff({
      name: constraintName("fk", model.table, [column.column]),
      columns: [column.column],
      references: { table: target.table, columns: [targetColumn.column] },
      onDelete: onDelete === "noAction" ? undefined : onDelete,
      onUpdate: column.options.onUpdate === "noAction" ? undefined : column.options.onUpdate,
    }),
  );
}

function checksOf(model: ModelInfo): Check[] {
  return model.columns
    .filter(({ kind, relation }) => kind === "choice" && !relation)
    .map(({ column, choices = [] }) => ({
      name: constraintName("ck", model.table, [column]),
      column,
      oneOf: choices.map(({ value }) => value),
    }));
}

function indexOf({ name, columns }: ColumnGroup): Index {
  return { name, columns: columns.map(({ column }) => column) };
}

function orNone<Item>(list: Item[]): Item[] | undefined {
  return list.length > 0 ? list : undefined;
}

function withoutOff<Data extends object>(data: Data): Data {
  // Only optional properties are ever off.
  return Object.fromEntries(Object.entries(data).filter(([, value]) => value !== undefined && value !== false)) as Data;
}
