/* What a model's fields read and take. `Graph` is a registry's models by name, where there is one. */
import type { Duration, Upload } from "@iolite/types";
import type { None } from "../fields/columns.ts";
import type { ColumnKind, CompositeField, ComputedField, KeyKind, NumberKind, TextKind } from "../fields/field.ts";
import type { MarkedKey, MemberName } from "./declaration.ts";

export type OptionsOf<Field> = Field extends { readonly options: infer Options } ? Options : None;
export type KindOf<Field> = Field extends { readonly kind: infer Kind } ? Kind : never;
export type FieldsOf<Graph, Name> = Graph[Name & keyof Graph] extends { readonly fields: infer Fields } ? Fields : None;

type Carried<Field> = Field extends { readonly "~value"?: infer Value } ? Value : never;
type NullOf<Field> = OptionsOf<Field> extends { readonly null: true } ? null : never;
type OrNumber<Key> = [Key] extends [never] ? number : unknown extends Key ? number : Key;

type Referenced<Target, Options> = OrNumber<
  Carried<Target[(Options extends { readonly toField: infer Named } ? Named : MarkedKey<Target>) & keyof Target]>
>;

/** The value of a field, `null` aside. A foreign key to a model that cannot be seen is taken to hold a number. */
export type BareValue<Field, Fields, Graph> = Field extends {
  readonly kind: KeyKind;
  readonly to: infer To;
  readonly "~value"?: infer Key;
}
  ? unknown extends Key
    ? Referenced<"self" extends To ? Fields : FieldsOf<Graph, Extract<To, string>>, OptionsOf<Field>>
    : Key
  : Carried<Field>;

export type ValueOf<Field, Fields, Graph> = BareValue<Field, Fields, Graph> | NullOf<Field>;

/** What else a field of each kind takes. */
interface AlsoTakes {
  bigInteger: number;
  duration: Duration;
  file: Upload | File;
  image: Upload | File;
}

export type InputOf<Field, Fields, Graph> = ValueOf<Field, Fields, Graph> | AlsoTakes[KindOf<Field> & keyof AlsoTakes];

/** The property that holds a field's column, or `never` if it has none. */
export type ColumnName<Name, Field> =
  KindOf<Field> extends ColumnKind
    ? Name
    : KindOf<Field> extends KeyKind
      ? OptionsOf<Field> extends { readonly key: infer Key extends string }
        ? Key
        : `${Name & string}Id`
      : never;

/** The fields with columns, by the property that holds each. */
export type ColumnFields<Fields> = { [Name in keyof Fields as ColumnName<Name, Fields[Name]>]: Fields[Name] };

/** The fields of a composite, by their keys in its object. */
export type MembersOf<Field, Fields> =
  Field extends CompositeField<infer Members>
    ? Members extends readonly (infer Name)[]
      ? Pick<Fields, Name & keyof Fields>
      : Members
    : never;

type Values<Members> = { -readonly [Key in keyof Members]: ValueOf<Members[Key], Members, None> };

type ReadValue<Field, Fields, Graph> =
  KindOf<Field> extends ColumnKind | KeyKind
    ? ValueOf<Field, Fields, Graph>
    : Field extends ComputedField<infer Value, object>
      ? Value
      : Values<MembersOf<Field, Fields>>;

/** A row, with its computed and composite fields. */
export type OwnRow<Fields, Graph = None> = {
  -readonly [Name in keyof Fields as KindOf<Fields[Name]> extends "computed" | "composite"
    ? Name
    : ColumnName<Name, Fields[Name]>]: ReadValue<Fields[Name], Fields, Graph>;
};

type Arithmetic<Step> =
  | { readonly increment: Step; readonly decrement?: never; readonly multiply?: never }
  | { readonly decrement: Step; readonly increment?: never; readonly multiply?: never }
  | { readonly multiply: Step; readonly increment?: never; readonly decrement?: never };

/** A new value for a field, or for a number the arithmetic that gives it. */
export type ChangeOf<Field, Fields, Graph> =
  | InputOf<Field, Fields, Graph>
  | (KindOf<Field> extends NumberKind ? Arithmetic<NonNullable<InputOf<Field, Fields, Graph>>> : never);

type Excluded<Fields> = {
  -readonly [Name in keyof Fields as KindOf<Fields[Name]> extends "exclude" | "placeholder" ? Name : never]?: Carried<
    Fields[Name]
  >;
};

/** The values that a hook sees: columns, and fields that only reserve a name. */
export type OwnChanges<Fields, Graph = None> = {
  -readonly [Name in keyof Fields as ColumnName<Name, Fields[Name]>]?: ChangeOf<Fields[Name], Fields, Graph>;
} & Excluded<Fields>;

/** The virtual fields that a write takes. */
export type VirtualInputs<Fields> = Excluded<Fields> & {
  [Name in keyof Fields as [WrittenBy<Name, Fields[Name]>] extends [never]
    ? never
    : Name]?: Fields[Name] extends ComputedField<infer Value, object>
    ? Value
    : Partial<Values<MembersOf<Fields[Name], Fields>>>;
};

/** The fields that a composite or a computed field's setter writes. */
type WrittenBy<Name, Field> =
  Field extends CompositeField<infer Members, infer Prefix>
    ? Members extends readonly (infer Member)[]
      ? Member
      : MemberName<Name, Prefix, keyof Members>
    : Field extends { readonly kind: "computed"; readonly options: { set?(value: never): infer Patch } }
      ? [Patch] extends [never]
        ? never
        : keyof Patch
      : never;

/** The fields that can be written through a virtual one, and so need not be given themselves. */
export type Covered<Fields> = { [Name in keyof Fields]: WrittenBy<Name, Fields[Name]> }[keyof Fields];

export type Automatic = { readonly autoIncrement: true } | { readonly autoNow: true } | { readonly autoNowAdd: true };

type Filled = Automatic | { readonly null: true } | { readonly default: unknown } | { readonly serverDefault: unknown };

/** Whether a new row can do without the field. */
export type IsOptional<Field> =
  OptionsOf<Field> extends Filled ? true : Field extends { kind: TextKind; options: { blank: true } } ? true : false;
