import { IoliteError } from "@iolite/types";
import { constraintName } from "../ddl/names.ts";
import type { KeyField, ManyToManyField } from "../fields/field.ts";
import { describeColumns, describeVirtuals, referencedField } from "../model/describe-column.ts";
import type { ColumnGroup, ColumnInfo, ModelInfo, RelationInfo } from "../model/info.ts";
import { type FieldGroup, invalidModel, type Model } from "../model/model.ts";
import { uncapitalize } from "../model/names.ts";
import { Fault } from "../values/fault.ts";
import { writeCheckOf } from "../values/write-check.ts";
import { throughModel, throughName } from "./through-model.ts";

export const DEFAULT_DATABASE = "default";

/** A model while its relations are being filled in. */
interface Draft extends ModelInfo {
  readonly relations: Map<string, RelationInfo>;
  readonly referencedBy: RelationInfo[];
}

/** Resolves models against each other, adds the generated through models, and refuses what does not fit together. */
export function resolveModels(declared: readonly Model[], throughPattern: string): Map<string, ModelInfo> {
  const definitions = new Map<string, Model>();
  const generatedFor = new Map<string, ModelInfo["generatedFor"]>();
  const add = (model: Model) => {
    const known = definitions.get(model.name);
    if (known && known !== model) throw invalidModel(model.name, "is in the registry twice, with different fields");
    definitions.set(model.name, model);
  };
  const find = (from: Model, field: string, to: KeyField["to"]): Model => {
    const name = typeof to === "string" ? to : to.name;
    const target = name === "self" ? from : definitions.get(name);
    if (target) return target;
    throw new IoliteError(
      "IOLITE_ORM_MODEL_UNKNOWN",
      `${from.name}.${field} needs ${name}, which the registry lacks.`,
      {
        hint: "Add it to the registry's models.",
      },
    );
  };

  declared.forEach(add);
  for (const model of [...definitions.values()]) {
    for (const [name, field] of Object.entries(model.fields)) {
      if (field.kind !== "manyToMany" || field.options.through) continue;
      const through = throughModel(model, name, field, find(model, name, field.to), throughPattern);
      add(through);
      generatedFor.set(through.name, { model: model.name, field: name });
    }
  }

  const drafts = new Map<string, Draft>();
  for (const [name, model] of definitions) {
    drafts.set(name, draft(model, describeColumns(model, find), generatedFor.get(name), uniqueLinks(model, declared)));
  }
  // Every definition has a draft by now.
  const draftOf = (from: Draft, field: string, to: KeyField["to"]) =>
    drafts.get(find(from.definition, field, to).name) as Draft;
  const fields = [...drafts.values()].flatMap((model) =>
    Object.entries(model.definition.fields).map(([name, field]) => ({ model, name, field })),
  );
  for (const { model, name, field } of fields) {
    if (field.kind !== "foreignKey" && field.kind !== "oneToOne") continue;
    addForeignKey(model, name, field, draftOf(model, name, field.to));
  }
  for (const { model, name, field } of fields) {
    if (field.kind !== "manyToMany") continue;
    const through = draftOf(model, name, field.options.through ?? throughName(model.name, name));
    addManyToMany(model, name, field, draftOf(model, name, field.to), through);
  }
  assertConsistent([...drafts.values()]);
  return drafts;
}

/** The foreign keys of a custom through model that a `unique` many-to-many field makes unique. */
function uniqueLinks(through: Model, models: readonly Model[]): string[] {
  const nameOf = (to: KeyField["to"] | undefined) => (typeof to === "object" ? to.name : to);
  return models.flatMap((owner) =>
    Object.values(owner.fields).flatMap((field) => {
      if (field.kind !== "manyToMany" || !field.options.unique) return [];
      if (nameOf(field.options.through) !== through.name) return [];
      const target = field.to === "self" ? owner.name : nameOf(field.to);
      const toTarget = Object.entries(through.fields).findLast(([, key]) => "to" in key && nameOf(key.to) === target);
      return field.options.throughFields?.[1] ?? toTarget?.[0] ?? [];
    }),
  );
}

function draft(
  definition: Model,
  byField: ReadonlyMap<string, ColumnInfo>,
  generatedFor: ModelInfo["generatedFor"],
  alsoUnique: readonly string[],
): Draft {
  const { name, table } = definition;
  const columns = [...byField.values()];
  const columnsByName = new Map(columns.map((column) => [column.name, column]));
  const columnOf = (field: string) => {
    const column = byField.get(field) ?? columnsByName.get(field);
    if (column) return column;
    throw invalidModel(name, `names "${field}" in its options, and has no such column`);
  };
  const groups = (kind: "uq" | "ix", given: readonly FieldGroup[]): ColumnGroup[] => {
    const named = given.map((group) => {
      const members = ("fields" in group ? group.fields : group).map(columnOf);
      if (members.length === 0) throw invalidModel(name, "has an index or unique constraint with no fields");
      const columnNames = members.map(({ column }) => column);
      return { name: "fields" in group ? group.name : constraintName(kind, table, columnNames), columns: members };
    });
    return [...new Map(named.map((group) => [group.name, group])).values()];
  };
  const each = (test: (column: ColumnInfo, field: string) => unknown) =>
    [...byField].filter(([field, column]) => test(column, field)).map(([field]) => [field]);

  const primaryKey = definition.primaryKey.map(columnOf);
  const uniques = groups("uq", [
    ...each((column, field) => {
      const unique =
        column.options.unique || definition.fields[field]?.kind === "oneToOne" || alsoUnique.includes(field);
      return unique && !(primaryKey.length === 1 && primaryKey[0] === column);
    }),
    ...definition.uniqueTogether,
  ]);
  const together = groups("ix", definition.indexes);
  const leading = new Set([primaryKey[0], ...[...uniques, ...together].map((group) => group.columns[0])]);
  const indexed = each((column) => (column.options.index ?? column.relation) && !leading.has(column));
  return {
    name,
    table,
    definition,
    columns,
    columnsByName,
    primaryKey,
    uniques,
    generatedFor,
    database: definition.database ?? DEFAULT_DATABASE,
    indexes: [...groups("ix", indexed), ...together],
    relations: new Map(),
    referencedBy: [],
    virtuals: describeVirtuals(definition, byField),
  };
}

function addForeignKey(model: Draft, name: string, field: KeyField, target: Draft): void {
  const { noConstraint, relatedName, refField } = field.options;
  const referenced = referencedField(model.definition, name, field, target.definition);
  const column = model.columns.find((candidate) => candidate.relation === name);
  const targetColumn = target.columns.find((candidate) => (candidate.relation ?? candidate.name) === referenced);
  const keys = [target.primaryKey, ...target.uniques.map((group) => group.columns)];
  if (!column || !targetColumn || !keys.some((key) => key.length === 1 && key[0] === targetColumn)) {
    throw invalidModel(model.name, `points "${name}" at ${target.name}.${referenced}, which is not unique`);
  }
  if (refField !== undefined && !target.columnsByName.has(refField)) {
    throw invalidModel(model.name, `has the refField "${refField}", which ${target.name} lacks`);
  }
  if (model.database !== target.database && !noConstraint) {
    throw invalidModel(model.name, `needs noConstraint on "${name}", since ${target.name} is in another database`);
  }
  const one = field.kind === "oneToOne";
  const shared = { onDelete: noConstraint ? undefined : (field.options.onDelete ?? "restrict"), through: undefined };
  const forward = {
    ...shared,
    name,
    kind: field.kind,
    model,
    target,
    column,
    targetColumn,
    many: false,
    declared: true,
  };
  addRelation(model, forward);
  target.referencedBy.push(forward);
  if (relatedName === false) return;
  addRelation(target, {
    ...reversed(forward, relatedName, !one),
    kind: one ? "reverseOneToOne" : "reverseForeignKey",
  });
}

function addManyToMany(model: Draft, name: string, { options }: ManyToManyField, target: Draft, links: Draft): void {
  const keys = [...links.relations.values()].filter((key) => key.declared && !key.through);
  const [near, far] = [model, target].map((side, index) => {
    const named = options.throughFields?.[index];
    const found = keys.filter((key) => key.target === side && (named === undefined || key.name === named));
    const bothSides = model === target && named === undefined;
    return found.length === (bothSides ? 2 : 1) ? found[bothSides ? index : 0] : undefined;
  });
  if (!near || !far || near === far) {
    const needs = `one foreign key to ${model.name} and one to ${target.name}, or throughFields to tell which`;
    throw invalidModel(model.name, `has "${name}" through ${links.name}, which needs ${needs}`);
  }
  if (links.database !== model.database || target.database !== model.database) {
    throw invalidModel(model.name, `has "${name}", a many-to-many relation that spans databases`);
  }
  const embedAs = options.embedThrough;
  const through = { model: links, near: near.column, far: far.column, embedAs };
  const forward: RelationInfo = {
    name,
    kind: "manyToMany",
    model,
    target,
    many: true,
    declared: true,
    onDelete: undefined,
    through,
    column: near.targetColumn,
    targetColumn: far.targetColumn,
  };
  addRelation(model, forward);
  if (options.relatedName === false) return;
  addRelation(target, {
    ...reversed(forward, options.relatedName, !options.unique),
    through: { ...through, near: far.column, far: near.column },
  });
}

function reversed(relation: RelationInfo, relatedName: string | undefined, many: boolean): RelationInfo {
  const { model, target, column, targetColumn } = relation;
  const name = relatedName ?? uncapitalize(model.name) + (many ? "Set" : "");
  return {
    ...relation,
    name,
    many,
    declared: false,
    model: target,
    target: model,
    column: targetColumn,
    targetColumn: column,
  };
}

function addRelation(model: Draft, relation: RelationInfo): void {
  const { name, declared, target } = relation;
  const nested = model.virtuals.get(name);
  const isField =
    Object.hasOwn(model.definition.fields, name) && !(nested?.kind === "nested" && nested.relatedName === name);
  if (model.relations.has(name) || model.columnsByName.has(name) || (isField && !declared)) {
    throw new IoliteError(
      "IOLITE_ORM_RELATED_NAME_TAKEN",
      `${model.name} has "${name}" twice, once from ${target.name}.`,
      {
        hint: `Give the relation a relatedName of its own, or relatedName: false.`,
      },
    );
  }
  model.relations.set(name, relation);
}

function assertConsistent(models: readonly ModelInfo[]): void {
  const tables = new Map<string, string>();
  for (const model of models) {
    const refuse = (problem: string) => {
      throw invalidModel(model.name, problem);
    };
    const place = JSON.stringify([model.database, model.table]);
    if (tables.has(place)) refuse(`has the same table as ${tables.get(place)}`);
    tables.set(place, model.name);
    const names = [...model.columns.map(({ name }) => name), ...model.virtuals.keys()];
    if (new Set(names).size < names.length) refuse("has a field with the name of a foreign key's property");
    if (new Set(model.columns.map(({ column }) => column)).size < model.columns.length) refuse("uses a column twice");
    if (model.primaryKey.some((key) => key.null)) refuse("has a null field in its primary key");
    if (model.primaryKey.length > 1 && model.primaryKey.some((key) => key.options.autoIncrement)) {
      refuse("has autoIncrement in a key of several fields");
    }
    for (const column of model.columns) {
      const value = column.options.default;
      const checked = value === undefined || typeof value === "function" ? undefined : writeCheckOf(column)(value);
      if (checked instanceof Fault) refuse(`has a default that "${column.name}" refuses: ${checked.msg.slice(0, -1)}`);
    }
    for (const field of model.virtuals.values()) {
      if (field.kind !== "nested" || model.relations.get(field.relatedName)?.kind === "reverseForeignKey") continue;
      refuse(`has a modelRef to "${field.relatedName}", which is no foreign key's relatedName`);
    }
    for (const { through, target } of model.relations.values()) {
      const name = through?.embedAs;
      if (name === undefined) continue;
      if (target.columnsByName.has(name) || target.relations.has(name) || target.virtuals.has(name)) {
        refuse(`embeds its links as "${name}", which ${target.name} already has`);
      }
    }
  }
}
