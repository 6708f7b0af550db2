import { IoliteError } from "@iolite/types";
import { ensureSchema } from "../catalog.ts";
import { valueSql } from "../column-sql.ts";
import type { Column, ColumnValue, Table } from "../table.ts";
import { createTableSql } from "../table-sql.ts";
import { qualify, quote, type Target, targetFor } from "../target.ts";
import { typeName } from "../type-sql.ts";
import { applyChange, findColumn, findTable } from "./apply-change.ts";
import type { Change, ChangeOf } from "./change.ts";
import { isConvertible, isWidening } from "./conversions.ts";
import { misfitSql } from "./misfit-sql.ts";
import { mysqlSql, mysqlTooFineSql } from "./mysql-steps.ts";
import { postgresSql } from "./postgres-steps.ts";
import { sqliteSteps } from "./sqlite-steps.ts";
import { guardRequired, guardValues, type Step, statement } from "./step.ts";

/** A change to a table that exists before and after it. */
export type TableChange = Exclude<Change, { op: "createTable" | "dropTable" }>;

/** What a database has to do for a change. No step rounds, cuts or invents a value: it fails instead. */
export function changeSteps(change: Change, tables: readonly Table[], place: Target): Step[] {
  const changed = applyChange(tables, change);
  const target = targetFor(change.op === "createTable" ? changed : tables, place);
  const schema = target.dialect === "postgres" && "schema" in change ? change.schema : undefined;
  const steps = tableSteps(change, tables, changed, target);
  if (!schema) return steps;
  const sql = `CREATE SCHEMA IF NOT EXISTS ${quote(schema, target)}`;
  return [{ sql, run: (session) => ensureSchema(session, schema) }, ...steps];
}

function tableSteps(change: Change, tables: readonly Table[], changed: readonly Table[], target: Target): Step[] {
  if (change.op === "dropTable") return [statement(`DROP TABLE ${qualify(change.table, target)}`)];
  const after = findTable(changed, change.op === "renameTable" ? change.to : change.table);
  if (change.op === "createTable") return createTableSql(after, target).map(statement);
  const before = findTable(tables, change.table);
  if (change.op === "alterColumn") assertConvertible(before, change.column);
  const guards = change.op === "addColumn" && needsValue(change) ? [guardRequired(before, change.column, target)] : [];
  if (target.dialect === "sqlite") return [...guards, ...sqliteSteps(change, before, after)];

  const server = serverSteps(tables, before, target);
  if (change.op === "addColumn") return [...guards, ...server.add(change.column, change.fill)];
  return change.op === "alterColumn" ? server.alter(change.column, change.fill) : server.make(change);
}

function needsValue({ column, fill }: ChangeOf<"addColumn">): boolean {
  return !(fill || column.null || column.serverDefault || column.autoIncrement);
}

/** PostgreSQL and MariaDB alter a column in stages, each from the schema that the last one left. */
function serverSteps(initial: readonly Table[], { name: table }: Table, target: Target) {
  let tables = initial;
  const postgres = target.dialect === "postgres";

  function make(change: TableChange): Step[] {
    const before = findTable(tables, table);
    tables = applyChange(tables, change);
    const after = findTable(tables, change.op === "renameTable" ? change.to : table);
    return (postgres ? postgresSql(change, before, after, target) : mysqlSql(change, before, after)).map(statement);
  }
  const become = (column: Column) => make({ op: "alterColumn", table, column });

  function fillNulls(column: Column, fill: ColumnValue | undefined): Step[] {
    const name = quote(column.name, target);
    const steps = column.null ? [] : [guardRequired(findTable(tables, table), column, target)];
    if (!fill) return steps;
    const value = valueSql(fill, column, target);
    const sql = `UPDATE ${qualify(table, target)} SET ${name} = ${value} WHERE ${name} IS NULL`;
    return [{ sql, repeatable: true }, ...steps];
  }

  function add(column: Column, fill: ColumnValue | undefined): Step[] {
    if (!fill) return make({ op: "addColumn", table, column });
    // As a passing default, a constant fills the rows without writing to each. SQL may read other columns, so cannot.
    const first =
      "sql" in fill ? { ...column, null: true, serverDefault: undefined } : { ...column, serverDefault: fill };
    const added = make({ op: "addColumn", table, column: first });
    return [...added, ...("sql" in fill ? fillNulls(column, fill) : []), ...become(column)];
  }

  function alter(to: Column, fill: ColumnValue | undefined): Step[] {
    const before = findTable(tables, table);
    const from = findColumn(before, to.name);
    const steps: Step[] = [];
    const misfit = !isWidening(from, to) && misfitSql(quote(to.name, target), from, to, postgres);
    // The lock keeps a row that does not fit from arriving after the check.
    if (misfit && postgres) steps.push(statement(`LOCK TABLE ${qualify(table, target)}`));
    if (misfit) steps.push(guardValues(before, to, misfit, target));
    const tooFine = !postgres && mysqlTooFineSql(from, to);
    if (tooFine) steps.push(guardValues(before, to, tooFine, target));
    if (from.null && !to.null) {
      if (fill && typeName(from) !== typeName(to)) steps.push(...become({ ...to, null: true }));
      steps.push(...fillNulls(to, fill));
    }
    return [...steps, ...become(to)];
  }

  return { make, add, alter };
}

function assertConvertible(table: Table, to: Column): void {
  const from = findColumn(table, to.name);
  if (isConvertible(from, to)) return;
  const problem = `"${table.name}"."${to.name}" cannot be converted from ${typeName(from)} to ${typeName(to)}.`;
  throw new IoliteError("IOLITE_SCHEMA_CHANGE_INVALID", problem, {
    hint: "Add a new column, fill it in a data step, and drop the old one.",
  });
}
