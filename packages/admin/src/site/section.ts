import type { ColumnInfo, ModelInfo, RelationInfo } from "@iolite/orm";
import { assertKnownOptions, type Permission } from "@iolite/types";
import { type Action, invalidOption, type ModelAdmin } from "../options.ts";
import { isText } from "../values/text.ts";
import { humanize, pluralize } from "./words.ts";

/** A model with its options checked and its defaults filled in. */
export interface Section {
  readonly model: ModelInfo;
  readonly slug: string;
  readonly singular: string;
  readonly plural: string;
  /** A hidden model has no pages, and its rows are never named. */
  readonly isHidden: boolean;
  /** Those that are not excluded. */
  readonly columns: readonly ColumnInfo[];
  readonly links: readonly RelationInfo[];
  readonly labelColumn: ColumnInfo | undefined;
  readonly list: readonly ColumnInfo[];
  readonly search: readonly ColumnInfo[];
  readonly filters: readonly ColumnInfo[];
  readonly ordering: readonly string[];
  readonly excluded: ReadonlySet<string>;
  readonly readOnly: ReadonlySet<string>;
  readonly superuserOnly: ReadonlySet<string>;
  readonly permissions: Readonly<Partial<Record<Action, Permission>>>;
}

const ACTIONS: readonly Action[] = ["view", "add", "change", "delete"];

const OPTIONS: readonly (keyof ModelAdmin)[] = [
  "singular",
  "plural",
  "label",
  "list",
  "search",
  "filters",
  "ordering",
  "readOnly",
  "exclude",
  "superuserOnly",
  "permissions",
];
const LABEL_NAMES = ["username", "name", "title", "label", "subject", "email", "slug", "code"];
const BULKY = ["text", "json", "binary", "pgArray", "raw"];

/** The name under which a column was declared, which forms and options use. */
export function fieldName(column: ColumnInfo): string {
  return column.relation ?? column.name;
}

/** The many-to-many relations that a model declares itself. */
export function linksOf(model: ModelInfo): RelationInfo[] {
  return [...model.relations.values()].filter(({ through, declared }) => through && declared);
}

export function isSortable({ kind, relation }: ColumnInfo): boolean {
  return !relation && !["json", "binary", "pgArray", "raw", "password"].includes(kind);
}

export function planSection(model: ModelInfo, slug: string, given: ModelAdmin | false): Section {
  const options = given || {};
  const owner = `admin()'s models.${model.name}`;
  assertKnownOptions(options, OPTIONS, owner);
  const allLinks = linksOf(model);
  const refuse = (option: string, name: string, usable: readonly string[]) =>
    invalidOption(`${owner}.${option} cannot have "${name}".`, `It can have ${usable.join(", ") || "no field"}.`);

  const names = (option: "exclude" | "readOnly" | "superuserOnly") => {
    const usable = [...model.columns.map(fieldName), ...allLinks.map(({ name }) => name), ...model.virtuals.keys()];
    const unknown = options[option]?.find((name) => !usable.includes(name));
    if (unknown !== undefined) throw refuse(option, unknown, usable);
    return new Set(options[option]?.flatMap((name) => [name, ...membersOf(model, name)]));
  };
  const excluded = names("exclude");
  const columns = model.columns.filter((column) => !excluded.has(fieldName(column)));
  const shown = columns.filter(({ secret }) => !secret);
  const pick = (option: string, wanted: readonly string[] | undefined, usable: readonly ColumnInfo[]) =>
    wanted?.map((name) => {
      const column = usable.find((each) => fieldName(each) === name);
      if (!column) throw refuse(option, name, usable.map(fieldName));
      return column;
    });

  const texts = shown.filter((column) => isText(column) && !column.relation);
  const prose = texts.filter(({ kind }) => ["char", "email", "text"].includes(kind));
  const labelColumn =
    pick("label", options.label === undefined ? undefined : [options.label], shown)?.[0] ??
    LABEL_NAMES.map((name) => prose.find((column) => column.name === name)).find(Boolean) ??
    prose[0];
  const filterable = shown.filter(
    ({ kind, choices, relation }) => relation || choices || ["boolean", "date", "dateTime"].includes(kind),
  );
  const others = shown.filter(
    (column) =>
      column !== labelColumn && !BULKY.includes(column.kind) && !(labelColumn && column.options.autoIncrement),
  );
  // Only checked: the terms are used as they were given.
  pick(
    "ordering",
    options.ordering?.map((term) => term.replace(/^-/, "")),
    shown.filter(isSortable),
  );
  const list = pick("list", options.list, shown) ?? [...(labelColumn ? [labelColumn] : []), ...others].slice(0, 6);
  const singular = options.singular ?? humanize(model.name);
  return {
    model,
    slug,
    singular,
    columns,
    labelColumn,
    list,
    excluded,
    plural: options.plural ?? pluralize(singular),
    isHidden: given === false,
    links: allLinks.filter(({ name }) => !excluded.has(name)),
    search:
      pick("search", options.search, texts) ??
      prose.filter((column) => column.kind !== "text" || column === labelColumn).slice(0, 4),
    filters: pick("filters", options.filters, filterable) ?? filterable.slice(0, 8),
    ordering: options.ordering ?? defaultOrdering(model),
    readOnly: names("readOnly"),
    superuserOnly: names("superuserOnly"),
    permissions: byAction(options.permissions ?? {}, `${owner}.permissions`),
  };
}

/** Permissions in the form that has one for each action. */
export function byAction(given: NonNullable<ModelAdmin["permissions"]>, owner: string): Section["permissions"] {
  const isPermission = (value: unknown): value is Permission =>
    typeof Reflect.get(Object(value), "plan") === "function";
  if (isPermission(given)) return Object.fromEntries(ACTIONS.map((action) => [action, given]));
  if (typeof given !== "object" || Array.isArray(given) || !Object.values(given).every(isPermission)) {
    throw invalidOption(
      `${owner} has something that is no permission.`,
      "Use permission(), allOf(), denyAll and the like.",
    );
  }
  assertKnownOptions(given, ACTIONS, owner);
  return given;
}

function defaultOrdering({ definition, primaryKey }: ModelInfo): readonly string[] {
  return definition.ordering.length > 0 ? definition.ordering : primaryKey.map(({ name }) => `-${name}`);
}

function membersOf(model: ModelInfo, name: string): string[] {
  const virtual = model.virtuals.get(name);
  return virtual?.kind === "composite" ? [...virtual.members.values()].map(fieldName) : [];
}
