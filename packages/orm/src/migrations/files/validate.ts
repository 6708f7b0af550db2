import { IoliteError } from "@iolite/types";
import * as v from "valibot";
import { FORMAT, type Migration } from "../migration.ts";
import { isOneStatement } from "./one-statement.ts";

const name = v.pipe(v.string(), v.nonEmpty());
const names = v.array(name);
const size = v.pipe(v.number(), v.integer(), v.minValue(0));
const flag = v.optional(v.boolean());
const text = v.optional(v.string());

const value = v.optional(
  v.union([
    v.strictObject({ value: v.unknown() }),
    v.strictObject({ now: v.literal(true) }),
    v.strictObject({ sql: name }),
  ]),
);

function typed(rest: v.ObjectEntries): v.GenericSchema {
  const type = (types: string[], entries = {}) => v.strictObject({ type: v.picklist(types), ...entries, ...rest });
  return v.variant("type", [
    type(["smallInteger", "integer", "bigInteger", "float", "boolean", "duration"]),
    type(["text", "uuid", "date", "time", "dateTime", "json"]),
    type(["decimal"], { maxDigits: size, decimalPlaces: size }),
    type(["char"], { maxLength: size }),
    type(["binary"], { maxLength: v.optional(size) }),
    type(["array"], { of: v.lazy(() => typed({})) }),
    type(["raw"], { sql: name }),
  ]);
}

const column = typed({
  name,
  field: text,
  relation: text,
  null: flag,
  autoIncrement: flag,
  serverDefault: value,
  comment: text,
});
const action = v.optional(v.picklist(["cascade", "restrict", "setNull", "noAction"]));
const index = { name, columns: names };
const foreignKey = {
  ...index,
  references: v.strictObject({ table: name, columns: names }),
  onDelete: action,
  onUpdate: action,
};
const check = { name, column: text, oneOf: v.optional(v.array(v.unknown())), sql: text };
const description = {
  model: name,
  through: v.optional(v.strictObject({ model: name, field: name })),
  schema: text,
  comment: text,
};
const list = (entries: v.ObjectEntries) => v.optional(v.array(v.strictObject(entries)));

// SQLite would run the first of several statements and pass over the rest in silence.
const statement = v.pipe(v.string(), v.check(isOneStatement, "Expected one statement. Give several as a list"));
const statements = v.union([statement, v.array(statement)]);
const script = v.union([
  statement,
  v.array(statement),
  v.strictObject({ sqlite: statements, postgres: statements, mysql: statements }),
]);

function change(op: string, entries: v.ObjectEntries = {}) {
  return v.strictObject({ op: v.literal(op), table: name, stateOnly: flag, ...entries });
}

const migration = v.strictObject({
  format: v.literal(FORMAT),
  after: names,
  operations: v.array(
    v.variant("op", [
      change("createTable", {
        ...description,
        columns: v.array(column),
        primaryKey: names,
        indexes: list(index),
        uniques: list(index),
        foreignKeys: list(foreignKey),
        checks: list(check),
      }),
      change("dropTable"),
      change("renameTable", { to: name }),
      change("describeTable", description),
      change("addColumn", { column, fill: value }),
      change("dropColumn", { column: name, refill: value }),
      change("renameColumn", { column: name, to: name }),
      change("alterColumn", { column, fill: value, refill: value }),
      change("setPrimaryKey", { columns: names }),
      change("addIndex", index),
      change("addUnique", index),
      change("addForeignKey", foreignKey),
      change("addCheck", check),
      change("dropConstraint", { name }),
      change("renameConstraint", { name, to: name }),
      v.strictObject({ op: v.literal("sql"), up: script, down: v.optional(script) }),
      v.strictObject({ op: v.literal("data"), up: v.function(), down: v.optional(v.function()) }),
    ]),
  ),
});

/** Node runs a file without checking its types, so a slip in one that was edited by hand is caught here. */
export function assertMigration(exported: unknown, file: string): asserts exported is Migration {
  if (v.is(v.object({ format: v.number() }), exported)) assertReadable(exported.format, file);
  const [issue] = v.safeParse(migration, exported).issues ?? [];
  if (!issue) return;
  const place = v.getDotPath(issue) ?? "its default export";
  throw new IoliteError("IOLITE_MIGRATION_FILE_INVALID", `${file} has a fault at ${place}. ${issue.message}.`);
}

export function assertReadable(format: number, what: string): void {
  if (format <= FORMAT) return;
  const problem = `${what} has format ${format}, and this reads up to ${FORMAT}.`;
  throw new IoliteError("IOLITE_MIGRATION_FORMAT_NEWER", problem, { hint: "Upgrade Iolite." });
}
