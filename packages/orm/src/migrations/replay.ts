import { IoliteError, isIoliteError } from "@iolite/types";
import { applyChange } from "../ddl/alter/apply-change.ts";
import type { Table } from "../ddl/table.ts";
import { describeOperation, isSchemaOperation, type MigrationFile, type SchemaOperation } from "./migration.ts";

export type Schema = readonly Table[];

/** The schema that migrations describe, in the order given. */
export function replay(migrations: readonly MigrationFile[], start: Schema = []): Schema {
  return migrations.reduce((schema, migration) => schemasOf(migration, schema).at(-1) ?? schema, start);
}

/** The schema before each of a migration's operations, and after the last. */
export function schemasOf(migration: MigrationFile, start: Schema): Schema[] {
  const schemas = [start];
  let schema = start;
  for (const [index, operation] of migration.operations.entries()) {
    try {
      if (isSchemaOperation(operation)) schema = applyChange(schema, withoutFlag(operation));
    } catch (cause) {
      if (!isIoliteError(cause)) throw cause;
      const place = `Operation ${index + 1} of ${migration.name} (${describeOperation(operation)})`;
      const reason = cause.message.slice(cause.code.length + 2);
      throw new IoliteError("IOLITE_MIGRATION_CONFLICT", `${place} does not fit the schema before it. ${reason}`, {
        hint: "If two branches changed the same thing, delete the one that has run nowhere and make it again.",
        cause,
      });
    }
    schemas.push(schema);
  }
  return schemas;
}

export function withoutFlag({ stateOnly, ...change }: SchemaOperation): SchemaOperation {
  return change;
}
