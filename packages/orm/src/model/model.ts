import { assertKnownOptions, IoliteError } from "@iolite/types";
import { id } from "../fields/columns.ts";
import type { CompositeField, Field } from "../fields/field.ts";
import type { AllFields, Declared, InheritedScopes, PrimaryKeyOf } from "../types/declaration.ts";
import type { OwnChanges, OwnRow } from "../types/row.ts";
import type { ScopeQuery } from "../types/scope.ts";
import { HOOK_NAMES, type Hooks } from "./hooks.ts";
import { capitalize, type SnakeCase, snakeCase } from "./names.ts";

/** The fields of an index or unique constraint, with or without a name for it. */
export type FieldGroup<Name = string> = readonly Name[] | { readonly name: string; readonly fields: readonly Name[] };

/** A declared model: plain data, which a registry gives a database. */
export interface Model<
  Name extends string = string,
  Fields = Readonly<Record<string, Field>>,
  Key = string,
  Scopes = object,
  Table extends string = string,
> {
  readonly kind: "model";
  readonly name: Name;
  /** Inherited and embedded fields and the automatic `id` included. */
  readonly fields: Fields;
  readonly primaryKey: readonly Key[];
  readonly table: Table;
  readonly scopes: Scopes;
  readonly abstract: boolean;
  readonly uniqueTogether: readonly FieldGroup[];
  readonly indexes: readonly FieldGroup[];
  readonly ordering: readonly string[];
  readonly hooks: readonly Hooks<never, never>[];
  readonly comment: string | undefined;
  readonly schema: string | undefined;
  readonly database: string | undefined;
}

/** Any model. */
export type AnyModel = Model<string, object, unknown>;

/** A model's fields. An abstract model among them is embedded as a composite. */
export type Declarations = Readonly<Record<string, Field | AnyModel>>;

export interface ModelOptions<Fields = Readonly<Record<string, Field>>> {
  readonly uniqueTogether?: readonly FieldGroup<keyof Fields & string>[];
  readonly indexes?: readonly FieldGroup<keyof Fields & string>[];
  /** The order of a query that gives none. */
  readonly ordering?: readonly `${"" | "-"}${keyof OwnRow<Fields> & string}`[];
  readonly hooks?: Hooks<OwnRow<Fields>, OwnChanges<Fields>>;
  readonly comment?: string;
  /** A PostgreSQL schema that holds the table, whichever tenant is active. */
  readonly schema?: string;
  /** One of the registry's `databases`. */
  readonly database?: string;
}

interface TypedOptions<Bases, Key, Scopes, Table, Abstract> {
  /** Abstract models whose fields, constraints, scopes and hooks it takes. */
  readonly extends?: Bases;
  /** Fields that make the key together. `[]` is for a table that has none. */
  readonly primaryKey?: Key;
  readonly scopes?: Scopes;
  /** The default is the model's name in snake case. */
  readonly table?: Table;
  /** Has no table: it is there to be extended or embedded. */
  readonly abstract?: Abstract;
}

type ScopesOf<Fields> = Readonly<Record<string, (query: ScopeQuery<Fields>, ...args: never[]) => ScopeQuery<Fields>>>;

type LooseOptions = Omit<ModelOptions, "hooks"> & { readonly hooks?: Hooks<never, never> } & TypedOptions<
    readonly Model[],
    readonly string[],
    object,
    string,
    boolean
  >;

const OPTIONS = [
  ...["table", "primaryKey", "uniqueTogether", "indexes", "ordering", "extends", "abstract"],
  ...["scopes", "hooks", "comment", "schema", "database"],
];
const RESERVED = ["and", "or", "not", "toJSON", "__proto__", "constructor"];

/** Declares a model. One with no primary key is given `id`. */
export function model<
  const Name extends string,
  Own extends Declarations,
  const Bases extends readonly AnyModel[] = [],
  const Key extends readonly (keyof Declared<Own, Bases> & string)[] | undefined = undefined,
  Scopes = object,
  const Table extends string = SnakeCase<Name>,
  const Abstract extends boolean = false,
>(
  name: Name,
  fields: Own,
  options?: TypedOptions<Bases, Key, Scopes & ScopesOf<AllFields<Own, Bases, Key, Abstract>>, Table, Abstract> &
    NoInfer<ModelOptions<AllFields<Own, Bases, Key, Abstract>>>,
): NoInfer<
  Model<
    Name,
    AllFields<Own, Bases, Key, Abstract>,
    PrimaryKeyOf<AllFields<Own, Bases, Key, Abstract>, Key>,
    Scopes & InheritedScopes<Bases>,
    Table
  >
>;
export function model(name: string, declarations: Declarations, given: object = {}): AnyModel {
  const options: LooseOptions = given;
  if (typeof name !== "string" || name === "" || name === "self") throw invalidModel(name, "needs another name");
  assertKnownOptions(options, OPTIONS, `The model ${name}`);
  assertKnownOptions(options.hooks ?? {}, HOOK_NAMES, `The hooks of ${name}`);
  const { extends: bases = [], abstract = false } = options;
  if (!Array.isArray(bases) || !bases.every((base) => base?.abstract)) {
    throw invalidModel(name, "can extend only a list of abstract models");
  }
  const inherited = <Item>(pick: (base: Model) => readonly Item[], own: readonly Item[] = []) => [
    ...bases.flatMap(pick),
    ...own,
  ];
  const nearest = <Key extends "schema" | "database">(key: Key): string | undefined =>
    options[key] ?? bases.findLast((base) => base[key])?.[key];

  let fields: Record<string, Field> = Object.assign(
    {},
    ...bases.map((base) => base.fields),
    expand(name, declarations),
  );
  const marked = Object.keys(fields).filter((key) => Reflect.get(fields[key]?.options ?? {}, "primaryKey"));
  let primaryKey = options.primaryKey ?? marked;
  if (!marked.every((key) => primaryKey.includes(key)) || (abstract && options.primaryKey)) {
    throw invalidModel(name, "has a primaryKey option, though it is abstract or another field is marked as the key");
  }
  if (!abstract && !options.primaryKey && marked.length === 0) {
    if (fields.id) throw invalidModel(name, 'has no primary key, and its field "id" needs primaryKey: true to be one');
    fields = { id: id(), ...fields };
    primaryKey = ["id"];
  }
  return {
    kind: "model",
    name,
    fields,
    primaryKey,
    abstract,
    table: options.table ?? snakeCase(name),
    scopes: Object.assign({}, ...bases.map((base) => base.scopes), options.scopes),
    uniqueTogether: inherited((base) => base.uniqueTogether, options.uniqueTogether),
    indexes: inherited((base) => base.indexes, options.indexes),
    ordering: options.ordering ?? bases.findLast((base) => base.ordering.length > 0)?.ordering ?? [],
    hooks: [...new Set(inherited((base) => base.hooks, options.hooks && [options.hooks]))],
    comment: options.comment,
    schema: nearest("schema"),
    database: nearest("database"),
  };
}

/** A composite's members: the key in its object, and the model's field that holds it. */
export function membersOf(name: string, { options }: CompositeField): [key: string, field: string][] {
  const { fields, prefix = name } = options;
  if (Array.isArray(fields)) return fields.map((field) => [field, field]);
  return Object.keys(fields).map((key) => [key, prefix ? prefix + capitalize(key) : key]);
}

export function invalidModel(name: string, problem: string): IoliteError {
  return new IoliteError("IOLITE_ORM_MODEL_INVALID", `The model ${name} ${problem}.`);
}

function expand(model: string, declarations: Declarations): Record<string, Field> {
  const fields = new Map<string, Field>();
  const add = (name: string, field: Field | undefined) => {
    if (RESERVED.includes(name) || /^$|^-|\./.test(name)) throw invalidModel(model, `cannot have a field "${name}"`);
    if (!field?.kind || !field.options) throw invalidModel(model, `has "${name}", which no field builder made`);
    if (fields.has(name)) throw invalidModel(model, `has two fields named "${name}"`);
    fields.set(name, field);
  };
  for (const [name, declared] of Object.entries(declarations)) {
    if (declared?.kind === "model" && !declared.abstract) {
      throw invalidModel(model, `cannot embed ${declared.name}, which is not abstract; use fields.foreignKey()`);
    }
    // The registry refuses a composite whose members are not columns.
    const field =
      declared?.kind === "model" ? ({ kind: "composite", options: { fields: declared.fields } } as Field) : declared;
    add(name, field);
    if (field.kind !== "composite" || Array.isArray(field.options.fields)) continue;
    for (const [key, member] of membersOf(name, field)) add(member, Reflect.get(field.options.fields, key));
  }
  return Object.fromEntries(fields);
}
