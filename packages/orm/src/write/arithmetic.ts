import { sql } from "kysely";
import { NUMBER_KINDS } from "../fields/field.ts";
import type { ColumnInfo } from "../model/info.ts";
import { NOTHING, type Site, type Sql } from "../query/site.ts";
import { isPlainObject, malformed, typeCheckOf } from "../values/check.ts";
import { encode } from "../values/codec.ts";
import { fromUnits, multiplyDecimals, placesOf, toUnits } from "../values/decimal.ts";
import { Fault } from "../values/fault.ts";
import { INTEGER_RANGES } from "../values/write-check.ts";

const OPERATORS = new Map(Object.entries({ increment: "+", decrement: "-", multiply: "*" } as const));
/** What a result has to stay within. An `id` or a duration past 2^53 would fit its column, and never be read again. */
const RANGES: Partial<Record<string, readonly [number | bigint, number | bigint]>> = {
  ...INTEGER_RANGES,
  id: [Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER],
  duration: [Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER],
  bigInteger: [-(2n ** 63n), 2n ** 63n - 1n],
  float: [-Number.MAX_VALUE, Number.MAX_VALUE],
};
/** The most places that MySQL's decimals have. */
const FINEST_FACTOR = 30;

/** A change to a number that the database works out, so that two at once both count. */
export class Arithmetic {
  readonly column: ColumnInfo;
  readonly #operator: "+" | "-" | "*";
  readonly #operand: unknown;

  private constructor(column: ColumnInfo, operator: "+" | "-" | "*", operand: unknown) {
    this.column = column;
    this.#operator = operator;
    this.#operand = operand;
  }

  /** Reads a change such as `{ increment: 1 }`. Gives nothing for any other value. */
  static from(column: ColumnInfo, change: unknown): Arithmetic | Fault | undefined {
    if (!isPlainObject(change) || !NUMBER_KINDS.includes(column.kind) || column.relation) return undefined;
    const [[name = "", given] = [], second] = Object.entries(change);
    const operator = OPERATORS.get(name);
    if (!operator || second) return malformed("a value, or one of increment, decrement and multiply");
    const { type } = column;
    const isFactor = operator === "*";
    const operand = typeCheckOf(isFactor && type.type === "duration" ? { ...column, kind: "id" } : column)(given);
    if (operand instanceof Fault) return operand;
    if (type.type !== "decimal") return new Arithmetic(column, operator, operand);
    const places = isFactor ? FINEST_FACTOR : type.decimalPlaces;
    if (placesOf(String(operand)) <= places) return new Arithmetic(column, operator, operand);
    return new Fault("not_multiple_of", `Expected at most ${places} decimal places.`);
  }

  /** What the database will make of a value, so that the field's bounds can be checked beforehand. */
  apply(value: unknown): unknown {
    if (value === null) return null;
    const { type, kind } = this.column;
    const sign = this.#operator === "-" ? -1 : 1;
    const isProduct = this.#operator === "*";
    if (type.type !== "decimal" && kind !== "bigInteger") {
      return isProduct ? Number(value) * Number(this.#operand) : Number(value) + sign * Number(this.#operand);
    }
    const [left, right, places] = [
      String(value),
      String(this.#operand),
      type.type === "decimal" ? type.decimalPlaces : 0,
    ];
    const units = isProduct
      ? multiplyDecimals(left, right, places)
      : toUnits(left, places) + BigInt(sign) * toUnits(right, places);
    return kind === "bigInteger" ? units : fromUnits(units, places);
  }

  sql(site: Site): Sql {
    const { type, kind, column: name } = this.column;
    const [current, operator] = [sql.id(name), sql.raw(this.#operator)];
    if (type.type === "decimal") {
      const operand = String(this.#operand);
      if (site.dialect === "postgres") return sql`${current} ${operator} ${operand}::numeric`;
      if (site.dialect === "mysql") {
        return sql`${current} ${operator} cast(${operand} as decimal(65, ${sql.lit(placesOf(operand))}))`;
      }
      return sql`iolite_decimal_apply(${current}, ${this.#operator}, ${operand}, ${type.maxDigits}, ${type.decimalPlaces})`;
    }
    const stored =
      kind === "duration" && this.#operator !== "*" ? encode(this.column, site.dialect, this.#operand) : this.#operand;
    // SQLite's driver binds a number as a double, which would round a large integer.
    const operand = kind === "float" ? stored : BigInt(String(stored));
    const cast = site.dialect === "postgres" && kind !== "float" ? sql`::bigint` : NOTHING;
    const result = sql`${current} ${operator} ${operand}${cast}`;
    if (site.dialect !== "sqlite" && kind !== "id" && kind !== "duration") return result;
    const [least, most] = RANGES[kind] ?? [];
    // A server has no function that raises the error, so it is made to overflow.
    const overflow = site.dialect === "sqlite" ? sql`iolite_overflow()` : sql`(${result}) * 1000000`;
    return sql`case when ${result} not between ${least} and ${most} then ${overflow} else ${result} end`;
  }
}
