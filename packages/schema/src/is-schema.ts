import { IoliteError, type Schema } from "@iolite/types";

/** Tells whether a value is a Standard Schema. A function may be one, as ArkType's are. */
export function isSchema(value: unknown): value is Schema {
  if (typeof value !== "function" && (typeof value !== "object" || value === null)) return false;
  return typeof (value as Partial<Schema>)["~standard"]?.validate === "function";
}

/** Refuses a value that is no schema. `owner` names what was given it, such as `query()`. */
export function assertSchema(value: unknown, owner: string): asserts value is Schema {
  if (isSchema(value)) return;
  throw new IoliteError("IOLITE_SCHEMA_INVALID", `${owner} was given something that is not a schema.`, {
    hint: "Pass a valibot, zod or ArkType schema, or any other Standard Schema: v.string(), not v.string.",
  });
}
