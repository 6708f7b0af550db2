import { IoliteError } from "@iolite/types";
import type { SchemaSession } from "../session.ts";
import type { Table } from "../table.ts";
import { bareTableSql, tableLines } from "../table-sql.ts";
import { quote } from "../target.ts";
import { type Clause, clausesOf, subjectOf } from "./sqlite-definition.ts";

const SQLITE = { dialect: "sqlite" } as const;

const PARTS = [
  "SELECT iif(hidden, 'generated ', '') || 'column ' || name AS name FROM pragma_table_xinfo(?)",
  `SELECT 'foreign key on ' || group_concat("from") AS name FROM pragma_foreign_key_list(?) GROUP BY id`,
  `SELECT 'unique constraint on ' || group_concat(part.name) AS name
    FROM pragma_index_list(?) AS list, pragma_index_info(list.name) AS part WHERE origin = 'u' GROUP BY list.name`,
];

/** What a SQLite table has besides what the migrations say, because it came from elsewhere or was changed by hand. */
export interface Undescribed {
  readonly clauses: readonly Clause[];
  /** The statements that made its other indexes and its triggers. */
  readonly statements: readonly string[];
}

/** Finds what a copy of the table has to be given, and throws if there is something that a copy cannot have. */
export async function readUndescribed(session: SchemaSession, table: Table): Promise<Undescribed> {
  const objects = await session.query(
    "SELECT type, name, sql FROM sqlite_schema WHERE tbl_name = ? COLLATE NOCASE AND sql IS NOT NULL ORDER BY rowid",
    [table.name],
  );
  const described = clausesOf(bareTableSql(table, SQLITE));
  const clauses = objects
    .flatMap(({ type, sql }) => (type === "table" ? clausesOf(String(sql)) : []))
    .filter((clause) => !described.some((each) => isSameClause(each, clause)));

  const lost = [
    ...(await undescribedParts(session, table)),
    // Our types are not those that STRICT allows, and our unique constraints are indexes, which have no ON CONFLICT.
    ...clauses.filter(({ kind }) => kind === "STRICT" || kind === "ON CONFLICT").map(({ sql }) => sql),
  ];
  if (lost.length) {
    const problem = `Rebuilding "${table.name}" would lose what no migration describes: ${lost.join(", ")}.`;
    throw new IoliteError("IOLITE_SCHEMA_DRIFT", problem, {
      hint: 'Describe it in an earlier operation that has "stateOnly: true", remove it, or rebuild in an "sql" operation.',
    });
  }

  const own = new Set([...(table.indexes ?? []), ...(table.uniques ?? [])].map(({ name }) => name));
  const others = objects.filter(({ type, name }) => type === "trigger" || (type === "index" && !own.has(String(name))));
  return { clauses, statements: others.map(({ sql }) => String(sql)) };
}

/** `CREATE TABLE` with each of the clauses that the table does not have one of its own for. */
export function tableSqlWith(table: Table, clauses: readonly Clause[]): string {
  const own = clausesOf(bareTableSql(table, SQLITE));
  const kept = clauses.filter((clause) => !own.some((each) => isSameClause(each, clause)));
  const sqlOf = (test: (clause: Clause) => boolean) => kept.filter(test).map(({ sql }) => sql);
  const lines = tableLines(table, SQLITE).map((line) => {
    const subject = subjectOf(line);
    return [line, ...sqlOf((clause) => clause.subject === subject && isPartOfLine(clause))].join(" ");
  });
  const body = [...lines, ...sqlOf(({ kind }) => kind === "CHECK")].join(",\n  ");
  const needsRowId = !table.primaryKey.length || table.columns.some((column) => column.autoIncrement);
  const options = needsRowId ? [] : sqlOf(({ kind }) => kind === "WITHOUT ROWID");
  return [`CREATE TABLE ${quote(table.name, SQLITE)} (\n  ${body}\n)`, ...options].join(" ");
}

function isPartOfLine({ kind }: Clause): boolean {
  return kind === "COLLATE" || kind === "DEFAULT" || kind === "DEFERRABLE";
}

function isSameClause(own: Clause, found: Clause): boolean {
  // A check that has no name in the database is known by its condition.
  return (
    own.kind === found.kind && (own.subject === found.subject || (own.kind === "CHECK" && own.sql.endsWith(found.sql)))
  );
}

async function undescribedParts(session: SchemaSession, table: Table): Promise<string[]> {
  const described = [
    ...table.columns.map(({ name }) => `column ${name}`),
    ...(table.foreignKeys ?? []).map(({ columns }) => `foreign key on ${columns.join()}`),
    ...(table.uniques ?? []).map(({ columns }) => `unique constraint on ${columns.join()}`),
  ].map((each) => each.toLowerCase());
  const present: string[] = [];
  for (const query of PARTS)
    present.push(...(await session.query(query, [table.name])).map(({ name }) => String(name)));
  return present.filter((each) => !described.includes(each.toLowerCase()));
}
