import type { Table } from "../table.ts";
import { bareTableSql, separateIndexesSql } from "../table-sql.ts";
import { quote, quoteAll, quoteText } from "../target.ts";
import { readUndescribed, tableSqlWith, type Undescribed } from "./sqlite-undescribed.ts";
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
  const copy = { ...after, name: COPY };
  let undescribed: Undescribed = { clauses: [], statements: [] };

  return [
    {
      sql: `-- Notes what ${name} has that no migration describes, and stops unless the copy can be given it.`,
      async run(session) {
        undescribed = await readUndescribed(session, before);
      },
    },
    {
      sql: bareTableSql(copy, SQLITE),
      async run(session) {
        await session.query(tableSqlWith(copy, undescribed.clauses));
      },
    },
    ...[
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
      sql: "-- Creates its other indexes and its triggers again.",
      async run(session) {
        for (const sql of undescribed.statements) await session.query(sql);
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
