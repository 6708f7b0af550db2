import { assertKnownOptions } from "@iolite/types";
import { invalidField } from "./check-options.ts";
import type { CompositeField, ComputedField, EmbeddedFields, ExcludedField } from "./field.ts";

/** Reserves a name that has no column. A value given for it reaches the hooks and the created row. */
export function exclude<Value = unknown>(): ExcludedField<NoInfer<Value>> {
  return { kind: "exclude", options: {} };
}

/** The same as `exclude`, for a name that will be given a meaning later. */
export function placeholder<Value = unknown>(): ExcludedField<NoInfer<Value>> {
  return { kind: "placeholder", options: {} };
}

/** A value worked out from the row whenever it is read. It stays out of JSON output unless `exclude` is `false`. */
export function computed<Value, Patch extends object = never, const Exclude extends boolean = true>(options: {
  readonly get: (row: never) => Value;
  /** Gives the fields to write in place of a value. */
  readonly set?: (value: Value) => Patch;
  readonly exclude?: Exclude;
}): NoInfer<ComputedField<Value, Patch, Exclude extends false ? true : false>> {
  assertKnownOptions(options, ["get", "set", "exclude"], "fields.computed()");
  if (typeof options.get !== "function") throw invalidField("computed", "needs a get function");
  return { kind: "computed", options };
}

/**
 * Reads and writes several fields as one object: fields that the model has, by name, or new ones, which it embeds.
 * An embedded `city` with the prefix `home` is the field `homeCity`. The default prefix is the composite's name.
 */
export function composite<
  const Members extends readonly string[] | EmbeddedFields,
  const Prefix extends string | undefined = undefined,
>(options: {
  readonly fields: Members;
  readonly prefix?: Prefix;
  /** `false` puts the object in JSON output, beside its fields. */
  readonly exclude?: boolean;
}): NoInfer<CompositeField<Members, Prefix>> {
  const embeds = !Array.isArray(options.fields);
  assertKnownOptions(options, ["fields", "exclude", ...(embeds ? ["prefix"] : [])], "fields.composite()");
  if (Object.keys(options.fields ?? {}).length === 0) throw invalidField("composite", "needs at least one field");
  return { kind: "composite", options };
}
