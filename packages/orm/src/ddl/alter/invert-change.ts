import type { Table } from "../table.ts";
import { findColumn, findConstraint, findTable } from "./apply-change.ts";
import { addConstraint, type Change, createTable } from "./change.ts";

/** The change that undoes one, given the schema before it. */
export function invertChange(change: Change, before: readonly Table[]): Change {
  const { table } = change;
  if (change.op === "createTable") return { op: "dropTable", table };
  const old = findTable(before, table);
  switch (change.op) {
    case "dropTable":
      return createTable(old);
    case "renameTable":
      return { op: "renameTable", table: change.to, to: table };
    case "describeTable":
      return {
        op: "describeTable",
        table,
        model: old.model,
        through: old.through,
        schema: old.schema,
        comment: old.comment,
      };
    case "addColumn":
      return { op: "dropColumn", table, column: change.column.name };
    case "dropColumn":
      return { op: "addColumn", table, column: findColumn(old, change.column), fill: change.refill };
    case "renameColumn":
      return { op: "renameColumn", table, column: change.to, to: change.column };
    case "alterColumn":
      return { op: "alterColumn", table, column: findColumn(old, change.column.name), fill: change.refill };
    case "setPrimaryKey":
      return { op: "setPrimaryKey", table, columns: old.primaryKey };
    case "dropConstraint": {
      const { kind, constraint } = findConstraint(old, change.name);
      return addConstraint(table, kind, constraint);
    }
    case "renameConstraint":
      return { op: "renameConstraint", table, name: change.to, to: change.name };
    default:
      return { op: "dropConstraint", table, name: change.name };
  }
}
