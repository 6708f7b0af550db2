import type { Database } from "../connection/database.ts";
import type { Hooks } from "../model/hooks.ts";
import type { ColumnInfo, ModelInfo, RelationInfo } from "../model/info.ts";
import { ALWAYS, type Condition } from "./condition.ts";
import type { Sort } from "./order.ts";

/** What a query needs of its registry. */
export interface Runtime {
  readonly models: ReadonlyMap<string, ModelInfo>;
  readonly hooks: Map<ModelInfo, readonly Hooks[]>;
  /** The registry's own PostgreSQL schema. */
  readonly schema: string | undefined;
  /** The schema of the `withSchema` around the caller. */
  tenant(): string | undefined;
  database(name: string): Database;
}

export interface LockOptions {
  /** Leaves out the rows that another transaction has locked. */
  readonly skipLocked?: boolean;
  /** Fails rather than waits for them. */
  readonly noWait?: boolean;
}

/** A relation to load, and the query on its target. */
export interface Load {
  readonly relation: RelationInfo;
  readonly query: QueryState;
}

export interface Count {
  /** A stand-in column for the result. */
  readonly column: ColumnInfo;
  readonly relation: RelationInfo;
  readonly where: Condition;
}

/** Everything that a query says, checked against its model. No name from a caller is kept as text. */
export interface QueryState {
  readonly runtime: Runtime;
  readonly model: ModelInfo;
  readonly where: Condition;
  /** Absent while the model's own ordering applies. */
  readonly order: readonly Sort[] | undefined;
  readonly limit: number | undefined;
  readonly offset: number;
  /** The model's own list, unless it was narrowed. */
  readonly columns: readonly ColumnInfo[];
  readonly distinct: boolean;
  readonly loads: readonly Load[];
  readonly counts: readonly Count[];
  /** `keepsKey` lets PostgreSQL go on checking foreign keys against the locked rows. */
  readonly lock: (LockOptions & { readonly keepsKey?: boolean }) | undefined;
  readonly everyRow: boolean;
  readonly using: string | undefined;
  readonly schema: string | undefined;
  /** Restricts it to the rows that a relation gives for these values of the relation's column. */
  readonly parent: { readonly relation: RelationInfo; readonly keys: readonly unknown[] } | undefined;
}

export function initialState(runtime: Runtime, model: ModelInfo): QueryState {
  return {
    runtime,
    model,
    where: ALWAYS,
    order: undefined,
    limit: undefined,
    offset: 0,
    columns: model.columns,
    distinct: false,
    loads: [],
    counts: [],
    lock: undefined,
    everyRow: false,
    using: undefined,
    schema: undefined,
    parent: undefined,
  };
}

/** A new query on a model, in the same database and schema as another. */
export function besides(state: QueryState, model: ModelInfo, changes?: Partial<QueryState>): QueryState {
  const using = model.database === state.model.database ? state.using : undefined;
  return { ...initialState(state.runtime, model), using, schema: state.schema, ...changes };
}

export function databaseOf(state: QueryState): Database {
  return state.runtime.database(state.using ?? state.model.database);
}

export function isSliced(state: QueryState): boolean {
  return state.limit !== undefined || state.offset > 0;
}
