/* The types with which `model()` works out a model's fields from its declaration. */
import type { AutomaticKey } from "../fields/columns.ts";
import type { ColumnField, CompositeField } from "../fields/field.ts";

/** An intersection as one object, which is what an editor should show. */
export type Flat<Shape> = { [Key in keyof Shape]: Shape[Key] } & {};

/** The intersection of the parameters of a union of functions. Unions inside a parameter stay whole. */
export type AllOf<Takers> = [Takers] extends [(value: infer All) => void] ? All : never;

/** The name of the field that holds a composite's member. */
export type MemberName<Composite, Prefix, Key> = Key extends string
  ? Prefix extends ""
    ? Key
    : `${Prefix extends string ? Prefix : Composite & string}${Capitalize<Key>}`
  : never;

type Prefixed<Composite, Prefix, Members> = (
  fields: {
    [Key in keyof Members as MemberName<Composite, Prefix, Key>]: Members[Key];
  },
) => void;

type EmbeddedBy<Name, Field> = Field extends { readonly kind: "model"; readonly fields: infer Members }
  ? Prefixed<Name, undefined, Members>
  : Field extends CompositeField<infer Members, infer Prefix>
    ? Members extends readonly string[]
      ? never
      : Prefixed<Name, Prefix, Members>
    : never;

type Expanded<Own> = {
  [Name in keyof Own]: Own[Name] extends { readonly kind: "model"; readonly fields: infer Members }
    ? CompositeField<Members, undefined>
    : Own[Name];
} & AllOf<{ [Name in keyof Own]: EmbeddedBy<Name, Own[Name]> }[keyof Own]>;

type Inherited<Bases, Part extends string, Own> = Bases extends readonly [
  ...infer Earlier,
  { readonly [Key in Part]: infer Last },
]
  ? Inherited<Earlier, Part, Omit<Last, keyof Own> & Own>
  : Own;

export type InheritedScopes<Bases> = Inherited<Bases, "scopes", unknown>;

/** A model's own, embedded and inherited fields. */
export type Declared<Own, Bases> = Inherited<Bases, "fields", Expanded<Own>>;

/** The fields that are marked as the primary key. */
export type MarkedKey<Fields> = {
  [Name in keyof Fields]: Fields[Name] extends { readonly options: { readonly primaryKey: true } } ? Name : never;
}[keyof Fields];

export type AllFields<Own, Bases, Key, Abstract> = Flat<
  [Abstract, Key, MarkedKey<Declared<Own, Bases>>] extends [false, undefined, never]
    ? { id: ColumnField<"id", number, AutomaticKey> } & Declared<Own, Bases>
    : Declared<Own, Bases>
>;

export type PrimaryKeyOf<Fields, Key> = Key extends readonly (infer Name)[] ? Name : MarkedKey<Fields>;
