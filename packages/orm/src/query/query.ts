import { assertKnownOptions } from "@iolite/types";
import { invalidArgument, RowNotFound, unknownField } from "../errors.ts";
import type { Hooks } from "../model/hooks.ts";
import type { AnyRow, ModelInfo } from "../model/info.ts";
import type { Found } from "../types/query.ts";
import { isPlainObject } from "../values/check.ts";
import { bulkUpdate } from "../write/bulk-update.ts";
import { createRows } from "../write/create.ts";
import { deleteRows } from "../write/delete.ts";
import { getOrCreate, updateOrCreate } from "../write/get-or-create.ts";
import { addHooks } from "../write/hooks.ts";
import { writeLinks } from "../write/links.ts";
import { updateOne, updateRows } from "../write/update.ts";
import { type AnyGroupOptions, aggregate } from "./aggregate.ts";
import { wholeNumber } from "./arguments.ts";
import { not } from "./condition.ts";
import { parseOrder } from "./order.ts";
import {
  type CursorOptions,
  type CursorPage,
  iterateRows,
  type Page,
  type PageOptions,
  readCursorPage,
  readPage,
} from "./paginate.ts";
import { columnOf } from "./parse-filter.ts";
import { anyRow, countRows, readAll, readColumns, readFirst, readLast, readOne } from "./read.ts";
import { addCounts, addLoads, conditionOf, keepColumns, narrow, relatedState, which } from "./refine.ts";
import { checkedSchema } from "./site.ts";
import type { LockOptions, QueryState } from "./state.ts";

/** Relations to load, where the compiler knows no model. */
export interface AnyWithSpec {
  readonly [relation: string]: true | AnyWithSpec | ((query: AnyQuery) => AnyQuery);
}

/**
 * A query whose names and values are checked only at run time, for code that serves any model. Every `Query` is one of
 * these underneath, and its methods are described there.
 */
export class AnyQuery {
  readonly #state: QueryState;

  /** @internal */
  constructor(state: QueryState) {
    this.#state = state;
  }

  get model(): ModelInfo {
    return this.#state.model;
  }

  filter(filter: AnyRow): AnyQuery {
    return new AnyQuery(narrow(this.#state, conditionOf(this.#state, filter)));
  }

  exclude(filter: AnyRow): AnyQuery {
    // An exclusion that was built up from no conditions means none, where plain logic would drop every row.
    if (isPlainObject(filter) && Object.getOwnPropertyNames(filter).length === 0) return this;
    return new AnyQuery(narrow(this.#state, not(conditionOf(this.#state, filter))));
  }

  scope(name: string, ...args: unknown[]): AnyQuery {
    const { scopes } = this.model.definition;
    if (!Object.hasOwn(scopes, name)) throw unknownField(this.model.name, name, "scope", Object.keys(scopes));
    return new AnyQuery(AnyQuery.#refine(this.#state, (query) => Reflect.get(scopes, name)(query, ...args)));
  }

  pipe<Result>(refine: (query: AnyQuery) => Result): Result {
    return refine(this);
  }

  orderBy(...terms: string[]): AnyQuery {
    return this.#with({ order: parseOrder(this.model, terms, this.#state.counts) });
  }

  limit(count: number): AnyQuery {
    return this.#with({ limit: wholeNumber("limit", count) });
  }

  offset(count: number): AnyQuery {
    return this.#with({ offset: wholeNumber("offset", count) });
  }

  only(...fields: string[]): AnyQuery {
    return new AnyQuery(keepColumns(this.#state, fields, true));
  }

  defer(...fields: string[]): AnyQuery {
    return new AnyQuery(keepColumns(this.#state, fields, false));
  }

  distinct(...fields: string[]): AnyQuery {
    return (fields.length > 0 ? this.only(...fields) : this).#with({ distinct: true });
  }

  with(spec: AnyWithSpec): AnyQuery {
    return new AnyQuery(addLoads(this.#state, spec, AnyQuery.#refine));
  }

  withCount(spec: Readonly<Record<string, true | AnyRow>>): AnyQuery {
    return new AnyQuery(addCounts(this.#state, spec));
  }

  forUpdate(options: LockOptions = {}): AnyQuery {
    assertKnownOptions(options, ["skipLocked", "noWait"], "forUpdate()");
    if (options.skipLocked && options.noWait)
      throw invalidArgument("forUpdate() takes skipLocked or noWait, not both.");
    return this.#with({ lock: options });
  }

  using(database: string): AnyQuery {
    this.#state.runtime.database(database);
    return this.#with({ using: database });
  }

  inSchema(schema: string): AnyQuery {
    return this.#with({ schema: checkedSchema(schema) });
  }

  everyRow(): AnyQuery {
    return this.#with({ everyRow: true });
  }

  related(row: unknown, relation: string): AnyQuery {
    return new AnyQuery(relatedState(this.#state, row, relation));
  }

  all(): Promise<AnyRow[]> {
    return readAll(this.#state);
  }

  async get(...args: [] | [unknown]): Promise<AnyRow> {
    const row = await readOne(which(this.#state, args));
    if (row) return row;
    throw new RowNotFound(this.model.name);
  }

  async getOrNull(...args: [] | [unknown]): Promise<AnyRow | null> {
    return readOne(which(this.#state, args));
  }

  first(): Promise<AnyRow | null> {
    return readFirst(this.#state);
  }

  last(): Promise<AnyRow | null> {
    return readLast(this.#state);
  }

  exists(): Promise<boolean> {
    return anyRow(this.#state);
  }

  count(): Promise<number> {
    return countRows(this.#state);
  }

  async pluck(field: string): Promise<unknown[]> {
    return (await readColumns(this.#state, [columnOf(this.model, field)])).map((row) => row[field]);
  }

  async aggregate(spec: AnyRow): Promise<AnyRow> {
    return (await aggregate(this.#state, [], spec))[0] ?? {};
  }

  groupBy(...fields: string[]): { aggregate(spec: AnyRow, options?: AnyGroupOptions): Promise<AnyRow[]> } {
    return { aggregate: (spec, options) => aggregate(this.#state, fields, spec, options) };
  }

  page(options: PageOptions = {}): Promise<Page<AnyRow>> {
    return readPage(this.#state, options);
  }

  cursorPage(options: CursorOptions = {}): Promise<CursorPage<AnyRow>> {
    return readCursorPage(this.#state, options);
  }

  iterate(options: { readonly batchSize?: number } = {}): AsyncGenerator<AnyRow, void> {
    // The batches are read later, perhaps outside the withSchema() that this was called in.
    return iterateRows({ ...this.#state, schema: this.#state.schema ?? this.#state.runtime.tenant() }, options);
  }

  async create(values: AnyRow): Promise<AnyRow> {
    return (await createRows(this.#state, [values], false))[0] ?? {};
  }

  bulkCreate(rows: readonly AnyRow[]): Promise<AnyRow[]> {
    return createRows(this.#state, rows, true);
  }

  update(changes: AnyRow): Promise<number> {
    return updateRows(this.#state, changes);
  }

  updateOne(changes: AnyRow): Promise<AnyRow> {
    return updateOne(this.#state, changes);
  }

  bulkUpdate(rows: readonly AnyRow[], fields: readonly string[]): Promise<number> {
    return bulkUpdate(this.#state, rows, fields);
  }

  delete(): Promise<number> {
    return deleteRows(this.#state);
  }

  getOrCreate(lookup: AnyRow, defaults: AnyRow = {}): Promise<Found<AnyRow>> {
    return getOrCreate(this.#state, lookup, defaults);
  }

  updateOrCreate(lookup: AnyRow, values: AnyRow): Promise<Found<AnyRow>> {
    return updateOrCreate(this.#state, lookup, values);
  }

  add(targets: readonly unknown[], values?: AnyRow): Promise<void> {
    return writeLinks(this.#state, "add", targets, values);
  }

  remove(targets: readonly unknown[]): Promise<void> {
    return writeLinks(this.#state, "remove", targets);
  }

  set(targets: readonly unknown[], values?: AnyRow): Promise<void> {
    return writeLinks(this.#state, "set", targets, values);
  }

  clear(): Promise<void> {
    return writeLinks(this.#state, "set", []);
  }

  addHooks(hooks: Hooks): () => void {
    return addHooks(this.#state, hooks);
  }

  /** A query that was returned from a handler without being run would otherwise be sent as `{}`. */
  toJSON(): never {
    throw invalidArgument(`A query on ${this.model.name} is not its rows.`, "Await all(), get() or page().");
  }

  #with(changes: Partial<QueryState>): AnyQuery {
    return new AnyQuery({ ...this.#state, ...changes });
  }

  static #refine(state: QueryState, step: (query: never) => unknown): QueryState {
    // The typed Query that a caller's function expects is this class.
    const result = step(new AnyQuery(state) as never);
    if (result instanceof AnyQuery && result.model === state.model) return result.#state;
    throw invalidArgument(`A function that refines a query on ${state.model.name} has to return the refined query.`);
  }
}
