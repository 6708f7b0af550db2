import type { KeyKind, NestedField } from "../fields/field.ts";
import type { AllOf } from "./declaration.ts";
import type { Part, RelationNames, Relations } from "./relations.ts";
import type {
  BareValue,
  ChangeOf,
  ColumnName,
  Covered,
  FieldsOf,
  InputOf,
  IsOptional,
  KindOf,
  OptionsOf,
  OwnRow,
  ValueOf,
  VirtualInputs,
} from "./row.ts";

/** A row of a registry's model. */
export type RowOf<Graph, Name> = OwnRow<FieldsOf<Graph, Name>, Graph>;

type KeyFields<Graph, Name> = Pick<
  FieldsOf<Graph, Name>,
  (Graph[Name & keyof Graph] extends { readonly primaryKey: readonly (infer Key)[] } ? Key : never) &
    keyof FieldsOf<Graph, Name>
>;

/** The part of a row that says which one it is. */
export type KeyRow<Graph, Name> = OwnRow<KeyFields<Graph, Name>, Graph>;

export type KeyValue<Graph, Name> = KeyRow<Graph, Name>[keyof KeyRow<Graph, Name>];

/** A row, or its primary key. */
export type RowOrKey<Graph, Name> = KeyRow<Graph, Name> | KeyValue<Graph, Name>;

type TargetOf<Graph, Name, Relation> = Part<Relations<Graph, Name>[Relation & keyof Relations<Graph, Name>], "to">;

/** What a foreign key takes under the relation's own name: the related row, or its key. */
type Pointer<Graph, Name, Key, Fields, Field = Fields[Key & keyof Fields]> =
  | ValueOf<Field, Fields, Graph>
  | (OptionsOf<Field> extends { readonly toField: infer To extends string }
      ? Record<To, BareValue<Field, Fields, Graph>>
      : KeyRow<Graph, TargetOf<Graph, Name, Key>>);

type Pointers<Graph, Name, Fields> = {
  [Key in keyof Fields as KindOf<Fields[Key]> extends KeyKind ? Key : never]?: Pointer<Graph, Name, Key, Fields>;
};

type Links<Graph, Name> = {
  [Key in RelationNames<Graph, Name, "links">]?: readonly RowOrKey<Graph, TargetOf<Graph, Name, Key>>[];
};

type Children<Graph, Name, Field> =
  Field extends NestedField<infer Related, unknown>
    ? readonly NewRowOf<
        Graph,
        TargetOf<Graph, Name, Related>,
        Part<Relations<Graph, Name>[Related & keyof Relations<Graph, Name>], "field">
      >[]
    : never;

/** A new row has to bring a required foreign key in one of its two spellings. */
type Demand<Key, Field> =
  IsOptional<Field> extends true
    ? never
    : KindOf<Field> extends KeyKind
      ? (
          row:
            | Record<Key & string, object | string | number | bigint>
            | Record<ColumnName<Key, Field> & string, unknown>,
        ) => void
      : never;

type RequiredName<Key, Field, Skipped> =
  IsOptional<Field> extends true
    ? never
    : Key extends Skipped
      ? never
      : KindOf<Field> extends KeyKind
        ? never
        : KindOf<Field> extends "nested"
          ? Key
          : ColumnName<Key, Field>;

type NewValue<Graph, Name, Fields, Field> =
  KindOf<Field> extends "nested"
    ? Children<Graph, Name, Field> | (IsOptional<Field> extends true ? null : never)
    : InputOf<Field, Fields, Graph>;

/** What `create` takes. `Parent` is a foreign key that will be filled in. */
export type NewRowOf<Graph, Name, Parent = never, Fields = FieldsOf<Graph, Name>> = {
  [Key in keyof Fields as RequiredName<Key, Fields[Key], Covered<Fields>>]: NewValue<Graph, Name, Fields, Fields[Key]>;
} & {
  [Key in keyof Fields as KindOf<Fields[Key]> extends "nested" ? Key : ColumnName<Key, Fields[Key]>]?: NewValue<
    Graph,
    Name,
    Fields,
    Fields[Key]
  >;
} & Pointers<Graph, Name, Fields> &
  Links<Graph, Name> &
  VirtualInputs<Fields> &
  AllOf<{ [Key in keyof Fields]: Key extends Parent ? never : Demand<Key, Fields[Key]> }[keyof Fields]>;

/** Values for columns, with a foreign key in either spelling. */
export type ValuesOf<Graph, Name, Fields = FieldsOf<Graph, Name>> = {
  [Key in keyof Fields as ColumnName<Key, Fields[Key]>]?: InputOf<Fields[Key], Fields, Graph>;
} & Pointers<Graph, Name, Fields>;

/** What a new row may have besides the values that it is looked up by. */
export type DefaultsOf<Graph, Name> = ValuesOf<Graph, Name> & Links<Graph, Name> & VirtualInputs<FieldsOf<Graph, Name>>;

/** What `update` takes. */
export type ChangesOf<Graph, Name, Fields = FieldsOf<Graph, Name>> = {
  [Key in keyof Fields as ColumnName<Key, Fields[Key]>]?: ChangeOf<Fields[Key], Fields, Graph>;
} & Pointers<Graph, Name, Fields> &
  Links<Graph, Name> &
  VirtualInputs<Fields>;
