import * as v from "valibot";
import { describeColumns, describeVirtuals } from "../model/describe-column.ts";
import type { ColumnInfo, ModelInfo, VirtualInfo } from "../model/info.ts";
import { type AnyModel, invalidModel, type Model } from "../model/model.ts";
import type { Query } from "../types/query.ts";
import type { FieldsOf } from "../types/row.ts";
import type { ModelSchemas } from "../types/schemas.ts";
import { readSchema, writeSchema } from "./value-schema.ts";

/**
 * Valibot schemas of a model, for `body()` and `responses`. Cut them down with `v.pick` and `v.omit`.
 *
 * A bare model cannot see a model that it refers to by name, and takes its key for an integer; `db.Book` sees all.
 */
export function schemaOf<Declared extends AnyModel>(model: Declared): ModelSchemas<Declared["fields"]>;
export function schemaOf<Graph, Name, Row>(query: Query<Graph, Name, Row>): ModelSchemas<FieldsOf<Graph, Name>, Graph>;
export function schemaOf(source: AnyModel | { readonly model: ModelInfo }): object {
  // Whatever its type says, a model's fields are fields: model() saw to that.
  const { columns, virtuals, key } =
    "kind" in source ? describe(source as Model) : { ...source.model, key: source.model.primaryKey };
  // A caller who could name any stored file could claim someone else's, so files come as uploads instead.
  const writable = columns.filter(({ automatic, kind }) => !automatic && kind !== "file" && kind !== "image");
  const object = (entries: [string, v.GenericSchema][]) => v.object(Object.fromEntries(entries));
  return {
    create: object(
      writable.map((column) => [column.name, column.required ? writeSchema(column) : v.optional(writeSchema(column))]),
    ),
    update: object(
      writable
        .filter((column) => !key.includes(column))
        .map((column) => [column.name, v.optional(writeSchema(column))]),
    ),
    read: object([
      ...readEntries(columns.map((column) => [column.name, column])),
      ...[...virtuals.values()].flatMap(shown),
    ]),
  };
}

function describe(model: Model) {
  if (model.kind !== "model") throw invalidModel(String(model.name), "was not made by model()");
  const byField = describeColumns(model, (from, _field, to) => {
    if (typeof to === "string") return to === "self" || to === from.name ? from : undefined;
    // A relation's builder takes only a model or a name.
    return to as Model;
  });
  const key = model.primaryKey.map((name) => byField.get(name));
  return { columns: [...byField.values()], virtuals: describeVirtuals(model, byField), key };
}

function readEntries(columns: readonly (readonly [string, ColumnInfo])[]): [string, v.GenericSchema][] {
  return columns.filter(([, column]) => !column.secret).map(([name, column]) => [name, readSchema(column)]);
}

function shown(field: VirtualInfo): [string, v.GenericSchema][] {
  if (field.kind === "computed" && field.exclude === false) return [[field.name, v.unknown()]];
  if (field.kind !== "composite" || field.exclude) return [];
  return [[field.name, v.object(Object.fromEntries(readEntries([...field.members])))]];
}
