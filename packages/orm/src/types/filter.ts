import type { None } from "../fields/columns.ts";
import type { KeyKind, TextKind } from "../fields/field.ts";
import type { EmbedName, Part, Relations, ThroughName } from "./relations.ts";
import type { BareValue, ColumnName, FieldsOf, KindOf, MembersOf } from "./row.ts";
import type { RowOf } from "./write.ts";

/**
 * Declare the operators of the `filterOperators` setting here, to have them typed:
 * `declare module "@iolite/orm" { interface CustomOperators { matches?: string } }`.
 */
// biome-ignore lint/suspicious/noEmptyInterface: users add to it
export interface CustomOperators {}

export interface Equality<Value> extends CustomOperators {
  readonly exact?: Value | null;
  readonly in?: readonly (Value | null)[];
  readonly isNull?: boolean;
  /** Null, or `""`, `[]` or `{}`. */
  readonly isEmpty?: boolean;
}

export interface Comparisons<Value> extends Equality<Value> {
  readonly gt?: Value;
  readonly gte?: Value;
  readonly lt?: Value;
  readonly lte?: Value;
  /** Both ends are included. */
  readonly range?: readonly [Value, Value];
}

export interface TextOperators<Value> extends Comparisons<Value> {
  readonly iexact?: string;
  readonly contains?: string;
  readonly icontains?: string;
  readonly startsWith?: string;
  readonly istartsWith?: string;
  readonly endsWith?: string;
  readonly iendsWith?: string;
}

export interface ArrayOperators<Value> extends Equality<Value> {
  /** Has each of these elements. */
  readonly contains?: Value;
}

type Comparing<Value> = Value | Comparisons<Value>;

type Operand<Kind, Value> = Kind extends TextKind
  ? Value | TextOperators<Value>
  : Kind extends "choice" | "charChoice" | KeyKind
    ? Value | ([Value] extends [string] ? TextOperators<Value> : Comparisons<Value>)
    : Kind extends "bigInteger"
      ? Comparing<Value | number>
      : Kind extends "duration"
        ? Comparing<Value | string>
        : Kind extends "json"
          ? (Value & (string | number | boolean | readonly unknown[])) | Equality<Value>
          : Kind extends "pgArray"
            ? Readonly<Value> | ArrayOperators<Readonly<Value>>
            : Comparing<Value>;

type ColumnFilters<Fields, Graph> = {
  readonly [Name in keyof Fields as KindOf<Fields[Name]> extends "composite"
    ? Name
    : ColumnName<Name, Fields[Name]>]?: KindOf<Fields[Name]> extends "composite"
    ? ColumnFilters<MembersOf<Fields[Name], Fields>, None>
    : Operand<KindOf<Fields[Name]>, BareValue<Fields[Name], Fields, Graph>> | null;
};

/** What a plain value given for a relation may be. It is compared with the related model's lookup field. */
type Lookup = string | number | bigint;

interface RelationOperators {
  readonly in?: readonly Lookup[];
  /** True if there is no related row. */
  readonly isNull?: boolean;
  readonly isEmpty?: boolean;
}

/** Conditions on the links of a relation that embeds them. */
export type LinkFilter<Graph, Edge> = {
  readonly [As in EmbedName<Edge>]?: [ThroughName<Edge>] extends [never]
    ? Readonly<Record<string, unknown>>
    : Filter<Graph, ThroughName<Edge>>;
};

type RelationFilters<Graph, Related> = {
  readonly [Name in keyof Related]?:
    | (Filter<Graph, Part<Related[Name], "to">> & RelationOperators & LinkFilter<Graph, Related[Name]>)
    | RowOf<Graph, Part<Related[Name], "to">>
    | Lookup
    | null;
};

/** Conditions on a model's rows, all of which have to hold. */
export type Filter<Graph, Name> = ColumnFilters<FieldsOf<Graph, Name>, Graph> &
  RelationFilters<Graph, Relations<Graph, Name>> & {
    readonly and?: readonly Filter<Graph, Name>[];
    readonly or?: readonly Filter<Graph, Name>[];
    readonly not?: Filter<Graph, Name>;
  };

/** A filter where no registry is in sight, so that what lies behind a relation is checked only at run time. */
export type OwnFilter<Fields> = ColumnFilters<Fields, None> & {
  readonly [Name in keyof Fields as KindOf<Fields[Name]> extends KeyKind | "manyToMany" ? Name : never]?: unknown;
} & {
  readonly and?: readonly OwnFilter<Fields>[];
  readonly or?: readonly OwnFilter<Fields>[];
  readonly not?: OwnFilter<Fields>;
};

/** A filter on plain values, such as the results of aggregates. */
export type ValueFilter<Values> = {
  readonly [Name in keyof Values]?: Comparing<NonNullable<Values[Name]>> | null;
} & {
  readonly and?: readonly ValueFilter<Values>[];
  readonly or?: readonly ValueFilter<Values>[];
  readonly not?: ValueFilter<Values>;
};
