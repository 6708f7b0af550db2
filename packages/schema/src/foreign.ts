import {
  assertKnownOptions,
  IoliteError,
  isPromise,
  type Schema,
  type SchemaInput,
  type SchemaOutput,
} from "@iolite/types";
import type { GenericSchema, GenericSchemaAsync } from "valibot";
import type { Dataset, ValibotIssue } from "./adapters/valibot/internals.ts";
import { assertSchema } from "./is-schema.ts";
import type { ValidationResult } from "./issues.ts";
import { createValidator } from "./validator.ts";

/**
 * Nests a schema of another library inside a valibot schema. Its own library checks it, and it is coerced and
 * described like the rest. One that is asynchronous needs `{ async: true }`, and `v.objectAsync` around it.
 *
 * @example
 * const User = v.object({ name: v.string(), address: foreign(z.object({ zip: z.string() })) });
 */
export function foreign<S extends Schema>(
  schema: S,
  options?: { readonly async?: false },
): GenericSchema<SchemaInput<S>, SchemaOutput<S>>;
export function foreign<S extends Schema>(
  schema: S,
  options: { readonly async: true },
): GenericSchemaAsync<SchemaInput<S>, SchemaOutput<S>>;
export function foreign(schema: Schema, options: { readonly async?: boolean } = {}): Schema {
  assertSchema(schema, "foreign()");
  assertKnownOptions(options, ["async"], "foreign()");
  const { async = false } = options;
  const validate = createValidator(schema);

  function run({ value }: Dataset): Dataset | Promise<Dataset> {
    const result = validate(value);
    if (async) return Promise.resolve(result).then((settled) => toDataset(value, settled));
    if (!isPromise(result)) return toDataset(value, result);
    // The error below is the one to report; a rejection left unhandled would end the process.
    result.catch(() => {});
    throw new IoliteError("IOLITE_SCHEMA_ASYNC", "A schema inside foreign() is asynchronous.", {
      hint: "Write foreign(schema, { async: true }), inside valibot's asynchronous schemas such as v.objectAsync.",
    });
  }

  // Valibot's interface for a custom schema, met by hand so that an app on zod or ArkType never loads valibot.
  const standard = { version: 1, vendor: "valibot", validate: (value: unknown) => run({ value }) } as const;
  const custom = { kind: "schema", type: "foreign", reference: foreign, expects: "unknown", async, wrapped: schema };
  return { ...custom, ...{ "~run": run }, "~standard": standard };
}

function toDataset(input: unknown, result: ValidationResult<unknown>): Dataset {
  if (!result.issues) return { typed: true, value: result.value };
  const issues = result.issues.map(
    ({ loc, type, msg }): ValibotIssue => ({
      kind: "schema",
      type: "foreign",
      input,
      expected: null,
      received: "unknown",
      message: msg,
      fault: { type, msg },
      path: loc.length > 0 ? loc.map((key) => ({ type: "unknown", origin: "value", key })) : undefined,
    }),
  );
  return { typed: false, value: input, issues };
}
