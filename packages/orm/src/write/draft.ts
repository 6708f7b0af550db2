import { InvalidRow, invalidArgument, unknownField } from "../errors.ts";
import { type AnyRow, holdsKey, type ModelInfo, type RelationInfo } from "../model/info.ts";
import { valueIn } from "../query/arguments.ts";
import { relationOf } from "../query/parse-filter.ts";
import { spread } from "../query/row-builder.ts";
import { identityOf } from "../values/codec.ts";
import { planned } from "../values/planned.ts";

/** What a caller gave for a write, sorted by where it goes. No value has been checked yet. */
export interface Draft {
  readonly model: ModelInfo;
  /** By the name of a column, or of a field that only reserves its name. */
  readonly values: AnyRow;
  readonly links: { readonly relation: RelationInfo; readonly targets: unknown }[];
  readonly children: { readonly name: string; readonly relation: RelationInfo; readonly drafts: Draft[] }[];
}

const secretsOf = planned((model: ModelInfo) => model.columns.filter(({ secret }) => secret).map(({ name }) => name));

/** A key that is `undefined` counts as left out, as the optional keys of a parsed body are. */
export function draftOf(model: ModelInfo, input: unknown): Draft {
  // With no prototype, a field such as "valueOf" is absent until it is given.
  const draft: Draft = { model, values: Object.create(NO_MEMBERS), links: [], children: [] };
  addInput(draft, input);
  return draft;
}

/** An object made from this is as empty as one with no prototype, and is not a slow dictionary. */
const NO_MEMBERS: object = Object.freeze(Object.create(null));

function addInput(draft: Draft, input: unknown, setBy?: string): void {
  const { model } = draft;
  if (typeof input !== "object" || input === null || Array.isArray(input)) {
    throw invalidArgument(`The values for ${model.name} must be an object.`);
  }
  // A row's password is not enumerable, and is part of the row all the same.
  for (const name of secretsOf(model)) if (Object.hasOwn(input, name)) put(draft, name, Reflect.get(input, name));
  for (const name of Object.keys(input)) {
    const value: unknown = Reflect.get(input, name);
    if (model.columnsByName.has(name)) put(draft, name, value);
    else addOther(draft, name, value, setBy);
  }
}

/** A column can be reached by two names. Where they disagree, as in `{ ...bookWithAuthor, authorId }`, neither wins. */
function put({ model, values }: Draft, name: string, value: unknown): void {
  if (value === undefined) return;
  const earlier = values[name];
  if (earlier !== undefined && !Object.is(identityOf(earlier), identityOf(value))) {
    throw new InvalidRow(model.name, [{ loc: [name], type: "invalid_value", msg: "Was given two different values." }]);
  }
  values[name] = value;
}

function addOther(draft: Draft, name: string, value: unknown, setBy: string | undefined): void {
  const { model, values } = draft;
  const virtual = name === setBy ? undefined : model.virtuals.get(name);
  const relation = model.relations.get(name);
  if (virtual) {
    if (value === undefined) return;
    if (virtual.kind === "exclude" || virtual.kind === "placeholder") values[name] = value;
    else if (virtual.kind !== "nested") addInput(draft, spread(model, virtual, value), name);
    else if (Array.isArray(value)) {
      const children = relationOf(model, virtual.relatedName);
      draft.children.push({
        name,
        relation: children,
        drafts: Array.from(value, (row) => draftOf(children.target, row)),
      });
    } else if (value !== null) throw invalidArgument(`${model.name}.${name} takes an array of rows.`);
  } else if (relation && holdsKey(relation)) {
    if (value === undefined) return;
    const key = valueIn(value, relation.targetColumn);
    if (key === undefined)
      throw invalidArgument(`The row for ${model.name}.${name} has no "${relation.targetColumn.name}".`);
    put(draft, relation.column.name, key);
  } else if (relation?.through && relation.many) {
    if (value !== undefined) draft.links.push({ relation, targets: value });
  } else {
    const writable = [...model.relations.values()].filter((each) => holdsKey(each) || (each.through && each.many));
    const known = [...model.columnsByName.keys(), ...writable.map((each) => each.name), ...model.virtuals.keys()];
    throw unknownField(model.name, name, "field to write named", known);
  }
}
