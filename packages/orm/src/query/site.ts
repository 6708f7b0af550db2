import { IoliteError } from "@iolite/types";
import { type RawBuilder, sql } from "kysely";
import type { Database } from "../connection/database.ts";
import type { Outcome } from "../connection/link.ts";
import type { Statement } from "../connection/options.ts";
import type { Dialect } from "../ddl/table.ts";
import { invalidArgument } from "../errors.ts";
import type { ColumnInfo, ModelInfo } from "../model/info.ts";
import { encode } from "../values/codec.ts";
import { refusedValue } from "./refused-value.ts";
import { databaseOf, type QueryState } from "./state.ts";

export type Sql = RawBuilder<unknown>;

export const NOTHING: Sql = sql.raw("");

/** Where one statement runs. Every table, column and value goes into its SQL through here. */
export class Site {
  readonly database: Database;
  readonly dialect: Dialect;
  readonly #state: QueryState;
  readonly #tenant: string | undefined;
  #aliases = 0;
  /** The parameters that nothing has checked, with their columns. */
  #unchecked: Map<unknown, ColumnInfo> | undefined;

  constructor(state: QueryState) {
    this.#state = state;
    this.database = databaseOf(state);
    this.dialect = this.database.dialect;
    this.#tenant = state.schema ?? state.runtime.tenant();
  }

  schemaOf(model: ModelInfo): string | undefined {
    const shared = model.definition.schema;
    if (this.dialect === "postgres") return shared ?? this.#tenant ?? this.#state.runtime.schema;
    if (shared !== undefined || this.#tenant === undefined) return undefined;
    throw schemasUnsupported();
  }

  table(model: ModelInfo): Sql {
    if (model.database !== this.#state.model.database) {
      throw invalidArgument(
        `${model.name} is in another database than ${this.#state.model.name}, so one statement cannot read both.`,
        "Load it with with(), or filter by its key.",
      );
    }
    const schema = this.schemaOf(model);
    return schema === undefined ? sql.id(model.table) : sql.id(schema, model.table);
  }

  /** A name for a table in a subquery. The statement's own table goes by its real name. */
  alias(): string {
    return `_${++this.#aliases}`;
  }

  /** A checked value as a parameter, with the cast that makes the database compare it exactly. */
  value(column: ColumnInfo, value: unknown): Sql {
    const encoded = encode(column, this.dialect, value);
    if (column.kind === "raw") this.#unchecked = (this.#unchecked ?? new Map()).set(encoded, column);
    const parameter = sql.val(encoded);
    const { type } = column;
    // Without it, a number too large for the column is an error rather than a value that no row has.
    if (this.dialect === "postgres" && isNarrowInteger(column)) return sql`${parameter}::bigint`;
    if (this.dialect !== "mysql" || type.type !== "decimal") return parameter;
    return sql`cast(${parameter} as decimal(65, ${sql.lit(type.decimalPlaces)}))`;
  }

  compile(statement: Sql): Statement {
    return statement.compile(this.database.kysely);
  }

  select(statement: Sql): Promise<unknown[][]> {
    const compiled = this.compile(statement);
    return this.#explained(compiled, this.database.select(compiled));
  }

  execute(statement: Sql): Promise<Outcome> {
    const compiled = this.compile(statement);
    return this.#explained(compiled, this.database.execute(compiled));
  }

  #explained<Result>({ parameters }: Statement, running: Promise<Result>): Promise<Result> {
    const unchecked = this.#unchecked;
    if (!unchecked) return running;
    return running.catch((error) => {
      throw refusedValue(this.#state.model, error, (index) => unchecked.get(parameters[index])) ?? error;
    });
  }
}

export function ref(alias: string, column: ColumnInfo): Sql {
  return sql.id(alias, column.column);
}

export function isNarrowInteger({ type }: ColumnInfo): boolean {
  return type.type === "integer" || type.type === "smallInteger";
}

export function schemasUnsupported(): IoliteError {
  return new IoliteError("IOLITE_ORM_SCHEMA_UNSUPPORTED", "Only PostgreSQL can keep tenants in schemas.", {
    hint: "Give each tenant a database of its own, and choose it with using().",
  });
}

/** PostgreSQL would cut a longer name short, and so give two tenants one schema. */
export function checkedSchema(schema: string): string {
  if (typeof schema === "string" && /^[^\0]+$/.test(schema) && Buffer.byteLength(schema) <= 63) return schema;
  throw invalidArgument("A schema's name must be a string of 1 to 63 bytes.");
}
