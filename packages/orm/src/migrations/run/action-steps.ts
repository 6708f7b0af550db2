import { IoliteError } from "@iolite/types";
import { findTable } from "../../ddl/alter/apply-change.ts";
import { changeSteps } from "../../ddl/alter/change-steps.ts";
import { type Step, statement } from "../../ddl/alter/step.ts";
import type { Dialect } from "../../ddl/table.ts";
import type { Target } from "../../ddl/target.ts";
import type { DataOperation, SchemaOperation, Statements } from "../migration.ts";
import { type Schema, withoutFlag } from "../replay.ts";
import type { Action } from "./plan.ts";

export type RunData = (operation: DataOperation, schema: Schema) => Promise<void>;

/** An action's steps on one database. Without `runData`, they are only for reading. */
export function stepsOf(
  { operation, before }: Action,
  target: Target & { readonly isTenant?: boolean },
  runData?: RunData,
): Step[] {
  if (operation.op === "sql") return statementsFor(operation.up, target.dialect).map(statement);
  if (operation.op === "data") return [{ sql: "-- Runs a data step.", run: async () => runData?.(operation, before) }];
  if (operation.stateOnly || (target.isTenant && isShared(operation, before))) return [];
  return changeSteps(withoutFlag(operation), before, target);
}

/** A table with a schema of its own is changed once, with the main schema, and not again for each tenant. */
function isShared(operation: SchemaOperation, before: Schema): boolean {
  if (operation.op === "createTable") return operation.schema !== undefined;
  const shared = findTable(before, operation.table).schema !== undefined;
  if (operation.op !== "describeTable" || shared === (operation.schema !== undefined)) return shared;
  const problem = `"${operation.table}" cannot move between the tenants' schemas and one of its own.`;
  throw new IoliteError("IOLITE_SCHEMA_CHANGE_INVALID", problem, {
    hint: "Add a new model, and copy the rows in a data step.",
  });
}

function statementsFor(statements: Statements, dialect: Dialect): readonly string[] {
  if (typeof statements === "string") return [statements];
  return "sqlite" in statements ? statementsFor(statements[dialect], dialect) : statements;
}

/** Tells whether SQLite has to turn its foreign keys off for these steps, lest a dropped table's children go with it. */
export function dropsTables(steps: readonly Step[]): boolean {
  return steps.some(({ sql }) => /\bDROP\s+TABLE\b/i.test(sql));
}
