import { type } from "arktype";
import * as v from "valibot";
import * as z from "zod";
import { foreign } from "../src/index.ts";

const valibot = {
  string: v.string(),
  number: v.number(),
  boolean: v.boolean(),
  bigint: v.bigint(),
  date: v.date(),
  unknown: v.unknown(),
  email: v.pipe(v.string(), v.email()),
  integer: (min, max) => v.pipe(v.number(), v.integer(), v.minValue(min), v.maxValue(max)),
  text: (min, max) => v.pipe(v.string(), v.minLength(min), v.maxLength(max)),
  matching: (pattern) => v.pipe(v.string(), v.regex(pattern)),
  oneOf: (...values) => v.picklist(values),
  literal: v.literal,
  optional: (schema) => v.optional(schema),
  nullable: (schema) => v.nullable(schema),
  defaulted: v.optional,
  array: (item) => v.array(item),
  tuple: (...items) => v.tuple(items),
  record: (value) => v.record(v.string(), value),
  union: (...options) => v.union(options),
  tagged: (key, ...options) => v.variant(key, options),
  object: v.object,
  strict: v.strictObject,
  open: v.looseObject,
  check: (schema, test, message) => v.pipe(schema, v.check(test, message)),
  map: (schema, change) => v.pipe(schema, v.transform(change)),
  tree() {
    const node = v.object({ value: v.number(), children: v.optional(v.array(v.lazy(() => node))) });
    return node;
  },
};

const zod = {
  string: z.string(),
  number: z.number(),
  boolean: z.boolean(),
  bigint: z.bigint(),
  date: z.date(),
  unknown: z.unknown(),
  email: z.email(),
  integer: (min, max) => z.int().min(min).max(max),
  text: (min, max) => z.string().min(min).max(max),
  matching: (pattern) => z.string().regex(pattern),
  oneOf: (...values) => z.literal(values),
  literal: z.literal,
  optional: (schema) => schema.optional(),
  nullable: (schema) => schema.nullable(),
  defaulted: (schema, value) => schema.default(value),
  array: (item) => z.array(item),
  tuple: (...items) => z.tuple(items),
  record: (value) => z.record(z.string(), value),
  union: (...options) => z.union(options),
  tagged: (key, ...options) => z.discriminatedUnion(key, options),
  object: z.object,
  strict: z.strictObject,
  open: z.looseObject,
  check: (schema, test, message) => schema.refine(test, message),
  map: (schema, change) => schema.transform(change),
  tree() {
    const node = z.object({
      value: z.number(),
      get children() {
        return z.array(node).optional();
      },
    });
    return node;
  },
};

// In ArkType, being optional belongs to an object's key, so each such type remembers what it is as a field.
const asField = new WeakMap();
function remember(schema, field) {
  const own = schema.configure({ fixture: Math.random() }, "self");
  asField.set(own, field);
  return own;
}
const arkFields = (fields) =>
  Object.fromEntries(Object.entries(fields).map(([key, schema]) => [key, asField.get(schema) ?? schema]));

const arktype = {
  string: type.string,
  number: type.number,
  boolean: type.boolean,
  bigint: type.bigint,
  date: type.Date,
  unknown: type.unknown,
  email: type("string.email"),
  integer: (min, max) => type("number.integer").atLeast(min).atMost(max),
  text: (min, max) => type.string.atLeastLength(min).atMostLength(max),
  matching: (pattern) => type(pattern),
  oneOf: (...values) => type.enumerated(...values),
  literal: (value) => type.unit(value),
  optional: (schema) => remember(schema.or("undefined"), [schema, "?"]),
  nullable: (schema) => schema.or("null"),
  defaulted: (schema, value) =>
    remember(
      schema.or("undefined").pipe((sent) => sent ?? value),
      [schema, "=", typeof value === "object" ? () => value : value],
    ),
  array: (item) => item.array(),
  tuple: (...items) => type(items),
  record: (value) => type({ "[string]": value }),
  union: (...options) => type.or(...options),
  tagged: (_key, ...options) => type.or(...options),
  object: (fields) => type(arkFields(fields)),
  strict: (fields) => type({ ...arkFields(fields), "+": "reject" }),
  open: (fields) => type({ ...arkFields(fields), "[string]": "unknown" }),
  check: (schema, test, message) => schema.narrow((value, context) => test(value) || context.reject({ message })),
  map: (schema, change) => schema.pipe(change),
  tree: () => type.module({ node: { value: "number", "children?": "node[]" } }).node,
};

/** Valibot's containers around zod's and ArkType's values. */
const mixed = {
  ...valibot,
  string: foreign(zod.string),
  number: foreign(arktype.number),
  boolean: foreign(zod.boolean),
  bigint: foreign(arktype.bigint),
  date: foreign(zod.date),
  email: foreign(arktype.email),
  integer: (min, max) => foreign(zod.integer(min, max)),
  text: (min, max) => foreign(arktype.text(min, max)),
  tree: () => foreign(arktype.tree()),
};

/** One vocabulary in each library, so that one test runs through all of them. */
export const libraries = Object.entries({ valibot, zod, arktype, mixed });

/** A Standard Schema of a library that Iolite has no adapter for. */
export function otherLibrary(validate, extra = {}) {
  return { "~standard": { version: 1, vendor: "other", validate, ...extra } };
}
