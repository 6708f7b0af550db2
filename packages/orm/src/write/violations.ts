import { errorField } from "../connection/link.ts";
import { constraintName } from "../ddl/names.ts";
import { ForeignKeyViolation, InvalidRow, UniqueViolation } from "../errors.ts";
import { type ColumnInfo, holdsKey, type ModelInfo, type RelationInfo } from "../model/info.ts";
import { among, type Condition } from "../query/condition.ts";
import { anyRow, countRows } from "../query/read.ts";
import { Site } from "../query/site.ts";
import { besides, type QueryState } from "../query/state.ts";
import { identityOf } from "../values/codec.ts";

/** What a failed statement tried to do. */
export interface Attempt {
  /** The values that it wrote to a column, with `undefined` for none. */
  valuesOf?(column: ColumnInfo): readonly unknown[];
  /** The rows that it changed or deleted. */
  readonly where?: Condition;
}

/** How far a chain of cascades is followed to find the key that stopped it. */
const DEEPEST_CASCADE = 5;

/** Turns each driver's own error for a broken constraint into one error that names the field. Others pass as they are. */
export async function explain(state: QueryState, error: unknown, attempt: Attempt): Promise<unknown> {
  const code = errorField(error, "errno") ?? errorField(error, "errcode") ?? errorField(error, "code");
  const message = String(errorField(error, "message"));
  if (code === "23505" || code === 1062 || code === 2067 || code === 1555) {
    const columns = await uniqueColumns(state, error, message);
    return new UniqueViolation(
      state.model.name,
      columns.map(({ name }) => name),
      error,
    );
  }
  if (code === "54000" && message.includes("index")) return tooLongToIndex(state.model, attempt) ?? error;
  const isForeign = code === "23503" || code === "23001" || code === 1451 || code === 1452;
  if (!isForeign && message !== "FOREIGN KEY constraint failed") return error;

  const written = [...state.model.relations.values()].filter(
    (relation) => holdsKey(relation) && relation.onDelete && writtenValues(attempt, relation.column).length > 0,
  );
  const constraint = errorField(error, "constraint") ?? /CONSTRAINT `(.*?)` FOREIGN KEY/.exec(message)?.[1];
  const declared = [...state.runtime.models.values()].flatMap((model) => model.referencedBy);
  const key =
    declared.find(({ model, column }) => constraintName("fk", model.table, [column.column]) === constraint) ??
    // SQLite names nothing, and other people's tables have other names. An aborted transaction cannot be asked.
    (await findBrokenKey(state, written, attempt).catch(() => undefined));
  const reason = (key ? written.includes(key) : !attempt.where) ? "missing" : "referenced";
  return new ForeignKeyViolation(key?.model.name ?? state.model.name, key ? [key.column.name] : [], reason, error);
}

/** Tells whether arithmetic took a number out of its column's range. */
export function isOverflow(error: unknown): boolean {
  return errorField(error, "code") === "22003" || [1264, 1690, 1916].includes(Number(errorField(error, "errno")));
}

/** An entry of a PostgreSQL index holds about 2,700 bytes once compressed. The longest indexed value gets the blame. */
function tooLongToIndex(model: ModelInfo, attempt: Attempt): InvalidRow | undefined {
  const indexed = [...model.primaryKey, ...[...model.uniques, ...model.indexes].flatMap(({ columns }) => columns)];
  const sizeOf = (column: ColumnInfo) =>
    Math.max(0, ...writtenValues(attempt, column).map((value) => String(identityOf(value)).length));
  const [longest] = indexed.toSorted((a, b) => sizeOf(b) - sizeOf(a));
  return longest && new InvalidRow(model.name, [{ loc: [longest.name], type: "too_big", msg: "Too long to index." }]);
}

async function uniqueColumns(state: QueryState, error: unknown, message: string): Promise<readonly ColumnInfo[]> {
  const { model } = state;
  const { database } = new Site(state);
  const byNames = (names: readonly unknown[]) =>
    names.flatMap((name) => model.columns.find(({ column }) => column === name) ?? []);
  if (database.dialect === "sqlite") {
    const names = message.slice(message.indexOf(": ") + 2).split(", ");
    return byNames(names.map((name) => name.slice(model.table.length + 1)));
  }
  const index =
    errorField(error, "constraint") ?? /for key '([^']*)'$/.exec(message)?.[1]?.replace(`${model.table}.`, "");
  const declared = model.uniques.find(({ name }) => name === index)?.columns;
  if (declared) return declared;
  if (index === "PRIMARY" || String(index).endsWith("_pkey")) return model.primaryKey;
  if (database.dialect === "postgres") {
    const names = /\((.*?)\)=\(/.exec(String(errorField(error, "detail")))?.[1]?.split(", ") ?? [];
    return byNames(names.map((name) => name.replace(/^"|"$/g, "")));
  }
  const rows = await database.select({
    sql: "select column_name from information_schema.statistics where table_schema = database() and table_name = ? and index_name = ? order by seq_in_index",
    parameters: [model.table, index],
  });
  return byNames(rows.map(([name]) => name));
}

function writtenValues(attempt: Attempt, column: ColumnInfo): unknown[] {
  const values = attempt.valuesOf?.(column).filter((value) => value !== null && value !== undefined) ?? [];
  return [...new Map(values.map((value) => [identityOf(value), value])).values()];
}

async function findBrokenKey(state: QueryState, written: readonly RelationInfo[], attempt: Attempt) {
  // A key to the same table may point at another row of the failed statement, so those are suspected last.
  for (const relation of written.toSorted((a, b) => Number(a.target === a.model) - Number(b.target === b.model))) {
    const keys = writtenValues(attempt, relation.column);
    const present = await countRows(besides(state, relation.target, { where: among(relation.targetColumn, keys) }));
    if (present < keys.length) return relation;
  }
  return attempt.where && findHolder(state, state.model, attempt.where, attempt, 0);
}

async function findHolder(
  state: QueryState,
  model: ModelInfo,
  where: Condition,
  attempt: Attempt,
  depth: number,
): Promise<RelationInfo | undefined> {
  const isUpdate = attempt.valuesOf !== undefined;
  for (const relation of model.referencedBy) {
    if (!relation.onDelete || (isUpdate && attempt.valuesOf?.(relation.targetColumn)[0] === undefined)) continue;
    const action = isUpdate ? relation.column.options.onUpdate : relation.onDelete;
    const children: Condition = { kind: "related", relation, where };
    if (action === "setNull" || !(await anyRow(besides(state, relation.model, { where: children })))) continue;
    if (action !== "cascade") return relation;
    const deeper =
      !isUpdate && depth < DEEPEST_CASCADE && (await findHolder(state, relation.model, children, attempt, depth + 1));
    if (deeper) return deeper;
  }
}
