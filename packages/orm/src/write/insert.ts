import { sql } from "kysely";
import type { Outcome } from "../connection/link.ts";
import type { AnyRow, ColumnInfo, ModelInfo } from "../model/info.ts";
import { keysCondition, primaryKeyOf } from "../query/arguments.ts";
import { readColumns } from "../query/read.ts";
import { refusedValue } from "../query/refused-value.ts";
import { NOTHING, Site } from "../query/site.ts";
import { besides, type QueryState } from "../query/state.ts";
import { codecOf, decode, identityOf } from "../values/codec.ts";
import { planned } from "../values/planned.ts";
import { charactersOf, MOST_CHARACTERS, MOST_PARAMETERS } from "./statement-size.ts";
import { explain } from "./violations.ts";

/** SQLite pays for long statements and nothing for a round trip; the servers are the other way about. */
const ROWS_PER_STATEMENT = { sqlite: 100, postgres: 1000, mysql: 1000 };
const CACHED_STATEMENTS = 32;

/** Rows that go in one statement. `given` are the places of the columns that they bring. */
interface Batch {
  readonly given: readonly number[];
  readonly rows: unknown[][];
  readonly parameters: unknown[];
}

const statementsOf = planned((_model: ModelInfo) => new Map<string, string>());

/** Inserts checked rows, all or none, and fills in each `undefined` with the value that the database gave. */
export async function insertRows(state: QueryState, rows: readonly unknown[][]): Promise<void> {
  const site = new Site(state);
  const batches = batchesOf(site, state.model, rows);
  const insertAll = async () => {
    for (const batch of batches) await insertBatch(site, state, batch);
  };
  await (batches.length > 1 ? site.database.transaction(insertAll) : insertAll());
}

function batchesOf({ dialect }: Site, { columns }: ModelInfo, rows: readonly unknown[][]): Batch[] {
  const encoders = columns.map((column) => codecOf(column, dialect).encode);
  const batches: Batch[] = [];
  let batch: Batch | undefined;
  let characters = 0;
  for (const values of rows) {
    const isFull =
      !batch ||
      batch.given.length === 0 ||
      batch.rows.length >= ROWS_PER_STATEMENT[dialect] ||
      batch.parameters.length + columns.length > MOST_PARAMETERS ||
      characters > MOST_CHARACTERS;
    if (!batch || isFull || !bringsSameColumns(batch.rows[0] ?? [], values)) {
      batch = { given: [...values.keys()].filter((place) => values[place] !== undefined), rows: [], parameters: [] };
      batches.push(batch);
      characters = 0;
    }
    batch.rows.push(values);
    for (const place of batch.given) {
      const encode = encoders[place];
      const value = encode && values[place] !== null ? encode(values[place]) : values[place];
      characters += charactersOf(value);
      batch.parameters.push(value);
    }
  }
  return batches;
}

function bringsSameColumns(first: readonly unknown[], values: readonly unknown[]): boolean {
  for (let place = 0; place < values.length; place++) {
    if ((first[place] === undefined) !== (values[place] === undefined)) return false;
  }
  return true;
}

async function insertBatch(site: Site, state: QueryState, batch: Batch): Promise<void> {
  const { model } = state;
  const generated = model.columns.filter((_, place) => !batch.given.includes(place));
  const automatic = model.primaryKey.find((column) => column.options.autoIncrement);
  // MySQL has no RETURNING. MariaDB's is used only where the rows could not be found again without it.
  const canFind =
    model.primaryKey.length > 0 && model.primaryKey.every((key) => key === automatic || !generated.includes(key));
  const returns = generated.length > 0 && (site.dialect !== "mysql" || !canFind);
  const statement = { sql: insertSql(site, model, batch, returns ? generated : []), parameters: batch.parameters };
  const outcome = await site.database.execute(statement).catch(async (error) => {
    const valuesOf = (column: ColumnInfo) => batch.rows.map((values) => values[model.columns.indexOf(column)]);
    const columnAt = (index: number) => model.columns[batch.given[index % batch.given.length] ?? -1];
    throw refusedValue(model, error, columnAt) ?? (await explain(state, error, { valuesOf }));
  });

  if (returns) {
    for (const column of generated) {
      const place = model.columns.indexOf(column);
      for (const [index, values] of batch.rows.entries()) {
        values[place] = decode(column, site.dialect, outcome.rows[index]?.[column.column]);
      }
    }
  } else if (generated.length > 0) await readGenerated(site, state, batch.rows, generated, outcome);
  if (site.dialect === "postgres" && automatic && !generated.includes(automatic))
    await advanceSequence(site, model, automatic);
}

function insertSql(site: Site, model: ModelInfo, { given, rows }: Batch, returned: readonly ColumnInfo[]): string {
  const statements = statementsOf(model);
  const key = `${site.dialect} ${rows.length} ${given} ${site.schemaOf(model) ?? ""}`;
  const known = statements.get(key);
  if (known) return known;

  const names = (columns: readonly ColumnInfo[]) => sql.join(columns.map(({ column }) => sql.id(column)));
  const tuple = sql`(${sql.join(given)})`;
  const values =
    given.length === 0 && site.dialect !== "mysql"
      ? sql`default values`
      : sql`(${names(model.columns.filter((_, place) => given.includes(place)))}) values ${sql.join(rows.map(() => tuple))}`;
  const returning = returned.length > 0 ? sql` returning ${names(returned)}` : NOTHING;
  // Only the text is kept, so any values do for the placeholders.
  const text = site.compile(sql`insert into ${site.table(model)} ${values}${returning}`).sql;
  if (statements.size >= CACHED_STATEMENTS) statements.delete(statements.keys().next().value ?? "");
  statements.set(key, text);
  return text;
}

/** Without RETURNING: one statement's keys are evenly spaced from the first, and other defaults are read by key. */
async function readGenerated(
  site: Site,
  state: QueryState,
  rows: readonly unknown[][],
  generated: readonly ColumnInfo[],
  { insertId = 0n }: Outcome,
): Promise<void> {
  const { model } = state;
  const key = primaryKeyOf(model);
  const automatic = generated.find((column) => column.options.autoIncrement);
  if (automatic) {
    const spacing =
      rows.length > 1 && (await site.database.select({ sql: "select @@auto_increment_increment", parameters: [] }));
    const step = spacing ? BigInt(String(spacing[0]?.[0])) : 1n;
    for (const [index, values] of rows.entries()) {
      values[model.columns.indexOf(automatic)] = decode(automatic, "mysql", insertId + BigInt(index) * step);
    }
  }
  const others = generated.filter((column) => column !== automatic);
  if (others.length === 0) return;
  const keys = rows.map((values) =>
    Object.fromEntries(key.map((each) => [each.name, values[model.columns.indexOf(each)]])),
  );
  const identity = (row: AnyRow) => JSON.stringify(key.map(({ name }) => String(identityOf(row[name]))));
  const found = await readColumns(besides(state, model, { where: keysCondition(model, keys) }), [...key, ...others]);
  const byKey = new Map(found.map((row) => [identity(row), row]));
  for (const [index, values] of rows.entries()) {
    const row = byKey.get(identity(keys[index] ?? {}));
    for (const column of others) values[model.columns.indexOf(column)] = row?.[column.name];
  }
}

/** SQLite and MariaDB number on from a key that a row brought. PostgreSQL would later hand out the same one. */
async function advanceSequence(site: Site, model: ModelInfo, key: ColumnInfo): Promise<void> {
  const table = site.table(model);
  const sequence = sql`pg_get_serial_sequence(${site.compile(table).sql}, ${key.column})::regclass`;
  const statement = sql`select setval(name, top) from (select ${sequence} as name, max(${sql.id(key.column)}) as top from ${table}) as keys
    where case when has_sequence_privilege(name, 'update') then top > coalesce(pg_sequence_last_value(name), 0) end`;
  await site.execute(statement);
}
