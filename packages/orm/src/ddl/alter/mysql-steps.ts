import { columnSql } from "../column-sql.ts";
import type { Column, Table } from "../table.ts";
import {
  checkSql,
  fitsMysqlKey,
  foreignKeySql,
  mysqlIndexes,
  mysqlIndexSql,
  primaryKeySql,
  uniqueSql,
} from "../table-sql.ts";
import { quote, quoteText } from "../target.ts";
import { findColumn, findConstraint } from "./apply-change.ts";
import type { TableChange } from "./change-steps.ts";

const MYSQL = { dialect: "mysql" } as const;

/** MariaDB's SQL for a change that needs no checking or filling of rows: at most one statement, so it is atomic. */
export function mysqlSql(change: TableChange, before: Table, after: Table): string[] {
  const clauses = clausesOf(change, before, after);
  return clauses.length ? [`ALTER TABLE ${name(before.name)} ${clauses.join(", ")}`] : [];
}

/**
 * A condition for values that altering a column would cut even though its type stays. MariaDB is told the whole type
 * each time, and a table from elsewhere may keep finer times than ours.
 */
export function mysqlTooFineSql(from: Column, to: Column): string | undefined {
  if (columnSql(from, MYSQL) === columnSql(to, MYSQL)) return undefined;
  if (from.type === "dateTime") return `microsecond(${name(to.name)}) % 1000 <> 0`;
  return from.type === "time" && to.type === "time" ? `microsecond(${name(to.name)}) <> 0` : undefined;
}

function clausesOf(change: TableChange, before: Table, after: Table): string[] {
  switch (change.op) {
    case "describeTable":
      return before.comment === after.comment ? [] : [`COMMENT ${quoteText(after.comment ?? "", MYSQL)}`];
    case "renameTable":
      return [`RENAME TO ${name(change.to)}`];
    case "renameColumn":
      return [`RENAME COLUMN ${name(change.column)} TO ${name(change.to)}`];
    case "addColumn":
      return withKeys(before, after, `ADD COLUMN ${columnSql(change.column, MYSQL)}`);
    case "dropColumn":
      return withKeys(before, after, `DROP COLUMN ${name(change.column)}`);
    case "alterColumn": {
      const column = columnSql(change.column, MYSQL);
      if (column === columnSql(findColumn(before, change.column.name), MYSQL)) return [];
      return withKeys(before, after, `MODIFY COLUMN ${column}`);
    }
    case "renameConstraint": {
      const { kind } = findConstraint(before, change.name);
      if (kind === "indexes" || kind === "uniques") return [`RENAME INDEX ${name(change.name)} TO ${name(change.to)}`];
      return withKeys(before, after);
    }
    default:
      return withKeys(before, after);
  }
}

/** Adds the keys that differ between two tables, since a foreign key may never be without an index. */
function withKeys(before: Table, after: Table, ...clauses: string[]): string[] {
  const [old, fresh] = [keysOf(before), keysOf(after)];
  const missingFrom = (keys: Key[]) => (key: Key) =>
    !keys.some(({ add, long }) => add === key.add && long === key.long);
  return [
    ...old.filter(missingFrom(fresh)).map(({ drop }) => `DROP ${drop}`),
    ...clauses,
    ...fresh.filter(missingFrom(old)).map(({ add }) => `ADD ${add}`),
  ];
}

interface Key {
  readonly add: string;
  readonly drop: string;
  /** MariaDB keeps a long unique constraint as a hash. */
  readonly long?: boolean;
}

function keysOf(table: Table): Key[] {
  return [
    ...(table.primaryKey.length ? [{ add: primaryKeySql(table, MYSQL), drop: "PRIMARY KEY" }] : []),
    ...(table.uniques ?? []).map((unique) => ({
      add: uniqueSql(unique, MYSQL),
      drop: `INDEX ${name(unique.name)}`,
      long: !fitsMysqlKey(unique.columns, table),
    })),
    ...mysqlIndexes(table).map((key) => ({ add: mysqlIndexSql(key, table, MYSQL), drop: `INDEX ${name(key.name)}` })),
    ...(table.foreignKeys ?? []).map((key) => ({
      add: foreignKeySql(key, MYSQL),
      drop: `FOREIGN KEY ${name(key.name)}`,
    })),
    ...(table.checks ?? []).map((check) => ({
      add: checkSql(check, table, MYSQL),
      drop: `CONSTRAINT ${name(check.name)}`,
    })),
  ];
}

function name(identifier: string): string {
  return quote(identifier, MYSQL);
}
