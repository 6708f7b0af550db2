/** The four jobs, as each library does them. */
export interface Queries extends AsyncDisposable {
  byId(id: number): unknown;
  /** The first 100 books from a year on, by id. */
  list(year: number): unknown;
  /** The first 100 books, each with its author and its reviews. */
  withRelations(): unknown;
  insert(rows: readonly NewEvent[]): unknown;
}

export interface NewEvent {
  readonly name: string;
  readonly amount: number;
  readonly done: boolean;
}

/** Drizzle and the raw drivers send one statement for each batch, to stay under the limit on parameters. */
export function inBatches<Row>(rows: readonly Row[]): Row[][] {
  const size = 2000;
  return Array.from({ length: Math.ceil(rows.length / size) }, (_, n) => rows.slice(n * size, (n + 1) * size));
}
