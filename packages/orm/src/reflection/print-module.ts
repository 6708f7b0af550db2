import type { Table } from "../ddl/table.ts";
import { isIdentifier, keySource, sourceOf } from "../migrations/files/source-text.ts";
import { declareModel, type FieldDeclaration, type ModelDeclaration, type ReflectedTable } from "./declarations.ts";
import { claim, nameFields } from "./name-fields.ts";

const KEYWORDS = `arguments await break case catch class const continue debugger default delete do else enum eval export
  extends false finally for function globalThis if implements import in instanceof interface let new null package private
  protected public return static super switch this throw true try typeof undefined var void while with yield`;

/** A module that exports a model for each table, under the table's name. */
export function printModule(found: readonly ReflectedTable[], specifier: string): string {
  if (!found.length) return "// The database has no tables.\nexport {};\n";
  const tables = found.map((table) => nameFields(table, found));
  const models = tables.map((table) => declareModel(table, tables));
  nameWaysBack(models, tables);
  const taken = new Set([...KEYWORDS.split(/\s+/), "fields", "model"]);
  const blocks = models.map((model) => {
    const name = String(model.options.table);
    const variable = claim(isIdentifier(name) ? name : `_${name.replace(/\P{ID_Continue}/gu, "_")}`, taken);
    const fields = [...model.fields].map(
      ([key, field]) => `  ${keySource(key)}: ${fieldSource(field, key.length + 5)},\n`,
    );
    const declaration = `const ${variable} = model(${sourceOf(model.name)}, {\n${fields.join("")}}, ${sourceOf(model.options, "", 5)});\n`;
    if (variable === name) return `export ${declaration}`;
    return `${declaration}export { ${variable} as ${isIdentifier(name) ? name : sourceOf(name)} };\n`;
  });
  return [`import { fields, model } from "${specifier}";\n`, ...blocks].join("\n");
}

/** Names each foreign key's way back after its table, and after the key too if that name is taken. */
function nameWaysBack(models: readonly ModelDeclaration[], tables: readonly Table[]): void {
  const names = new Map(
    tables.map(({ model, columns }) => [
      model,
      new Set(columns.flatMap(({ field = "", relation = "" }) => [field, relation])),
    ]),
  );
  for (const { name, fields } of models) {
    for (const [key, field] of fields) {
      const taken = typeof field.subject === "string" && names.get(field.subject);
      if (!taken) continue;
      const wanted = `${name}_set`.replace(/^-|\./g, "_");
      const relatedName = claim(taken.has(wanted) ? `${wanted}_by_${key}` : wanted, taken);
      fields.set(key, { ...field, options: { ...field.options, relatedName } });
    }
  }
}

function fieldSource({ builder, subject, options }: FieldDeclaration, used: number): string {
  const start = `fields.${builder}(`;
  const first =
    subject === undefined ? [] : [typeof subject === "string" ? sourceOf(subject) : fieldSource(subject, 0)];
  const given = sourceOf(options, "  ", used + start.length + first.join().length + 3);
  return `${start}${[...first, ...(given === "{}" ? [] : [given])].join(", ")})`;
}
