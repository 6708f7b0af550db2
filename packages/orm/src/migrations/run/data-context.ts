import { IoliteError } from "@iolite/types";
import { sql } from "kysely";
import type { Dialect } from "../../ddl/table.ts";
import type { AnyQuery } from "../../query/query.ts";
import { createRegistry } from "../../registry/create-registry.ts";
import type { DataOperation } from "../migration.ts";
import type { Schema } from "../replay.ts";
import { dropsTables } from "./action-steps.ts";
import { historicalModels } from "./historical-models.ts";
import type { Site } from "./site.ts";

/** What a data step is given. All that it does is part of the migration's transaction. */
export interface DataContext {
  /** A query on a model as it was at this point of the migrations. */
  query(model: string): AnyQuery;
  /** Runs a statement and gives its rows. Each `${value}` is sent as a parameter. */
  sql(text: TemplateStringsArray, ...values: unknown[]): Promise<Record<string, unknown>[]>;
  readonly dialect: Dialect;
  /** The PostgreSQL schema that is being migrated. */
  readonly schema: string | undefined;
}

export async function runDataStep(
  { database, dialect, schema }: Site,
  operation: DataOperation,
  tables: Schema,
): Promise<void> {
  const registry = createRegistry({ database, schema, models: historicalModels(tables) });
  const context: DataContext = {
    query: (name) => registry.query(name),
    async sql(text, ...values) {
      if (dialect === "sqlite") assertNoDrop(text.join("?"));
      return (await sql<Record<string, unknown>>(text, ...values).execute(database.kysely)).rows;
    },
    dialect,
    schema,
  };
  await database.assumeTransaction(async () => operation.up(context));
}

// Foreign keys are turned off before a migration starts, and what a data step will do is not known by then.
function assertNoDrop(statement: string): void {
  if (!dropsTables([{ sql: statement }])) return;
  const problem = "A data step cannot drop a table on SQLite, which would delete the rows that cascade from it.";
  throw new IoliteError("IOLITE_SCHEMA_CHANGE_INVALID", problem, { hint: 'Drop it in an "sql" operation.' });
}
