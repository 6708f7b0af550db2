import { assertKnownOptions } from "@iolite/types";
import { sql } from "kysely";
import { invalidArgument } from "../errors.ts";
import { type ColumnKind, NUMBER_KINDS } from "../fields/field.ts";
import type { FieldOptions } from "../fields/options.ts";
import { describeColumn } from "../model/describe-column.ts";
import type { AnyRow, ColumnInfo } from "../model/info.ts";
import { isPlainObject } from "../values/check.ts";
import { decode } from "../values/codec.ts";
import { wholeNumber } from "./arguments.ts";
import { isOrdered } from "./operators.ts";
import { orderSql, parseOrder } from "./order.ts";
import { columnOf, parseFilter } from "./parse-filter.ts";
import { rowsSql } from "./read.ts";
import { sliceSql, whereSql } from "./select-sql.ts";
import { NOTHING, ref, Site, type Sql } from "./site.ts";
import type { QueryState } from "./state.ts";

export interface AnyGroupOptions {
  readonly having?: AnyRow;
  readonly orderBy?: readonly string[];
  readonly limit?: number;
  readonly offset?: number;
}

/** An expression, and a stand-in column that says how to read and compare its value. */
interface Output {
  readonly expression: Sql;
  readonly column: ColumnInfo;
}

/** No table has 10^19 rows, so a sum needs no more digits than this beyond its column's. */
const SUM_DIGITS = 19;

/** The aggregates of each group, or with no fields to group by, of all the rows as one. */
export async function aggregate(
  state: QueryState,
  fields: readonly string[],
  spec: AnyRow,
  options: AnyGroupOptions = {},
): Promise<AnyRow[]> {
  assertKnownOptions(options, ["having", "orderBy", "limit", "offset"], "aggregate()");
  const site = new Site(state);
  const keys = fields.map((name) => readable(state, name));
  const outputs: Output[] = [
    ...keys.map((column) => ({ column, expression: ref(state.model.table, column) })),
    ...Object.entries(spec).map(([name, call]) => outputOf(site, state, name, call)),
  ];
  // The caller's names stay out of the SQL: the results go by their places.
  const columns = outputs.map(({ column }, index) => ({ ...column, column: `c${index}` }));
  const columnsByName = new Map(columns.map((column) => [column.name, column]));
  if (columns.length === 0 || columnsByName.size < columns.length) {
    throw invalidArgument("aggregate() needs at least one result, and a different name for each.");
  }
  const shape = { name: `A group of ${state.model.name}`, columnsByName, relations: new Map(), virtuals: new Map() };

  const list = outputs.map(({ expression }, index) => sql`${expression} as ${sql.id(`c${index}`)}`);
  const grouping = outputs.slice(0, keys.length).map(({ expression }) => expression);
  const groups = sql`select ${sql.join(list)} ${rowsSql(site, state)}${keys.length > 0 ? sql` group by ${sql.join(grouping)}` : NOTHING}`;
  const having = whereSql(site, parseFilter(shape, options.having ?? {}), "grouped");
  const terms = [...(options.orderBy ?? []), ...keys.filter(isOrdered).map(({ name }) => name)];
  const limit = options.limit === undefined ? undefined : wholeNumber("limit", options.limit);
  const slice = sliceSql(limit, wholeNumber("offset", options.offset ?? 0));
  const statement = sql`select * from (${groups}) as grouped${having}${orderSql(site, parseOrder(shape, terms), "grouped")}${slice}`;

  const rows = await site.select(statement);
  return rows.map((values) =>
    Object.fromEntries(columns.map((column, index) => [column.name, decode(column, site.dialect, values[index])])),
  );
}

function readable(state: QueryState, name: unknown): ColumnInfo {
  const column = columnOf(state.model, name);
  if (!state.distinct || state.columns.includes(column)) return column;
  throw invalidArgument(`A distinct query on ${state.model.name} can sum up only the fields that it reads.`);
}

function outputOf(site: Site, state: QueryState, name: string, call: unknown): Output {
  const [entry, second] = isPlainObject(call) ? Object.entries(call) : [];
  const [operation, field] = entry ?? [];
  if (second || !operation || !["count", "countDistinct", "sum", "avg", "min", "max"].includes(operation)) {
    throw invalidArgument(`The aggregate "${name}" needs one of count, countDistinct, sum, avg, min and max.`);
  }
  const as = (expression: Sql, kind: ColumnKind, options?: FieldOptions): Output => ({
    expression,
    column: describeColumn(name, { kind, options: { ...options, null: true } }),
  });
  if (operation === "count" && field === true) return as(sql`count(*)`, "id");
  const column = readable(state, field);
  const value = ref(state.model.table, column);
  if (operation === "count") return as(sql`count(${value})`, "id");
  if (operation === "countDistinct") return as(sql`count(distinct ${value})`, "id");

  const { kind, type } = column;
  const isExtreme = operation === "min" || operation === "max";
  if (isExtreme ? !isOrdered(column) || ["boolean", "uuid", "binary"].includes(kind) : !NUMBER_KINDS.includes(kind)) {
    throw invalidArgument(`${state.model.name}.${column.name} has no ${operation}.`);
  }
  if (isExtreme) return { expression: sql`${sql.raw(operation)}(${value})`, column: { ...column, name, null: true } };

  let total: Sql = sql`sum(${value})`;
  // Unlike its sum(), SQLite's total() does not overflow.
  let double: Sql =
    site.dialect === "sqlite"
      ? sql`total(${value})`
      : sql`cast(${total} as ${sql.raw(site.dialect === "postgres" ? "float8" : "double")})`;
  const size = type.type === "decimal" ? { ...type, maxDigits: type.maxDigits + SUM_DIGITS } : undefined;
  if (size && site.dialect === "sqlite") {
    const [digits, places] = [sql.lit(size.maxDigits), sql.lit(size.decimalPlaces)];
    total = sql`iolite_decimal_sum(${value}, ${sql.lit(size.maxDigits - SUM_DIGITS)}, ${places}, ${digits})`;
    double = sql`iolite_decimal_number(${total}, ${digits}, ${places})`;
  }
  if (operation === "sum") return as(total, kind === "smallInteger" || kind === "integer" ? "id" : kind, size);
  // Each database's own avg() rounds in its own way.
  return as(sql`${double} / nullif(count(${value}), 0)${kind === "duration" ? sql` / 1000` : NOTHING}`, "float");
}
