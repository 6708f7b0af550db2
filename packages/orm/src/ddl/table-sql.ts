import { columnSql } from "./column-sql.ts";
import { literalSql } from "./literal-sql.ts";
import { fitName } from "./names.ts";
import type { Check, ForeignKey, Index, Table } from "./table.ts";
import { qualify, quote, quoteAll, quoteText, type Target } from "./target.ts";
import { isOutOfRow } from "./type-sql.ts";

const ACTIONS = { cascade: "CASCADE", restrict: "RESTRICT", setNull: "SET NULL", noAction: "NO ACTION" } as const;

// The two servers name the collation differently, and each skips the other's comment.
const MYSQL_OPTIONS =
  "ENGINE=InnoDB CHARACTER SET utf8mb4 /*M! COLLATE utf8mb4_nopad_bin */ /*!80017 COLLATE utf8mb4_0900_bin */";
const MYSQL_KEY_BYTES = 3072;
const MYSQL_PREFIX = 191;

/** The statements that make a table with its indexes and comments. */
export function createTableSql(table: Table, target: Target): string[] {
  const statements = [bareTableSql(table, target), ...separateIndexesSql(table, target)];
  if (target.dialect !== "postgres") return statements;
  if (table.comment) statements.push(commentSql(table, undefined, table.comment, target));
  for (const { name, comment } of table.columns) if (comment) statements.push(commentSql(table, name, comment, target));
  return statements;
}

/** The `CREATE TABLE` statement alone. */
export function bareTableSql(table: Table, target: Target): string {
  const statement = `CREATE TABLE ${qualify(table.name, target)} (\n  ${tableLines(table, target).join(",\n  ")}\n)`;
  if (target.dialect !== "mysql") return statement;
  return `${statement} ${MYSQL_OPTIONS}${table.comment ? ` COMMENT ${quoteText(table.comment, target)}` : ""}`;
}

/** The columns and constraints within `CREATE TABLE`. */
export function tableLines(table: Table, target: Target): string[] {
  const { dialect } = target;
  const lines = table.columns.map((column) => columnSql(column, target));
  const keyIsInline = dialect === "sqlite" && table.columns.some((column) => column.autoIncrement);
  if (table.primaryKey.length && !keyIsInline) lines.push(primaryKeySql(table, target));
  if (dialect !== "sqlite") lines.push(...(table.uniques ?? []).map((unique) => uniqueSql(unique, target)));
  if (dialect === "mysql") lines.push(...mysqlIndexes(table).map((index) => mysqlIndexSql(index, table, target)));
  lines.push(...(table.foreignKeys ?? []).map((key) => foreignKeySql(key, target)));
  lines.push(...(table.checks ?? []).map((check) => checkSql(check, table, target)));
  return lines;
}

/** SQLite's unique constraints are indexes too, so that they come and go without a rebuild. */
export function separateIndexesSql(table: Table, target: Target): string[] {
  if (target.dialect === "mysql") return [];
  const uniques = target.dialect === "sqlite" ? (table.uniques ?? []) : [];
  return [
    ...uniques.map((unique) => createIndexSql("UNIQUE INDEX", unique, table, target)),
    ...(table.indexes ?? []).map((index) => createIndexSql("INDEX", index, table, target)),
  ];
}

export function createIndexSql(kind: "INDEX" | "UNIQUE INDEX", index: Index, table: Table, target: Target): string {
  const columns = quoteAll(index.columns, target);
  return `CREATE ${kind} ${quote(index.name, target)} ON ${qualify(table.name, target)} (${columns})`;
}

export function primaryKeyName(table: string): string {
  return fitName(`${table}_pkey`);
}

export function primaryKeySql(table: Table, target: Target): string {
  const name = target.dialect === "postgres" ? `CONSTRAINT ${quote(primaryKeyName(table.name), target)} ` : "";
  return `${name}PRIMARY KEY (${quoteAll(table.primaryKey, target)})`;
}

export function uniqueSql(unique: Index, target: Target): string {
  return `CONSTRAINT ${quote(unique.name, target)} UNIQUE (${quoteAll(unique.columns, target)})`;
}

export function foreignKeySql(key: ForeignKey, target: Target): string {
  return [
    `CONSTRAINT ${quote(key.name, target)} FOREIGN KEY (${quoteAll(key.columns, target)})`,
    `REFERENCES ${qualify(key.references.table, target)} (${quoteAll(key.references.columns, target)})`,
    `ON DELETE ${ACTIONS[key.onDelete ?? "noAction"]} ON UPDATE ${ACTIONS[key.onUpdate ?? "noAction"]}`,
  ].join(" ");
}

export function checkSql(check: Check, table: Table, target: Target): string {
  const name = quote(check.name, target);
  if ("sql" in check) return `CONSTRAINT ${name} CHECK (${check.sql})`;
  const type = table.columns.find((column) => column.name === check.column) ?? { type: "text" };
  const values = check.oneOf.map((value) => literalSql(value, type, target));
  return `CONSTRAINT ${name} CHECK (${quote(check.column, target)} IN (${values.join(", ")}))`;
}

/** PostgreSQL's comment on a table, or on one of its columns. */
export function commentSql(table: Table, column: string | undefined, text: string | undefined, target: Target): string {
  const name = qualify(table.name, target);
  const subject = column === undefined ? `TABLE ${name}` : `COLUMN ${name}.${quote(column, target)}`;
  return `COMMENT ON ${subject} IS ${text ? quoteText(text, target) : "NULL"}`;
}

/**
 * A table's indexes, and one for each foreign key that no other index serves. MariaDB would make those itself, but
 * would leave them behind when the key is dropped.
 */
export function mysqlIndexes(table: Table): Index[] {
  const declared = [...(table.indexes ?? []), ...(table.uniques ?? [])];
  const served = [table.primaryKey, ...declared.map(({ columns }) => columns).filter((c) => fitsMysqlKey(c, table))];
  const unserved = (table.foreignKeys ?? []).filter(
    (key) => !served.some((columns) => key.columns.every((column, at) => columns[at] === column)),
  );
  return [...(table.indexes ?? []), ...unserved.map(({ name, columns }) => ({ name, columns }))];
}

/** An index that would be too wide covers only the start of its long columns. */
export function mysqlIndexSql(index: Index, table: Table, target: Target): string {
  const fits = fitsMysqlKey(index.columns, table);
  const parts = index.columns.map(
    (name) => quote(name, target) + (!fits && keyBytes(name, table) > MYSQL_PREFIX * 4 ? `(${MYSQL_PREFIX})` : ""),
  );
  return `INDEX ${quote(index.name, target)} (${parts.join(", ")})`;
}

export function fitsMysqlKey(columns: readonly string[], table: Table): boolean {
  return columns.reduce((sum, name) => sum + keyBytes(name, table), 0) <= MYSQL_KEY_BYTES;
}

function keyBytes(name: string, table: Table): number {
  const column = table.columns.find((each) => each.name === name);
  if (!column || isOutOfRow(column)) return Infinity;
  if (column.type === "binary") return column.maxLength ?? Infinity;
  return column.type === "char" ? column.maxLength * 4 : column.type === "uuid" ? 144 : 32;
}
