import { invalidArgument } from "../errors.ts";
import { TEXT_KINDS } from "../fields/field.ts";
import { type AnyRow, type ColumnInfo, holdsKey, type RelationInfo } from "../model/info.ts";
import { rowBuilder } from "../query/row-builder.ts";
import { besides, databaseOf, type QueryState } from "../query/state.ts";
import { type Draft, draftOf } from "./draft.ts";
import { afterSave, beforeSave, hasHook } from "./hooks.ts";
import { insertRows } from "./insert.ts";
import { link } from "./links.ts";
import { MISSING, type Path, Validation } from "./validation.ts";

/** A row that passed validation. */
interface NewRow {
  readonly draft: Draft;
  /** One for each of the model's columns; `undefined` where the database gives the value. */
  readonly values: unknown[];
  readonly links: readonly { readonly relation: RelationInfo; readonly keys: readonly unknown[] }[];
  readonly children: readonly { readonly relation: RelationInfo; readonly rows: readonly NewRow[] }[];
}

/** Validates rows and inserts them, with their links and children, all or nothing. */
export async function createRows(state: QueryState, inputs: readonly unknown[], numbered: boolean): Promise<AnyRow[]> {
  const { model, parent } = state;
  if (!Array.isArray(inputs)) throw invalidArgument("bulkCreate() takes an array of rows.");
  if (parent && holdsKey(parent.relation)) {
    throw invalidArgument(
      `Create the ${model.name} first, then set ${parent.relation.model.name}.${parent.relation.name}.`,
    );
  }
  const drafts = Array.from(inputs, (input) => draftOf(model, input));
  if (parent && !parent.relation.through) {
    for (const { values } of drafts) values[parent.relation.targetColumn.name] = parent.keys[0];
  }
  const isPlain =
    !hasHook(state, "beforeSave", "afterSave") &&
    !parent?.relation.through &&
    drafts.every(({ links, children }) => links.length + children.length === 0);

  const create = () => {
    const validation = new Validation(model);
    const rows = drafts.map((draft, index) => validate(validation, draft, numbered ? [index] : []));
    return validation.write(state, async () => {
      const created = await insertTree(state, rows);
      if (parent?.relation.through) {
        const keys = created.map((row) => row[parent.relation.targetColumn.name]);
        await link(state, parent.relation, parent.keys[0], keys, "add");
      }
      return created;
    });
  };
  if (isPlain) return create();
  return databaseOf(state).transaction(async () => {
    for (const draft of drafts) await beforeSave(state.runtime, draft, true);
    return create();
  });
}

function validate(validation: Validation, draft: Draft, path: Path, parentKey?: ColumnInfo): NewRow {
  const { model } = draft;
  const values = new Array<unknown>(model.columns.length).fill(undefined);
  let place = 0;
  for (const column of model.columns) {
    let given = draft.values[column.name];
    if (given === undefined) given = defaultOf(validation, column);
    if (column !== parentKey) {
      if (given !== undefined) validation.put(values, place, column, given, path);
      else if (!isGenerated(column)) validation.refuse([...path, column.name], MISSING);
    }
    place++;
  }
  for (const field of model.virtuals.values()) {
    if (field.kind !== "nested" || !field.required || draft.children.some(({ name }) => name === field.name)) continue;
    validation.refuse([...path, field.name], MISSING);
  }
  return {
    draft,
    values,
    links: draft.links.map(({ relation, targets }) => ({
      relation,
      keys: validation.linkKeys(relation, targets, path),
    })),
    children: draft.children.map(({ name, relation, drafts }) => ({
      relation,
      rows: drafts.map((child, index) => validate(validation, child, [...path, name, index], relation.targetColumn)),
    })),
  };
}

function isGenerated({ options }: ColumnInfo): boolean {
  return Boolean(options.autoIncrement) || options.serverDefault !== undefined;
}

function defaultOf(validation: Validation, column: ColumnInfo): unknown {
  const { options } = column;
  if (options.default !== undefined) return typeof options.default === "function" ? options.default() : options.default;
  if (options.autoNow || options.autoNowAdd) return validation.present(column);
  if (isGenerated(column)) return undefined;
  if (column.null) return null;
  return options.blank && !column.relation && TEXT_KINDS.includes(column.kind) ? "" : undefined;
}

async function insertTree(state: QueryState, rows: readonly NewRow[]): Promise<AnyRow[]> {
  const { model } = state;
  await insertRows(
    state,
    rows.map(({ values }) => values),
  );
  const build = rowBuilder(model, model.columns, "checked");
  const reserved = [...model.virtuals.values()].filter(({ kind }) => kind === "exclude" || kind === "placeholder");
  const children = new Map<RelationInfo, NewRow[]>();
  const created: AnyRow[] = [];
  for (const { draft, values, links, children: groups } of rows) {
    const row = build(values, 0);
    created.push(row);
    for (const { name } of reserved) {
      Object.defineProperty(row, name, { value: draft.values[name], writable: true, configurable: true });
    }
    for (const { relation, keys } of links) await link(state, relation, row[relation.column.name], keys, "fresh");
    for (const { relation, rows: own } of groups) {
      const all = children.get(relation) ?? [];
      children.set(relation, all);
      for (const child of own) {
        child.values[relation.target.columns.indexOf(relation.targetColumn)] = row[relation.column.name];
        all.push(child);
      }
    }
  }
  for (const [relation, all] of children) await insertTree(besides(state, relation.target), all);
  await afterSave(state, created, true);
  return created;
}
