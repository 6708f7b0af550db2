import { columnSql, valueSql } from "../column-sql.ts";
import type { Column, ColumnValue, Table } from "../table.ts";
import { createIndexSql } from "../table-sql.ts";
import { quote } from "../target.ts";
import { typeName } from "../type-sql.ts";
import { findColumn, findConstraint } from "./apply-change.ts";
import type { TableChange } from "./change-steps.ts";
import { convertStored, isPlainCopy } from "./sqlite-convert.ts";
import { rebuildSteps } from "./sqlite-rebuild.ts";
import { guardRequired, guardValues, type Step, statement } from "./step.ts";

const SQLITE = { dialect: "sqlite" } as const;

export function sqliteSteps(change: TableChange, before: Table, after: Table): Step[] {
  const name = (identifier: string) => quote(identifier, SQLITE);
  const alter = (clause: string, table = before.name) => statement(`ALTER TABLE ${name(table)} ${clause}`);
  switch (change.op) {
    case "describeTable":
      return [];
    case "renameTable": {
      const rename = `RENAME TO ${name(change.to)}`;
      // To SQLite, names that differ only in case are one name.
      if (change.to.toLowerCase() !== before.name.toLowerCase()) return [alter(rename)];
      return [alter("RENAME TO iolite_renamed"), alter(rename, "iolite_renamed")];
    }
    case "addColumn": {
      const { column, fill } = change;
      const { serverDefault } = column;
      const inPlace = serverDefault ? "value" in serverDefault : column.null;
      if (inPlace && !fill) return [alter(`ADD COLUMN ${columnSql(column, SQLITE)}`)];
      return rebuildSteps(before, after, new Map(fill ? [[column.name, valueSql(fill, column, SQLITE)]] : []));
    }
    case "dropColumn":
      if (findColumn(before, change.column).autoIncrement) return rebuildSteps(before, after);
      return [alter(`DROP COLUMN ${name(change.column)}`)];
    case "renameColumn":
      return [alter(`RENAME COLUMN ${name(change.column)} TO ${name(change.to)}`)];
    case "alterColumn":
      return alterColumn(before, after, change.column, change.fill);
    case "addIndex":
    case "addUnique":
      return [statement(createIndexSql(change.op === "addIndex" ? "INDEX" : "UNIQUE INDEX", change, after, SQLITE))];
    case "dropConstraint":
    case "renameConstraint": {
      const { kind, constraint } = findConstraint(before, change.name);
      if (kind === "foreignKeys" || !("columns" in constraint)) return rebuildSteps(before, after);
      const drop = statement(`DROP INDEX ${name(change.name)}`);
      if (change.op === "dropConstraint") return [drop];
      const index = { ...constraint, name: change.to };
      return [drop, statement(createIndexSql(kind === "indexes" ? "INDEX" : "UNIQUE INDEX", index, after, SQLITE))];
    }
    default:
      return rebuildSteps(before, after);
  }
}

function alterColumn(before: Table, after: Table, to: Column, fill: ColumnValue | undefined): Step[] {
  const from = findColumn(before, to.name);
  const plain = isPlainCopy(from, to);
  if (plain && columnSql(from, SQLITE) === columnSql(to, SQLITE)) return [];
  const steps: Step[] = [];
  let value = quote(to.name, SQLITE);
  if (!plain) {
    value = `iolite_convert(${value})`;
    steps.push(defineConversion(from, to), guardValues(before, to, `${value} IS NULL`, SQLITE));
  }
  if (from.null && !to.null) {
    if (fill) value = `coalesce(${value}, ${valueSql(fill, to, SQLITE)})`;
    else steps.push(guardRequired(before, to, SQLITE));
  }
  return [...steps, ...rebuildSteps(before, after, new Map([[to.name, value]]))];
}

function defineConversion(from: Column, to: Column): Step {
  return {
    sql: `-- Defines iolite_convert(), which turns ${typeName(from)} into ${typeName(to)}, or gives NULL if it cannot.`,
    async run(session) {
      session.defineFunction?.("iolite_convert", (stored) =>
        stored === null ? null : convertStored(stored, from, to),
      );
    },
  };
}
