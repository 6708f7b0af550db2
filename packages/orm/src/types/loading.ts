import type { None } from "../fields/columns.ts";
import type { Flat } from "./declaration.ts";
import type { Filter } from "./filter.ts";
import type { Query } from "./query.ts";
import type { EmbedName, Part, RelationNames, Relations, ThroughName } from "./relations.ts";
import type { ColumnFields, FieldsOf } from "./row.ts";
import type { RowOf } from "./write.ts";

export type ColumnNames<Graph, Name> = keyof ColumnFields<FieldsOf<Graph, Name>> & string;

type Embedded<Graph, Edge> = {
  [As in EmbedName<Edge>]: [ThroughName<Edge>] extends [never]
    ? { id: number } & Record<string, unknown>
    : RowOf<Graph, ThroughName<Edge>>;
};

/** A row at the far end of a relation, with its link if the relation embeds that. */
export type RelatedRow<Graph, Edge> = [EmbedName<Edge>] extends [never]
  ? RowOf<Graph, Part<Edge, "to">>
  : Flat<RowOf<Graph, Part<Edge, "to">> & Embedded<Graph, Edge>>;

/** Relations to load: `true`, the relations to load in turn, or a function that refines the related query. */
export type WithSpec<Graph, Name, Related = Relations<Graph, Name>> = {
  readonly [Key in keyof Related]?:
    | true
    | WithSpec<Graph, Part<Related[Key], "to">>
    | ((query: Query<Graph, Part<Related[Key], "to">, RelatedRow<Graph, Related[Key]>, Related[Key]>) => HasRow);
};

interface HasRow<Row = unknown, Via = unknown> {
  readonly "~row": Row;
  readonly "~via"?: Via;
}

/** Marks the relation of a query that has been filtered or sliced. */
export interface Filtered {
  readonly filtered: true;
}

/** Makes a misspelt relation a compile error, at any depth. */
export type KnownRelations<Graph, Name, Spec, Related = Relations<Graph, Name>> = {
  readonly [Key in keyof Spec]: Key extends keyof Related
    ? Spec[Key] extends true | ((query: never) => unknown)
      ? unknown
      : KnownRelations<Graph, Part<Related[Key], "to">, Spec[Key]>
    : never;
};

type Held<Holds, Row, Narrowed = never> = Holds extends "children" | "links"
  ? Row[]
  : Holds extends "one"
    ? Row | Narrowed
    : Row | null;

type LoadedValue<Graph, Edge, Spec> = Spec extends (query: never) => HasRow<infer Row, infer Via>
  ? // A filter may leave out even a required row.
    Held<Part<Edge, "holds">, Row, [Via] extends [Filtered] ? null : never>
  : Held<
      Part<Edge, "holds">,
      Spec extends true ? RelatedRow<Graph, Edge> : Loaded<Graph, Part<Edge, "to">, RelatedRow<Graph, Edge>, Spec>
    >;

/** A row with relations loaded onto it. */
export type Loaded<Graph, Name, Row, Spec, Related = Relations<Graph, Name>> = Flat<
  Omit<Row, keyof Spec> & {
    -readonly [Key in keyof Spec]: LoadedValue<Graph, Related[Key & keyof Related], Spec[Key]>;
  }
>;

export type CountSpec<Graph, Name, Related = Relations<Graph, Name>> = {
  readonly [Key in RelationNames<Graph, Name, "children" | "links">]?:
    | true
    | Filter<Graph, Part<Related[Key & keyof Related], "to">>;
};

export type Counted<Row, Spec> = Flat<Row & { -readonly [Key in keyof Spec as `${Key & string}Count`]: number }>;

type Paths<Graph, Name, Further, Related = Relations<Graph, Name>> = {
  [Key in RelationNames<Graph, Name, "one" | "maybe">]: `${Key}.${
    | ColumnNames<Graph, Part<Related[Key & keyof Related], "to">>
    | (Further extends true ? Paths<Graph, Part<Related[Key & keyof Related], "to">, false> : never)}`;
}[RelationNames<Graph, Name, "one" | "maybe">];

/** A field, a field of a related row such as `"author.name"`, or a count. A `-` in front reverses it. */
export type OrderTerm<Graph, Name, Row = None> = `${"" | "-"}${
  | ColumnNames<Graph, Name>
  | Paths<Graph, Name, true>
  | (keyof Row & `${string}Count`)}`;

/** A row cut down to some of its columns. Computed and composite fields go too, as they may need the others. */
export type Narrowed<Graph, Name, Row, Kept> = Flat<Omit<Row, Exclude<keyof RowOf<Graph, Name>, Kept>>>;
