import type { MomentKind, NumberKind, TextKind } from "../fields/field.ts";
import type { Flat } from "./declaration.ts";
import type { ValueFilter } from "./filter.ts";
import type { ColumnNames } from "./loading.ts";
import type { ColumnFields, FieldsOf, KindOf } from "./row.ts";
import type { RowOf } from "./write.ts";

type Named<Columns, Kinds> = {
  [Key in keyof Columns]: KindOf<Columns[Key]> extends Kinds ? Key : never;
}[keyof Columns];
type Ordered = NumberKind | TextKind | MomentKind | "choice" | "charChoice" | "foreignKey" | "oneToOne";

/** Aggregates by the names that their results will have. */
export type AggregateSpec<Graph, Name, Columns = ColumnFields<FieldsOf<Graph, Name>>> = Readonly<
  Record<
    string,
    | { readonly count: true | ColumnNames<Graph, Name> }
    | { readonly countDistinct: ColumnNames<Graph, Name> }
    | { readonly sum: Named<Columns, NumberKind> }
    | { readonly avg: Named<Columns, NumberKind> }
    | { readonly min: Named<Columns, Ordered> }
    | { readonly max: Named<Columns, Ordered> }
  >
>;

export type Aggregated<Row, Spec> = {
  -readonly [Key in keyof Spec]: keyof Spec[Key] extends "count" | "countDistinct"
    ? number
    : (keyof Spec[Key] extends "avg" ? number : Row[Spec[Key][keyof Spec[Key]] & keyof Row]) | null;
};

/** Chooses among the groups, by their keys and their aggregates. */
export interface GroupOptions<Result> {
  readonly having?: ValueFilter<Result>;
  /** The default is by the grouped fields. */
  readonly orderBy?: readonly `${"" | "-"}${keyof Result & string}`[];
  readonly limit?: number;
  readonly offset?: number;
}

type Group<Row, Keys, Spec> = Flat<Pick<Row, Keys & keyof Row> & Aggregated<Row, Spec>>;

export interface Grouped<in out Graph, in out Name, in out Keys> {
  /** One result for each group. */
  aggregate<const Spec extends AggregateSpec<Graph, Name>>(
    spec: Spec,
    options?: NoInfer<GroupOptions<Group<RowOf<Graph, Name>, Keys, Spec>>>,
  ): Promise<Group<RowOf<Graph, Name>, Keys, Spec>[]>;
}
