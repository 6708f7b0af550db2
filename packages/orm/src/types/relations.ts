/* A registry's relations in both directions, worked out once for all its models. */
import type { None } from "../fields/columns.ts";
import type { KeyKind } from "../fields/field.ts";
import type { FieldsOf } from "./row.ts";

/** One direction of a relation. */
export interface Edge<On = string, Name = string, To = string, Holds = Holding, Field = string, Options = unknown> {
  readonly on: On;
  readonly name: Name;
  readonly to: To;
  readonly holds: Holds;
  /** The declaring field's name and options. */
  readonly field: Field;
  readonly options: Options;
}

/** `"children"` and `"links"` are lists, by a foreign key and by a many-to-many relation. */
export type Holding = "one" | "maybe" | "children" | "links" | "link";

type WayBack<Owner, Name, To, Holds, Options, Suffix extends string> = Options extends { readonly relatedName: false }
  ? never
  : Edge<
      To,
      Options extends { readonly relatedName: infer Related } ? Related : `${Uncapitalize<Owner & string>}${Suffix}`,
      Owner,
      Holds,
      Name,
      Options
    >;

type BothWays<Owner, Name, To, Kind, Options> = Kind extends "manyToMany"
  ?
      | Edge<Owner, Name, To, "links", Name, Options>
      | (Options extends { readonly unique: true }
          ? WayBack<Owner, Name, To, "link", Options, "">
          : WayBack<Owner, Name, To, "links", Options, "Set">)
  :
      | Edge<Owner, Name, To, Options extends { null: true } | { noConstraint: true } ? "maybe" : "one", Name, Options>
      | (Kind extends "oneToOne"
          ? WayBack<Owner, Name, To, "maybe", Options, "">
          : WayBack<Owner, Name, To, "children", Options, "Set">);

type EdgesOfFields<Owner, Fields> = {
  [Name in keyof Fields]: Fields[Name] extends {
    readonly kind: infer Kind extends KeyKind | "manyToMany";
    readonly to: infer To;
    readonly options: infer Options;
  }
    ? BothWays<Owner, Name, "self" extends To ? Owner : Extract<To, string>, Kind, Options>
    : never;
}[keyof Fields];

type Edges<Graph> = { [Name in keyof Graph]: EdgesOfFields<Name, FieldsOf<Graph, Name>> }[keyof Graph];

type ByOwner<Graph> = { [Each in Edges<Graph> as Part<Each, "on"> & string]: Each };

/** A property of an edge. */
export type Part<Of, Key extends keyof Edge> = Of extends { readonly [Name in Key]: infer Value } ? Value : never;

/** A model's relations by name. */
export type Relations<Graph, Name> = Name extends keyof ByOwner<Graph>
  ? { [Each in ByOwner<Graph>[Name] as Part<Each, "name"> & string]: Each }
  : None;

/** The names of a model's relations that hold their rows in one of these ways. */
export type RelationNames<Graph, Name, Holds> = {
  [Key in keyof Relations<Graph, Name>]: Part<Relations<Graph, Name>[Key], "holds"> extends Holds ? Key : never;
}[keyof Relations<Graph, Name>] &
  string;

/** The name of a many-to-many relation's own through model, or `never`. */
export type ThroughName<Of> =
  Part<Of, "options"> extends { readonly through: infer Through }
    ? Through extends { readonly name: infer Name }
      ? Name
      : Through
    : never;

/** The property under which a relation embeds its links, or `never`. */
export type EmbedName<Of> = Part<Of, "options"> extends { readonly embedThrough: infer As extends string } ? As : never;
