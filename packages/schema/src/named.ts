import { IoliteError, type Schema } from "@iolite/types";
import { adapterFor } from "./adapters/adapter.ts";
import { assertSchema } from "./is-schema.ts";

const NAME = Symbol.for("iolite.schemaName");

/**
 * Gives a copy of a schema that is described once, under a name, and referred to wherever it is used.
 *
 * @example
 * const Book = named("Book", v.object({ title: v.string() }));
 */
export function named<S extends Schema>(name: string, schema: S): S {
  assertSchema(schema, "named()");
  if (typeof name !== "string" || !/^[\w.-]+$/.test(name)) {
    throw new IoliteError("IOLITE_SCHEMA_NAME_INVALID", `"${name}" cannot name a schema.`, {
      hint: "Use letters, digits, dots, hyphens and underscores, as OpenAPI requires.",
    });
  }
  const copy = adapterFor(schema).copy(schema, name);
  // Not enumerable, so that a schema derived by spreading this one, as v.partial() does, is not taken for it.
  // The adapter's copy is of the same library and type.
  return Object.defineProperty(copy, NAME, { value: name, configurable: true }) as S;
}

export function nameOf(schema: Schema): string | undefined {
  return (schema as { [NAME]?: string })[NAME] ?? adapterFor(schema).name?.(schema);
}
