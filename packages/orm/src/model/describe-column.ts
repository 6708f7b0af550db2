import type { ColumnType } from "../ddl/table.ts";
import { type ColumnField, type KeyField, TEXT_KINDS } from "../fields/field.ts";
import { isWideId, WIDE_ID } from "../values/wide-id.ts";
import type { ColumnInfo, VirtualInfo } from "./info.ts";
import { invalidModel, type Model, membersOf } from "./model.ts";
import { snakeCase } from "./names.ts";

/** Finds the model that a foreign key points at, if it can be known. */
export type FindTarget = (from: Model, field: string, to: KeyField["to"]) => Model | undefined;

/** A model's columns by the name of their field, which for a foreign key is not the name of the column. */
export function describeColumns(model: Model, find: FindTarget): Map<string, ColumnInfo> {
  const columns = new Map<string, ColumnInfo>();
  for (const name of Object.keys(model.fields)) {
    const column = describeField(model, name, find, []);
    if (column) columns.set(name, column);
  }
  return columns;
}

export function describeVirtuals(model: Model, columns: ReadonlyMap<string, ColumnInfo>): Map<string, VirtualInfo> {
  const virtuals = new Map<string, VirtualInfo>();
  for (const [name, field] of Object.entries(model.fields)) {
    if (field.kind === "exclude" || field.kind === "placeholder") virtuals.set(name, { kind: field.kind, name });
    else if (field.kind === "computed") virtuals.set(name, { ...field.options, kind: field.kind, name });
    else if (field.kind === "nested") {
      virtuals.set(name, { kind: field.kind, name, relatedName: field.relatedName, required: !field.options.null });
    } else if (field.kind === "composite") {
      const members = membersOf(name, field).map(([key, member]) => {
        const column = columns.get(member);
        if (column && !column.relation) return [key, column] as const;
        throw invalidModel(model.name, `has "${member}" in the composite "${name}", and that is not a plain column`);
      });
      virtuals.set(name, { kind: field.kind, name, members: new Map(members), exclude: field.options.exclude ?? true });
    }
  }
  return virtuals;
}

/** The name of the field that a foreign key points at. */
export function referencedField(model: Model, name: string, field: KeyField, target: Model): string {
  const [only, second] = target.primaryKey;
  const referenced = field.options.toField ?? (second === undefined ? only : undefined);
  if (referenced !== undefined) return referenced;
  throw invalidModel(model.name, `needs a toField for "${name}", since ${target.name} has no key of one field`);
}

export function describeColumn(name: string, { kind, options, of }: ColumnField): ColumnInfo {
  const automatic = Boolean(options.autoIncrement || options.autoNow || options.autoNowAdd);
  const filled = options.default !== undefined || options.serverDefault !== undefined;
  const element = of && describeColumn(name, of);
  const choices =
    options.choices &&
    Object.entries(options.choices).map(([label, value]) => ({
      label: Array.isArray(options.choices) ? String(value) : label,
      value,
    }));
  return {
    name,
    column: options.column ?? snakeCase(name),
    kind,
    type: element ? { type: "array", of: element.type } : typeOf({ kind, options }),
    options,
    null: options.null ?? false,
    required: !(automatic || filled || options.null || (options.blank && TEXT_KINDS.includes(kind))),
    automatic,
    secret: kind === "password",
    choices,
    of: element,
    relation: undefined,
  };
}

function describeField(
  model: Model,
  name: string,
  find: FindTarget,
  chain: readonly unknown[],
): ColumnInfo | undefined {
  const field = Object.hasOwn(model.fields, name) ? model.fields[name] : undefined;
  if (!field) return undefined;
  switch (field.kind) {
    case "manyToMany":
    case "nested":
    case "exclude":
    case "placeholder":
    case "computed":
    case "composite":
      return undefined;
    case "foreignKey":
    case "oneToOne":
      return describeKey(model, name, field, find, chain);
    default:
      return describeColumn(name, field);
  }
}

function describeKey(model: Model, name: string, field: KeyField, find: FindTarget, chain: readonly unknown[]) {
  if (chain.includes(field)) throw invalidModel(model.name, `has "${name}" in a ring of keys that point at each other`);
  const target = find(model, name, field.to);
  const referenced = target
    ? describeField(target, referencedField(model, name, field, target), find, [...chain, field])
    : describeColumn("id", { kind: "id", options: {} });
  if (!referenced) throw invalidModel(model.name, `points "${name}" at a field that is no column of ${target?.name}`);
  const { maxLength, maxDigits, decimalPlaces, choices, sql } = referenced.options;
  const wide = isWideId(referenced.options) && { [WIDE_ID]: true };
  const options = { maxLength, maxDigits, decimalPlaces, choices, sql, ...wide, ...field.options };
  const column = describeColumn(options.key ?? `${name}Id`, { kind: referenced.kind, options });
  const filled = options.null || options.default !== undefined || options.serverDefault !== undefined;
  return { ...column, required: !filled, relation: name };
}

function typeOf({ kind, options }: ColumnField): ColumnType {
  const { maxLength, maxDigits = 0, decimalPlaces = 0 } = options;
  switch (kind) {
    case "id":
      return { type: "bigInteger" };
    case "decimal":
      return { type: kind, maxDigits, decimalPlaces };
    case "binary":
      return maxLength === undefined ? { type: kind } : { type: kind, maxLength };
    case "raw":
    case "pgArray":
      return { type: "raw", sql: options.sql ?? "" };
    case "ipAddress":
      return { type: "char", maxLength: 45 };
    case "choice":
    case "charChoice":
      if (typeof Object.values(options.choices ?? {})[0] === "number") return { type: "integer" };
      return { type: "char", maxLength: maxLength ?? 255 };
    case "char":
    case "email":
    case "url":
    case "password":
    case "file":
    case "image":
      return { type: "char", maxLength: maxLength ?? 255 };
    default:
      return { type: kind };
  }
}
