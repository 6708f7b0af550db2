import { IoliteError } from "@iolite/types";
import type { SchemaSession } from "../session.ts";
import type { Column, Table } from "../table.ts";
import { qualify, quote, type Target } from "../target.ts";
import { typeName } from "../type-sql.ts";

/** One statement, or a piece of code with a comment that stands for it in a script. */
export interface Step {
  readonly sql: string;
  readonly run?: (session: SchemaSession) => Promise<void>;
  /** True if running it twice does no harm, so that nobody need record that it ran. */
  readonly repeatable?: boolean;
}

export function statement(sql: string): Step {
  return { sql };
}

/** Stops a change if any row meets a condition. Databases would round, cut or invent such a row's value. */
function guard(table: Table, condition: string, target: Target, error: (rows: number) => IoliteError): Step {
  const query = `SELECT count(*) AS found FROM ${qualify(table.name, target)} WHERE ${condition}`;
  return {
    sql: `-- Stops unless this gives 0: ${query}`,
    repeatable: true,
    async run(session) {
      const found = Number((await session.query(query))[0]?.found);
      if (found !== 0) throw error(found);
    },
  };
}

export function guardValues(table: Table, to: Column, misfit: string, target: Target): Step {
  const condition = `${quote(to.name, target)} IS NOT NULL AND (${misfit})`;
  return guard(table, condition, target, (rows) => {
    const problem = `"${table.name}"."${to.name}" cannot become ${typeName(to)}: ${count(rows)} would lose data.`;
    return new IoliteError("IOLITE_SCHEMA_VALUES_DO_NOT_FIT", problem, {
      hint: "Change those values first, by hand or in a data step, or keep the wider type.",
    });
  });
}

/** Stops a column from being required while rows have no value for it. All rows lack one for a new column. */
export function guardRequired(table: Table, column: Column, target: Target): Step {
  const exists = table.columns.some(({ name }) => name === column.name);
  return guard(table, exists ? `${quote(column.name, target)} IS NULL` : "1 = 1", target, (rows) => {
    const problem = `"${table.name}"."${column.name}" is required, but ${count(rows)} would have no value for it.`;
    return new IoliteError("IOLITE_SCHEMA_VALUES_MISSING", problem, {
      hint: 'Give the operation a "fill" ("refill" for a downgrade), or set the values in a data step before it.',
    });
  });
}

function count(rows: number): string {
  return rows === 1 ? "1 row" : `${rows} rows`;
}
