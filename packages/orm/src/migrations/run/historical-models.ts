import type { Field } from "../../fields/field.ts";
import * as fields from "../../fields/fields.ts";
import { type AnyModel, model } from "../../model/model.ts";
import { declareModel, type FieldDeclaration } from "../../reflection/declarations.ts";
import { WIDE_ID } from "../../values/wide-id.ts";
import { linkEnds } from "../link-ends.ts";
import type { Schema } from "../replay.ts";

/** Models for a schema of the past. They have its columns and forward relations, but none of the program's code. */
export function historicalModels(tables: Schema): Record<string, AnyModel> {
  const declarations = tables.map((table) => declareModel(table, tables));
  for (const table of tables) {
    const { model: links, through } = table;
    const target = tables.find(({ name }) => name === linkEnds(table)[1]?.table);
    if (!through || !target) continue;
    const field = { builder: "manyToMany", subject: target.model, options: { through: links, relatedName: false } };
    declarations.find(({ name }) => name === through.model)?.fields.set(through.field, field);
  }
  return Object.fromEntries(
    declarations.map(({ name, fields, options }, index) => {
      const built = Object.fromEntries([...fields].map(([key, field]) => [key, build(field)]));
      // Not by name, which could be one of a registry's own members.
      return [`model${index}`, model(name, built, given(options))];
    }),
  );
}

function build({ builder, subject, options }: FieldDeclaration): Field {
  const first = subject === undefined ? [] : [typeof subject === "string" ? subject : build(subject)];
  // A constant default is written as the migration file has it, not as the field would take it. The database applies it.
  const serverDefault = options.serverDefault ? { sql: "DEFAULT" } : undefined;
  return Reflect.get(fields, builder)(...first, {
    ...given({ ...options, serverDefault }),
    ...(builder === "id" && { [WIDE_ID]: true }),
  });
}

function given(options: object): object {
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
}
