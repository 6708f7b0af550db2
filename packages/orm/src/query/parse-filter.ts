import { ormSettings } from "@iolite/orm-settings";
import { unknownField } from "../errors.ts";
import {
  type AnyRow,
  type ColumnInfo,
  holdsKey,
  type ModelInfo,
  type RelationInfo,
  type ThroughInfo,
} from "../model/info.ts";
import { RowMark } from "../model/row-mark.ts";
import { isPlainObject } from "../values/check.ts";
import { ALWAYS, allOf, anyOf, type Condition, equals, NEVER, not } from "./condition.ts";
import { applyOperator, checkedOperand, invalidFilter, undefinedValue } from "./operators.ts";

/** What names are looked up in: a model, or the results of a grouping. */
export type Shape = Pick<ModelInfo, "name" | "columnsByName" | "relations" | "virtuals">;

/** Checks a filter against a model. `links` are those that lead to its rows, if any do. */
export function parseFilter(shape: Shape, filter: unknown, links?: ThroughInfo): Condition {
  if (!isPlainObject(filter)) throw invalidFilter(`A filter on ${shape.name} must be a plain object.`);
  // A password is not enumerable on a row, and would drop out of a filter that was made from one.
  return allOf(Object.getOwnPropertyNames(filter).map((name) => parseEntry(shape, name, filter[name], links)));
}

export function columnOf(shape: Shape, name: unknown): ColumnInfo {
  const column = typeof name === "string" ? shape.columnsByName.get(name) : undefined;
  if (column) return column;
  throw unknownField(shape.name, name, "field", shape.columnsByName.keys());
}

export function relationOf(shape: Shape, name: string): RelationInfo {
  const relation = shape.relations.get(name);
  if (relation) return relation;
  throw unknownField(shape.name, name, "relation", shape.relations.keys());
}

function parseEntry(shape: Shape, name: string, value: unknown, links: ThroughInfo | undefined): Condition {
  if (value === undefined) throw undefinedValue(shape.name, name);
  const column = shape.columnsByName.get(name);
  if (column) return parseColumn(shape, column, value);
  const relation = shape.relations.get(name);
  if (relation) return parseRelation(relation, value);
  if (name === "not") return not(parseFilter(shape, value, links));
  if (name === "and" || name === "or") {
    if (!Array.isArray(value)) throw invalidFilter(`"${name}" in a filter on ${shape.name} needs an array of filters.`);
    return (name === "and" ? allOf : anyOf)(Array.from(value, (each) => parseFilter(shape, each, links)));
  }
  if (links && name === links.embedAs) return { kind: "link", where: parseFilter(links.model, value) };
  const virtual = shape.virtuals.get(name);
  if (virtual?.kind === "composite") {
    const members = { name: `${shape.name}.${name}`, columnsByName: virtual.members };
    return parseFilter({ ...members, relations: new Map(), virtuals: new Map() }, value);
  }
  throw unknownField(shape.name, name, "field to filter by named", [
    ...shape.columnsByName.keys(),
    ...shape.relations.keys(),
  ]);
}

function parseColumn(shape: Shape, column: ColumnInfo, value: unknown): Condition {
  if (!isPlainObject(value)) return applyOperator(shape.name, column, "exact", value);
  const operators = Object.keys(value);
  if (operators.length === 0) throw invalidFilter(`${shape.name}.${column.name} has no operator in a filter.`);
  return allOf(operators.map((operator) => applyOperator(shape.name, column, operator, value[operator])));
}

function parseRelation(relation: RelationInfo, value: unknown): Condition {
  const { target, through } = relation;
  if (value === null) return not(related(relation, ALWAYS));
  if (!isPlainObject(value)) return lookUp(relation, "exact", value);
  if (RowMark.modelOf(value)) return relatedToRow(relation, value);
  const conditions: Condition[] = [];
  const nested: Condition[] = [];
  for (const name of Object.getOwnPropertyNames(value)) {
    const given = value[name];
    const isField = target.columnsByName.has(name) || target.relations.has(name);
    if (!isField && name === "in") conditions.push(lookUp(relation, name, given));
    else if (!isField && (name === "isNull" || name === "isEmpty") && typeof given === "boolean") {
      conditions.push(given ? not(related(relation, ALWAYS)) : related(relation, ALWAYS));
    } else nested.push(parseEntry(target, name, given, through));
  }
  if (nested.length > 0 || conditions.length === 0) conditions.push(related(relation, allOf(nested)));
  return allOf(conditions);
}

/** A row stands for its key. Read as a filter, it would match nothing once any of its other fields had changed. */
function relatedToRow(relation: RelationInfo, row: AnyRow): Condition {
  const { model, name, target, column, targetColumn } = relation;
  const given = RowMark.modelOf(row)?.name;
  if (given !== target.name)
    throw invalidFilter(`${model.name}.${name} needs a row of ${target.name}, not of ${given}.`);
  const isHeld = holdsKey(relation) && target.primaryKey.includes(targetColumn);
  if (isHeld) return equals(column, checkedOperand(target.name, targetColumn, row[targetColumn.name]));
  const key = target.primaryKey.map((each) => equals(each, checkedOperand(target.name, each, row[each.name])));
  return related(relation, allOf(key));
}

/** A plain value for a relation stands for its `refField`, the setting's field, or else the key. */
function lookUp(relation: RelationInfo, operator: string, value: unknown): Condition {
  const { model, target, column, targetColumn } = relation;
  const named = (holdsKey(relation) ? column.options.refField : undefined) ?? ormSettings.defaultRelatedLookupField;
  const key = holdsKey(relation) ? targetColumn : (target.primaryKey[0] ?? targetColumn);
  const field = (named === "id" && holdsKey(relation) ? undefined : target.columnsByName.get(named)) ?? key;
  if (holdsKey(relation) && field === targetColumn) return applyOperator(model.name, column, operator, value);
  return related(relation, applyOperator(target.name, field, operator, value));
}

function related(relation: RelationInfo, where: Condition): Condition {
  if (where === NEVER) return NEVER;
  // A constraint vouches for the row, so the key alone tells.
  if (where === ALWAYS && holdsKey(relation) && relation.onDelete)
    return not({ kind: "null", column: relation.column });
  return { kind: "related", relation, where };
}
