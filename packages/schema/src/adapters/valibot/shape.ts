import { isPromise } from "@iolite/types";
import { lengthKeywords, noteKeywords, numberKeyword, patternKeyword } from "../../shape/keywords.ts";
import {
  type Keywords,
  literals,
  MAP,
  NEVER,
  orNull,
  type ScalarShape,
  SET,
  type Shape,
  type Side,
  UNKNOWN,
  withDefault,
  withKeywords,
} from "../../shape/shape.ts";
import type { ReadShape } from "../adapter.ts";
import { FORMATS, type ValibotAction, type ValibotSchema } from "./internals.ts";

const KEEPS_TYPE =
  /^(trim(_start|_end)?|to_\w+_(case|value)|normalize|brand|flavor|readonly|guard|(sort|filter)_items)$/;

const CONVERTS_TO: Readonly<Record<string, ScalarShape["kind"]>> = {
  to_string: "string",
  stringify_json: "string",
  to_number: "number",
  to_boolean: "boolean",
  parse_boolean: "boolean",
  to_bigint: "bigint",
  to_date: "date",
};

const BOUNDS: Readonly<Record<string, string>> = {
  min_value: "minimum",
  max_value: "maximum",
  gt_value: "exclusiveMinimum",
  lt_value: "exclusiveMaximum",
  multiple_of: "multipleOf",
  min_entries: "minProperties",
  max_entries: "maxProperties",
};

// `v.lazy(build)` inside `build` makes a new schema at each level; one answer for each getter closes the loop.
const resolved = new WeakMap<object, ValibotSchema>();

export function readShape(schema: ValibotSchema, side: Side, read: ReadShape): Shape {
  const shape = schema.pipe ? readPipe(schema.pipe, side, read) : readSchema(schema, side, read);
  return schema.fallback === undefined ? shape : withDefault(shape, side, constant(schema.fallback));
}

function readSchema(schema: ValibotSchema, side: Side, read: ReadShape): Shape {
  const fields = () => new Map(Object.entries(schema.entries).map(([key, entry]) => [key, read(entry)]));
  const optional = (shape: Shape): Shape =>
    schema.default === undefined ? { ...shape, optional: true } : withDefault(shape, side, constant(schema.default));

  switch (schema.type) {
    case "string":
    case "number":
    case "boolean":
    case "bigint":
    case "date":
      return { kind: schema.type };
    case "instance":
      return schema.class === Date ? { kind: "date" } : UNKNOWN;
    case "set":
      return SET;
    case "map":
      return MAP;
    case "literal":
      return literals([schema.literal]);
    case "picklist":
    case "enum":
      return literals(schema.options);
    case "null":
      return literals([null]);
    case "undefined":
    case "void":
      return literals([undefined]);
    case "never":
      return NEVER;
    case "optional":
    case "exact_optional":
    case "undefinedable":
      return optional(read(schema.wrapped));
    case "nullable":
    case "nullish": {
      const inner = read(schema.wrapped);
      const replacesNull = schema.default !== undefined && schema.default !== null;
      const shape = replacesNull && side === "output" ? inner : orNull(inner);
      return schema.type === "nullish" ? optional(shape) : { ...shape, transformed: replacesNull || shape.transformed };
    }
    case "non_optional":
      return { ...read(schema.wrapped), optional: false };
    case "non_nullable":
      return withoutNull(read(schema.wrapped));
    case "non_nullish":
      return { ...withoutNull(read(schema.wrapped)), optional: false };
    case "foreign":
      return read(schema.wrapped);
    case "array":
      return { kind: "list", items: [], rest: read(schema.item) };
    case "tuple":
    case "strict_tuple":
      return { kind: "list", items: schema.items.map(read) };
    case "loose_tuple":
    case "tuple_with_rest":
      return { kind: "list", items: schema.items.map(read), rest: schema.rest ? read(schema.rest) : UNKNOWN };
    case "object":
    case "strict_object":
      return { kind: "object", fields: fields(), strict: schema.type === "strict_object" };
    case "loose_object":
    case "object_with_rest":
      return { kind: "object", fields: fields(), rest: schema.rest ? read(schema.rest) : UNKNOWN };
    case "record":
      return { kind: "object", fields: new Map(), keys: read(schema.key), rest: read(schema.value) };
    case "union":
    case "variant":
      return { kind: "union", members: schema.options.map(read) };
    case "intersect":
      return { kind: "intersection", members: schema.options.map(read) };
    case "lazy":
      return readLazy(schema, read);
    default:
      return UNKNOWN;
  }
}

function readLazy(schema: ValibotSchema, read: ReadShape): Shape {
  // A getter that takes the value has no one answer.
  if (schema.getter.length > 0) return UNKNOWN;
  const inner = resolved.get(schema.getter) ?? schema.getter();
  if (isPromise(inner)) {
    // Validation calls the getter again, and reports its failure then.
    inner.catch(() => {});
    return UNKNOWN;
  }
  resolved.set(schema.getter, inner);
  return read(inner);
}

function readPipe([first, ...steps]: NonNullable<ValibotSchema["pipe"]>, side: Side, read: ReadShape): Shape {
  let shape = read(first);
  let notes: Keywords | undefined;
  let transformed = shape.transformed;
  for (const step of steps) {
    if (step.kind === "metadata") notes = { ...notes, ...noteKeywords(step.metadata ?? { ...step }) };
    else if (step.kind === "transformation" && !KEEPS_TYPE.test(step.type)) {
      transformed = true;
      if (side === "output") shape = { kind: CONVERTS_TO[step.type] ?? "unknown" };
    } else if (transformed && side === "input") continue;
    else if (step.kind !== "schema") shape = withKeywords(shape, keywordsOf(step, shape));
    else if (shape.kind === "unknown") shape = read(step);
    else {
      transformed = true;
      if (side === "output") shape = read(step);
    }
  }
  return withKeywords(transformed ? { ...shape, transformed } : shape, notes);
}

function keywordsOf({ type, requirement }: ValibotAction, shape: Shape): Keywords | undefined {
  if (BOUNDS[type]) return numberKeyword(BOUNDS[type], requirement);
  if (FORMATS[type]) return { format: FORMATS[type] };
  switch (type) {
    case "integer":
    case "safe_integer":
      return { type: "integer" };
    case "non_empty":
      return lengthKeywords(shape, 1, undefined);
    case "min_length":
    case "min_code_points":
      return lengthKeywords(shape, requirement, undefined);
    case "max_length":
    case "max_code_points":
      return lengthKeywords(shape, undefined, requirement);
    case "length":
    case "code_points":
      return lengthKeywords(shape, requirement, requirement);
    default:
      return patternKeyword(requirement);
  }
}

function withoutNull(shape: Shape): Shape {
  if (shape.kind !== "union") return shape;
  const isNull = (member: Shape) => member.kind === "literal" && member.values.every((value) => value === null);
  return { ...shape, members: shape.members.filter((member) => !isNull(member)) };
}

function constant(value: unknown): () => unknown {
  return () => (typeof value === "function" ? undefined : value);
}
