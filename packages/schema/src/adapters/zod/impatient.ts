import { isPromise } from "@iolite/types";
import type { Definition, ZodSchema } from "./internals.ts";

/** Where a definition holds the schema that it runs for each of any number of items. */
const REPEATED = ["element", "rest", "catchall", "valueType"] as const;
const SINGLE = ["innerType", "in", "out", "left", "right"] as const;
const LISTS = ["items", "options"] as const;

const copies = new WeakMap<ZodSchema, ZodSchema>();

/**
 * A copy of a schema that accepts the same values, and whose containers give up at their first wrong item. Zod's own
 * `abortEarly` stops at a wrong type but not at a failed check, of which four megabytes of `[0,0,…]` hold two million.
 */
export function impatient(schema: ZodSchema): ZodSchema {
  let copy = copies.get(schema);
  if (!copy) {
    copy = copyOf(schema);
    copies.set(schema, copy);
  }
  return copy;
}

function copyOf(schema: ZodSchema): ZodSchema {
  const { def } = schema._zod;
  // Zod remembers what a lazy schema stands for in its definition, so this one starts afresh.
  if (def.type === "lazy") {
    return schema.clone({ type: "lazy", checks: def.checks, getter: () => impatient(schema._zod.innerType) });
  }

  const progress = { hasFailed: false };
  const changes: Record<string, unknown> = {};
  for (const key of SINGLE) if (def[key]) changes[key] = impatient(def[key]);
  for (const key of LISTS) if (def[key]) changes[key] = def[key].map(impatient);
  for (const key of REPEATED) if (def[key]) changes[key] = asItem(def[key], progress);
  if (def.type === "object") changes.shape = copyFields(def.shape);
  if (Object.keys(changes).length === 0) return schema;

  const copy = schema.clone(withChanges(def, changes));
  const { run } = copy._zod;
  copy._zod.run = (payload, context) => {
    // A container visits its items in one synchronous loop, so only recursion can come in between.
    const outer = progress.hasFailed;
    progress.hasFailed = false;
    try {
      return run(payload, context);
    } finally {
      progress.hasFailed = outer;
    }
  };
  return copy;
}

/** Passes over the items after a wrong one. Its issues become fatal, so that no check sees what was passed over. */
function asItem(schema: ZodSchema, progress: { hasFailed: boolean }): ZodSchema {
  const item = impatient(schema);
  const run: ZodSchema["_zod"]["run"] = (payload, context) => {
    if (progress.hasFailed) return payload;
    const result = item._zod.run(payload, context);
    if (isPromise(result) || result.issues.length === 0) return result;
    progress.hasFailed = true;
    return { ...result, issues: result.issues.map((issue) => ({ ...issue, continue: false })) };
  };
  return Object.create(item, { _zod: { value: Object.create(item._zod, { run: { value: run } }) } });
}

/** Each field is copied when it is first needed, since it may lead back to its object. */
function copyFields(shape: Definition["shape"]): object {
  const fields = {};
  for (const [key, field] of Object.entries(shape)) {
    Object.defineProperty(fields, key, { enumerable: true, get: () => impatient(field) });
  }
  return fields;
}

/** A default may be a getter, which must go on making a new value each time. */
function withChanges(def: Definition, changes: object): object {
  return Object.defineProperties(
    {},
    { ...Object.getOwnPropertyDescriptors(def), ...Object.getOwnPropertyDescriptors(changes) },
  );
}
