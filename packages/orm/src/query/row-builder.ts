import type { Dialect } from "../ddl/table.ts";
import { invalidArgument } from "../errors.ts";
import type { AnyRow, ColumnInfo, ModelInfo, VirtualInfo } from "../model/info.ts";
import { RowMark } from "../model/row-mark.ts";
import { codecOf } from "../values/codec.ts";
import { planned } from "../values/planned.ts";

/** Makes a row from the values that start at an offset in an array. */
export type RowBuilder = (values: readonly unknown[], offset: number) => AnyRow;

const buildersOf = planned((_columns: readonly ColumnInfo[]): Partial<Record<Dialect | "checked", RowBuilder>> => ({}));

/** The builder for some of a model's columns, from what a database gave or from values that are `"checked"` already. */
export function rowBuilder(model: ModelInfo, columns: readonly ColumnInfo[], source: Dialect | "checked"): RowBuilder {
  const builders = buildersOf(columns);
  builders[source] ??= planBuilder(model, columns, source);
  return builders[source];
}

function planBuilder(model: ModelInfo, columns: readonly ColumnInfo[], source: Dialect | "checked"): RowBuilder {
  const slots = columns.map((column, index) => ({
    name: column.name,
    secret: column.secret,
    index,
    decode: source === "checked" ? undefined : codecOf(column, source).decode,
  }));
  const shown = slots.filter((slot) => !slot.secret);
  const hidden = slots.filter((slot) => slot.secret);
  const accessors =
    columns === model.columns ? [...model.virtuals.values()].flatMap((each) => accessorOf(model, each)) : [];
  // Copying a template gives every row one shape from the start, and its values a place inside the object.
  const template: AnyRow = Object.fromEntries(shown.map(({ name }) => [name, null]));
  const hasKey = model.primaryKey.length > 0 && model.primaryKey.every((key) => columns.includes(key));

  return (values, offset) => {
    const row = { ...template };
    if (hasKey) RowMark.put(row, model);
    for (const { name, index, decode } of shown) {
      const value = values[offset + index];
      if (value !== null) row[name] = decode ? decode(value) : value;
    }
    // What is not enumerable stays out of JSON, spreads and logs, however deep the row is nested.
    for (const { name, index } of hidden) {
      Object.defineProperty(row, name, { value: values[offset + index], writable: true, configurable: true });
    }
    for (const [name, descriptor] of accessors) Object.defineProperty(row, name, descriptor);
    return row;
  };
}

function accessorOf(model: ModelInfo, field: VirtualInfo): [name: string, PropertyDescriptor][] {
  if (field.kind !== "computed" && field.kind !== "composite") return [];
  const descriptor = {
    configurable: true,
    enumerable: field.exclude === false,
    get(this: AnyRow) {
      // The getter's author states the type of the row.
      if (field.kind === "computed") return field.get(this as never);
      const group = {};
      for (const [key, { name, secret }] of field.members) {
        Object.defineProperty(group, key, { value: this[name], enumerable: !secret });
      }
      return group;
    },
    set(this: AnyRow, value: unknown) {
      Object.assign(this, spread(model, field, value));
    },
  };
  return [[field.name, descriptor]];
}

/** The fields that a value for a computed or composite field stands for. */
export function spread(model: ModelInfo, field: VirtualInfo, value: unknown): object {
  const name = `${model.name}.${field.name}`;
  if (field.kind === "computed" && field.set) return field.set(value);
  if (field.kind !== "composite") throw invalidArgument(`${name} cannot be written, since it has no setter.`);
  const keys = typeof value === "object" && value !== null ? Object.getOwnPropertyNames(value) : undefined;
  if (!keys?.every((key) => field.members.has(key))) {
    throw invalidArgument(`${name} takes an object of ${[...field.members.keys()].join(", ")}.`);
  }
  return Object.fromEntries(keys.map((key) => [field.members.get(key)?.name, Reflect.get(Object(value), key)]));
}
