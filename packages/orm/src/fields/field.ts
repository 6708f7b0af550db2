import type { FieldOptions, ManyToManyOptions } from "./options.ts";

export type IntegerKind = "id" | "smallInteger" | "integer" | "bigInteger";
export type NumberKind = IntegerKind | "float" | "decimal" | "duration";
export type TextKind = "char" | "text" | "email" | "url" | "ipAddress" | "password" | "file" | "image";
export type MomentKind = "date" | "time" | "dateTime";

/** The builder that made a field with a column. */
export type ColumnKind =
  | NumberKind
  | TextKind
  | MomentKind
  | ("boolean" | "uuid" | "choice" | "charChoice" | "binary" | "json" | "pgArray" | "raw");

/** A field with a column. Like every field it is plain data. */
export interface ColumnField<Kind extends ColumnKind = ColumnKind, Value = unknown, Options = FieldOptions> {
  readonly kind: Kind;
  readonly options: Options;
  /** For an array, the field of its elements. */
  readonly of?: ColumnField;
  /** Never set: it carries the type of the value. */
  readonly "~value"?: Value;
}

export type KeyKind = "foreignKey" | "oneToOne";

/** A foreign key. `Key` is `unknown` until a registry resolves a target that was given by name. */
export interface KeyField<
  Kind extends KeyKind = KeyKind,
  To extends string = string,
  Key = unknown,
  Options = FieldOptions,
> {
  readonly kind: Kind;
  readonly to: To | { readonly name: To };
  readonly options: Options;
  readonly "~value"?: Key;
}

export interface ManyToManyField<To extends string = string, Options = ManyToManyOptions> {
  readonly kind: "manyToMany";
  readonly to: To | { readonly name: To };
  readonly options: Options;
}

/** Names a reverse relation, for `fields.refForeignKey`. */
export interface ModelRef<RelatedName extends string = string> {
  readonly kind: "modelRef";
  readonly relatedName: RelatedName;
}

/** Takes rows to insert into a reverse relation together with their parent. */
export interface NestedField<RelatedName extends string = string, Options = { readonly null?: boolean }> {
  readonly kind: "nested";
  readonly relatedName: RelatedName;
  readonly options: Options;
}

/** Reserves a name. A value given for it reaches the hooks and the created row, and never the database. */
export interface ExcludedField<Value = unknown> {
  readonly kind: "exclude" | "placeholder";
  readonly options: object;
  readonly "~value"?: Value;
}

export interface ComputedOptions<Value = unknown, Patch = object> {
  get(row: never): Value;
  /** Gives the fields to write in place of a value. */
  set?(value: Value): Patch;
  /** `false` puts it in JSON output. */
  readonly exclude?: boolean;
}

export interface ComputedField<Value = unknown, Patch = object, Shown = boolean> {
  readonly kind: "computed";
  readonly options: ComputedOptions<Value, Patch>;
  readonly "~shown"?: Shown;
}

/** Fields that a composite brings with it. */
export type EmbeddedFields = Readonly<Record<string, ColumnField>>;

export interface CompositeField<
  Members = readonly string[] | EmbeddedFields,
  Prefix extends string | undefined = string | undefined,
> {
  readonly kind: "composite";
  readonly options: { readonly fields: Members; readonly prefix?: Prefix; readonly exclude?: boolean };
}

export type Field =
  ColumnField | KeyField | ManyToManyField | NestedField | ExcludedField | ComputedField | CompositeField;

export const NUMBER_KINDS: readonly ColumnKind[] = [
  "id",
  "smallInteger",
  "integer",
  "bigInteger",
  "float",
  "decimal",
  "duration",
];

export const TEXT_KINDS: readonly ColumnKind[] = [
  "char",
  "text",
  "email",
  "url",
  "ipAddress",
  "password",
  "file",
  "image",
];
