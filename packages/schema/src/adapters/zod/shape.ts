import { lengthKeywords, noteKeywords, numberKeyword, patternKeyword } from "../../shape/keywords.ts";
import {
  type Keywords,
  literals,
  MAP,
  NEVER,
  orNull,
  SET,
  type Shape,
  type Side,
  UNKNOWN,
  withDefault,
  withKeywords,
} from "../../shape/shape.ts";
import type { ReadShape } from "../adapter.ts";
import { type CheckDefinition, FORMATS, type ZodSchema, zodGlobals } from "./internals.ts";

const PLAIN_CHECKS =
  /^((less|greater)_than|multiple_of|\w+_format|(min|max)_length|length_equals|overwrite|describe|meta)$/;

export function readShape(schema: ZodSchema, side: Side, read: ReadShape): Shape {
  const { def } = schema._zod;
  let shape = readSchema(schema, side, read);
  for (const check of [def, ...(def.checks ?? []).map((each) => each._zod.def)]) {
    if (check.check === undefined) continue;
    shape = PLAIN_CHECKS.test(check.check)
      ? withKeywords(shape, keywordsOf(check, shape))
      : { ...shape, callsBack: true };
  }
  return withKeywords(shape, noteKeywords(zodGlobals.__zod_globalRegistry?.get(schema)));
}

function readSchema({ _zod: zod }: ZodSchema, side: Side, read: ReadShape): Shape {
  const { def } = zod;
  switch (def.type) {
    case "string":
    case "number":
    case "boolean":
    case "bigint":
    case "date":
      return { kind: def.type };
    case "template_literal":
      return { kind: "string", keywords: patternKeyword(zod.pattern) };
    case "literal":
    case "enum":
    case "null":
    case "undefined":
      return literals([...(zod.values ?? [])]);
    case "void":
      return literals([undefined]);
    case "never":
      return NEVER;
    case "any":
    case "unknown":
      return UNKNOWN;
    case "optional":
      return { ...read(def.innerType), optional: true };
    case "nonoptional":
      return { ...read(def.innerType), optional: false };
    case "nullable":
      return orNull(read(def.innerType));
    case "default":
    case "prefault":
      return withDefault(read(def.innerType), side, () => steady(() => def.defaultValue));
    case "catch":
      return withDefault(read(def.innerType), side, () => undefined);
    case "readonly":
      return read(def.innerType);
    case "lazy":
      return read(zod.innerType);
    case "pipe":
      return { ...read(side === "input" ? def.in : def.out), transformed: true, callsBack: true };
    case "array":
      return { kind: "list", items: [], rest: read(def.element) };
    case "tuple":
      return { kind: "list", items: def.items.map(read), rest: def.rest ? read(def.rest) : undefined };
    case "object": {
      const fields = new Map(Object.entries(def.shape).map(([key, field]) => [key, read(field)]));
      const strict = def.catchall?._zod.def.type === "never";
      return { kind: "object", fields, strict, rest: def.catchall && !strict ? read(def.catchall) : undefined };
    }
    case "record":
      return { kind: "object", fields: new Map(), keys: read(def.keyType), rest: read(def.valueType) };
    case "set":
    case "map":
      return { ...(def.type === "set" ? SET : MAP), callsBack: true };
    case "union":
      return { kind: "union", members: def.options.map(read) };
    case "intersection":
      return { kind: "intersection", members: [read(def.left), read(def.right)] };
    default:
      return { ...UNKNOWN, callsBack: true };
  }
}

function keywordsOf(check: CheckDefinition, shape: Shape): Keywords | undefined {
  const { format = "", value, inclusive } = check;
  switch (check.check) {
    case "greater_than":
      return numberKeyword(inclusive ? "minimum" : "exclusiveMinimum", value);
    case "less_than":
      return numberKeyword(inclusive ? "maximum" : "exclusiveMaximum", value);
    case "multiple_of":
      return numberKeyword("multipleOf", value);
    case "number_format":
      return format.includes("int") ? { type: "integer" } : undefined;
    case "min_length":
    case "max_length":
    case "length_equals":
      return lengthKeywords(shape, check.minimum ?? check.length, check.maximum ?? check.length);
    case "string_format":
      return FORMATS[format] ? { format: FORMATS[format] } : patternKeyword(check.pattern);
    default:
      return undefined;
  }
}

/** Zod hides whether a default is computed. A date, or one that differs between two readings, is taken to be. */
function steady(read: () => unknown): unknown {
  const [first, second] = [read(), read()];
  return first instanceof Date || (typeof first !== "object" && first !== second) ? undefined : first;
}
