import { fitName } from "../ddl/names.ts";
import type { ManyToManyField } from "../fields/field.ts";
import { foreignKey } from "../fields/relations.ts";
import { type Model, model } from "../model/model.ts";
import { capitalize, snakeCase, uncapitalize } from "../model/names.ts";

/** The name of the model that is generated for a many-to-many field. */
export function throughName(owner: string, field: string): string {
  return `${owner}${capitalize(field)}Through`;
}

/** The links of a many-to-many field that brings no through model: an `id` and a foreign key to each side. */
export function throughModel(
  owner: Model,
  name: string,
  field: ManyToManyField,
  target: Model,
  pattern: string,
): Model {
  const [near, far] =
    uncapitalize(owner.name) === uncapitalize(target.name)
      ? [`from${capitalize(owner.name)}`, `to${capitalize(owner.name)}`]
      : [uncapitalize(owner.name), uncapitalize(target.name)];
  const parts = { table: owner.table, model: snakeCase(owner.name), field: snakeCase(name), target: target.table };
  const table = (field.options.throughTable ?? pattern).replace(
    /\{(table|model|field|target)\}/g,
    (_, part: keyof typeof parts) => parts[part],
  );
  const link = { onDelete: "cascade", onUpdate: "cascade", relatedName: false } as const;
  return model(
    throughName(owner.name, name),
    {
      [near]: foreignKey(owner.name, link),
      [far]: foreignKey(target.name, { ...link, unique: field.options.unique }),
    },
    { table: fitName(table), uniqueTogether: [[near, far]], schema: owner.schema, database: owner.database },
  );
}
