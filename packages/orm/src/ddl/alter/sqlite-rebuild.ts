import { IoliteError } from "@iolite/types";
import type { SchemaSession } from "../session.ts";
import type { Table } from "../table.ts";
import { bareTableSql, separateIndexesSql } from "../table-sql.ts";
import { quote, quoteAll, quoteText } from "../target.ts";
import { type Step, statement } from "./step.ts";

const SQLITE = { dialect: "sqlite" } as const;
const COPY = "iolite_rebuilt";

/**
 * SQLite cannot alter most things in place, so the table is copied into a new one that takes its name. `values` has the
 * SQL for columns that are not copied as they are. Foreign keys have to be off, or the drop would delete children.
 */
export function rebuildSteps(before: Table, after: Table, values: ReadonlyMap<string, string> = new Map()): Step[] {
  const name = quote(before.name, SQLITE);
  const old = new Set(before.columns.map((column) => column.name));
  const copied = after.columns.map((column) => column.name).filter((column) => values.has(column) || old.has(column));
  const sources = copied.map((column) => values.get(column) ?? quote(column, SQLITE));
  let additions: string[] = [];

  return [
    {
      sql: `-- Checks that the copy will lose nothing of ${name}, and notes its other indexes and its triggers.`,
      async run(session) {
        await assertDescribed(session, before);
        additions = await readAdditions(session, before);
      },
    },
    ...[
      bareTableSql({ ...after, name: COPY }, SQLITE),
      ...(numbersItself(before) && numbersItself(after) ? [carrySequence(before)] : []),
      `INSERT INTO ${COPY} (${quoteAll(copied, SQLITE)}) SELECT ${sources.join(", ")} FROM ${name}`,
      `DROP TABLE ${name}`,
      // Otherwise the rename would fail on views and triggers that name the table, which is absent for the moment.
      "PRAGMA legacy_alter_table = ON",
      `ALTER TABLE ${COPY} RENAME TO ${name}`,
      "PRAGMA legacy_alter_table = OFF",
      ...separateIndexesSql(after, SQLITE),
    ].map(statement),
    {
      sql: "-- Creates those indexes and triggers again.",
      async run(session) {
        for (const sql of additions) await session.query(sql);
      },
    },
  ];
}

function numbersItself(table: Table): boolean {
  return table.columns.some((column) => column.autoIncrement);
}

// Without this, the ids of the newest deleted rows would be given out again.
function carrySequence(table: Table): string {
  const name = quoteText(table.name, SQLITE);
  return `INSERT INTO sqlite_sequence SELECT '${COPY}', seq FROM sqlite_sequence WHERE name = ${name}`;
}

async function assertDescribed(session: SchemaSession, table: Table): Promise<void> {
  const read = async (sql: string) => (await session.query(sql, [table.name])).map(({ name }) => String(name));
  const described = [
    ...table.columns.map(({ name }) => `column ${name}`),
    ...(table.foreignKeys ?? []).map(({ columns }) => `foreign key on ${columns.join()}`),
    ...(table.uniques ?? []).map(({ columns }) => `unique constraint on ${columns.join()}`),
  ].map((each) => each.toLowerCase());
  const present = [
    ...(await read("SELECT iif(hidden, 'generated ', '') || 'column ' || name AS name FROM pragma_table_xinfo(?)")),
    ...(await read(
      `SELECT 'foreign key on ' || group_concat("from") AS name FROM pragma_foreign_key_list(?) GROUP BY id`,
    )),
    ...(await read(`SELECT 'unique constraint on ' || group_concat(part.name) AS name
      FROM pragma_index_list(?) AS list, pragma_index_info(list.name) AS part WHERE origin = 'u' GROUP BY list.name`)),
  ];
  const unknown = present.filter((each) => !described.includes(each.toLowerCase()));
  if (!unknown.length) return;
  const problem = `Rebuilding "${table.name}" would lose what no migration describes: ${unknown.join(", ")}.`;
  throw new IoliteError("IOLITE_SCHEMA_DRIFT", problem, {
    hint: 'Describe it in an earlier operation that has "stateOnly: true", or remove it.',
  });
}

async function readAdditions(session: SchemaSession, table: Table): Promise<string[]> {
  const own = new Set([...(table.indexes ?? []), ...(table.uniques ?? [])].map(({ name }) => name));
  const rows = await session.query(
    `SELECT type, name, sql FROM sqlite_schema
      WHERE tbl_name = ? COLLATE NOCASE AND type IN ('index', 'trigger') AND sql IS NOT NULL ORDER BY rowid`,
    [table.name],
  );
  return rows.filter(({ type, name }) => type === "trigger" || !own.has(String(name))).map(({ sql }) => String(sql));
}
