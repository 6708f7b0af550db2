import type { Known } from "../fields/columns.ts";
import type { Hooks } from "../model/hooks.ts";
import type { ModelInfo } from "../model/info.ts";
import type { CursorOptions, CursorPage, Page, PageOptions } from "../query/paginate.ts";
import type { LockOptions } from "../query/state.ts";
import type { Aggregated, AggregateSpec, Grouped } from "./aggregate.ts";
import type { Filter, LinkFilter } from "./filter.ts";
import type {
  ColumnNames,
  Counted,
  CountSpec,
  Filtered,
  KnownRelations,
  Loaded,
  Narrowed,
  OrderTerm,
  RelatedRow,
  WithSpec,
} from "./loading.ts";
import type { Part, Relations, ThroughName } from "./relations.ts";
import type { FieldsOf, OwnChanges } from "./row.ts";
import type { ScopeArguments, ScopesOfModel } from "./scope.ts";
import type { ChangesOf, DefaultsOf, KeyRow, KeyValue, NewRowOf, RowOf, RowOrKey, ValuesOf } from "./write.ts";

type Where<Graph, Name, Via> = [Via] extends [never]
  ? Filter<Graph, Name>
  : Filter<Graph, Name> & LinkFilter<Graph, Via>;

type Parent<Via> = Part<Via, "holds"> extends "children" | "maybe" ? Part<Via, "field"> : never;

/** A query that may give fewer rows than before. That changes a type only for a required relation's one row. */
type Fewer<Self, Graph, Name, Row, Via> = [Via] extends [never]
  ? Self
  : Part<Via, "holds"> extends "one"
    ? Query<Graph, Name, Row, Via & Filtered>
    : Self;

/** An immutable query on one model. Nothing runs until a method that returns a promise is called. */
export interface Query<in out Graph, in out Name, in out Row = RowOf<Graph, Name>, in out Via = never> {
  /** Never set: it carries the type of a row. */
  readonly "~row": Row;
  /** Never set: it carries the model and those that it is related to. */
  readonly "~source"?: [Graph, Name];
  readonly "~via"?: Via;
  /** The model's fields and relations. */
  readonly model: ModelInfo;

  /** Keeps the rows for which every condition holds. */
  filter(filter: Where<Graph, Name, Via>): Fewer<this, Graph, Name, Row, Via>;
  /** Keeps exactly the rows that `filter` would drop, those with nulls included. */
  exclude(filter: Where<Graph, Name, Via>): Fewer<this, Graph, Name, Row, Via>;
  /** Applies one of the model's named scopes. */
  scope<Key extends keyof ScopesOfModel<Graph, Name>>(
    name: Key,
    ...args: ScopeArguments<ScopesOfModel<Graph, Name>[Key]>
  ): Fewer<this, Graph, Name, Row, Via>;
  /** Passes the query through a function of your own. */
  pipe<Result>(refine: (query: this) => Result): Result;
  /** Replaces the order. Nulls come last, or first if reversed, and the primary key breaks ties. */
  orderBy(...terms: OrderTerm<Graph, Name, this["~row"]>[]): this;
  limit(count: number): Fewer<this, Graph, Name, Row, Via>;
  offset(count: number): Fewer<this, Graph, Name, Row, Via>;
  /** Reads only these fields. */
  only<Kept extends ColumnNames<Graph, Name>>(
    ...fields: Kept[]
  ): Query<Graph, Name, Narrowed<Graph, Name, Row, Kept>, Via>;
  /** Reads all but these fields. */
  defer<Left extends ColumnNames<Graph, Name>>(
    ...fields: Left[]
  ): Query<Graph, Name, Narrowed<Graph, Name, Row, Exclude<ColumnNames<Graph, Name>, Left>>, Via>;
  /** Drops repeats among the fields that are read. */
  distinct(): this;
  /** Reads only these fields, and drops repeats. */
  distinct<Kept extends ColumnNames<Graph, Name>>(
    ...fields: Kept[]
  ): Query<Graph, Name, Narrowed<Graph, Name, Row, Kept>, Via>;
  /** Loads relations, with one statement for each however many rows there are. */
  with<const Spec extends WithSpec<Graph, Name>>(
    spec: Spec & NoInfer<KnownRelations<Graph, Name, Spec>>,
  ): Query<Graph, Name, Loaded<Graph, Name, Row, Spec>, Via>;
  /** Counts related rows: `{ books: true }` gives each row a `booksCount`. */
  withCount<const Spec extends CountSpec<Graph, Name> & Known<Spec, CountSpec<Graph, Name>>>(
    spec: Spec,
  ): Query<Graph, Name, Counted<Row, Spec>, Via>;
  /** Locks the rows that it reads until the transaction ends. */
  forUpdate(options?: LockOptions): this;
  /** Runs on another of the registry's databases. */
  using(database: string): this;
  /** Runs in a PostgreSQL schema. */
  inSchema(schema: string): this;
  /** Allows `update` and `delete` with no filter. */
  everyRow(): this;

  all(): Promise<Row[]>;
  /** The one row that matches, by a filter or its primary key. Throws `RowNotFound` or `MultipleRows`. */
  get(...which: [] | [Where<Graph, Name, Via> | KeyValue<Graph, Name>]): Promise<Row>;
  getOrNull(...which: [] | [Where<Graph, Name, Via> | KeyValue<Graph, Name>]): Promise<Row | null>;
  first(): Promise<Row | null>;
  last(): Promise<Row | null>;
  exists(): Promise<boolean>;
  count(): Promise<number>;
  /** One field of each row. */
  pluck<Key extends ColumnNames<Graph, Name>>(
    field: Key,
  ): Promise<RowOf<Graph, Name>[Key & keyof RowOf<Graph, Name>][]>;
  /** Sums up the rows: `{ total: { sum: "price" } }`. */
  aggregate<const Spec extends AggregateSpec<Graph, Name>>(spec: Spec): Promise<Aggregated<RowOf<Graph, Name>, Spec>>;
  groupBy<Keys extends ColumnNames<Graph, Name>>(...fields: Keys[]): Grouped<Graph, Name, Keys>;
  /** A page by its number, with the total. */
  page(options?: PageOptions): Promise<Page<Row>>;
  /** The page after a cursor. It costs the same at any depth, and skips no row when others come and go. */
  cursorPage(options?: CursorOptions): Promise<CursorPage<Row>>;
  /** Every row, read in batches, so that memory stays flat. */
  iterate(options?: { readonly batchSize?: number }): AsyncGenerator<Row, void>;
  /** The rows that are related to one row. */
  related<Key extends keyof Relations<Graph, Name>>(
    row: RowOrKey<Graph, Name>,
    relation: Key,
  ): RelatedQuery<Graph, Relations<Graph, Name>[Key]>;

  /** Validates and inserts a row. */
  create(values: NewRowOf<Graph, Name, Parent<Via>>): Promise<RowOf<Graph, Name>>;
  /** Inserts all of the rows or none, and gives them in the same order. */
  bulkCreate(rows: readonly NewRowOf<Graph, Name, Parent<Via>>[]): Promise<RowOf<Graph, Name>[]>;
  /** Changes the matching rows, and tells how many there were. */
  update(changes: ChangesOf<Graph, Name>): Promise<number>;
  /** Changes the one row that matches, and gives it. Throws `RowNotFound` or `MultipleRows`. */
  updateOne(changes: ChangesOf<Graph, Name>): Promise<Row>;
  /** Writes these fields of each row, found by its primary key, and tells how many were found. */
  bulkUpdate<Key extends ColumnNames<Graph, Name>>(
    rows: readonly NoInfer<KeyRow<Graph, Name> & Pick<RowOf<Graph, Name>, Key & keyof RowOf<Graph, Name>>>[],
    fields: readonly Key[],
  ): Promise<number>;
  /** Deletes the matching rows, and tells how many there were. */
  delete(): Promise<number>;
  /** Finds the row with these values, or creates it with the defaults too. Callers that race get one row. */
  getOrCreate(lookup: ValuesOf<Graph, Name>, defaults?: DefaultsOf<Graph, Name>): Promise<Found<Row>>;
  /** Like `getOrCreate`, and a row that was there is given the values. */
  updateOrCreate(lookup: ValuesOf<Graph, Name>, values: DefaultsOf<Graph, Name>): Promise<Found<Row>>;
  /** Adds hooks to the model in this registry. The returned function removes them. */
  addHooks(hooks: Hooks<RowOf<Graph, Name>, OwnChanges<FieldsOf<Graph, Name>, Graph>>): () => void;
}

export interface Found<Row> {
  row: Row;
  created: boolean;
}

/** Changes which rows a many-to-many relation links to one row. */
export interface LinkWriter<Target, LinkValues> {
  /** Links the rows that are not linked yet. `values` go into each new link of your own through model. */
  add(targets: readonly Target[], values?: LinkValues): Promise<void>;
  remove(targets: readonly Target[]): Promise<void>;
  /** Makes these the only linked rows. */
  set(targets: readonly Target[], values?: LinkValues): Promise<void>;
  clear(): Promise<void>;
}

type RelatedQuery<Graph, Via> = Query<Graph, Part<Via, "to">, RelatedRow<Graph, Via>, Via> &
  (Part<Via, "holds"> extends "links" | "link"
    ? LinkWriter<
        RowOrKey<Graph, Part<Via, "to">>,
        [ThroughName<Via>] extends [never] ? never : ValuesOf<Graph, ThroughName<Via>>
      >
    : unknown);
