import { assertKnownOptions } from "@iolite/types";
import { InvalidRow, invalidArgument } from "../errors.ts";
import type { AnyRow } from "../model/info.ts";
import { primaryKeyOf, wholeNumber } from "./arguments.ts";
import { readCursor, writeCursor } from "./cursor.ts";
import { fetchAfter, type Position } from "./keyset.ts";
import { totalOrder } from "./order.ts";
import { countRows, readAll } from "./read.ts";
import { isSliced, type QueryState } from "./state.ts";

const PAGE_SIZE = 20;
const BATCH_SIZE = 1000;

export interface PageOptions {
  /** From 1, the default. */
  readonly page?: number;
  /** The default is 20. */
  readonly size?: number;
}

export interface Page<Row> {
  items: Row[];
  page: number;
  size: number;
  /** The number of rows on all pages. */
  total: number;
  pages: number;
}

export interface CursorOptions {
  /** The `next` of the page before. */
  readonly after?: string | null;
  /** The default is 20. */
  readonly size?: number;
}

export interface CursorPage<Row> {
  items: Row[];
  /** `null` on the last page. */
  next: string | null;
}

export async function readPage(state: QueryState, options: PageOptions): Promise<Page<AnyRow>> {
  assertKnownOptions(options, ["page", "size"], "page()");
  const size = pageSize(state, options.size);
  const page = requested(state, "page", options.page ?? 1);
  const offset = Math.min((page - 1) * size, Number.MAX_SAFE_INTEGER);
  const items = await readAll({ ...state, limit: size, offset });
  // A page that is not full is the last, and tells the total without a count.
  const isLast = items.length < size && (items.length > 0 || page === 1);
  const total = isLast ? offset + items.length : await countRows(state);
  return { items, page, size, total, pages: Math.ceil(total / size) };
}

export async function readCursorPage(state: QueryState, options: CursorOptions): Promise<CursorPage<AnyRow>> {
  assertKnownOptions(options, ["after", "size"], "cursorPage()");
  const size = pageSize(state, options.size);
  const { model } = state;
  if (!state.distinct) primaryKeyOf(model);
  const order = totalOrder(state);
  const after = options.after ? readCursor(model, order, options.after) : undefined;
  const { rows, positionOf } = await fetchAfter({ ...state, limit: size + 1 }, order, after);
  return {
    items: rows.slice(0, size),
    next: rows.length > size ? writeCursor(model, order, positionOf(size - 1)) : null,
  };
}

/** Each batch is a statement of its own, so no connection is held while the caller works. */
export async function* iterateRows(
  state: QueryState,
  options: { readonly batchSize?: number },
): AsyncGenerator<AnyRow, void> {
  assertKnownOptions(options, ["batchSize"], "iterate()");
  const batchSize = wholeNumber("batchSize", options.batchSize ?? BATCH_SIZE, 1);
  const order = totalOrder(state);
  // Without a key, equal rows have one position, and only counting can tell how far it has come.
  const hasPositions = state.distinct || state.model.primaryKey.length > 0;
  let { offset, limit: left = Number.POSITIVE_INFINITY } = state;
  let after: Position | undefined;
  while (left > 0) {
    const limit = Math.min(batchSize, left);
    const { rows, positionOf } = await fetchAfter({ ...state, limit, offset }, order, after);
    yield* rows;
    if (rows.length < limit) return;
    left -= limit;
    offset = hasPositions ? 0 : offset + limit;
    if (hasPositions) after = positionOf(limit - 1);
  }
}

function pageSize(state: QueryState, size = PAGE_SIZE): number {
  if (isSliced(state)) throw invalidArgument("A page sets its own limit and offset, so the query can have neither.");
  return requested(state, "size", size);
}

/** A page's number and size mostly come from a caller, so one that is out of range is a 422. */
function requested({ model }: QueryState, name: "page" | "size", value: number): number {
  if (typeof value !== "number") throw invalidArgument(`${name} must be a number.`);
  if (Number.isSafeInteger(value) && value >= 1) return value;
  const type = value < 1 ? "too_small" : "invalid_type";
  throw new InvalidRow(model.name, [{ loc: [name], type, msg: "Expected a whole number from 1 up." }]);
}
