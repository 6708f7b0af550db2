import { isOptional } from "../shape/branches.ts";
import type { ListShape, ObjectShape, OpaqueShape, ReferenceShape, Shape, Side } from "../shape/shape.ts";
import { joinAlternatives } from "./alternatives.ts";

export type JsonSchema = Record<string, unknown>;

type Refer = (reference: ReferenceShape, side: Side) => JsonSchema;
type Describe = (shape: Shape) => JsonSchema;

/** Writes a shape as JSON Schema. `refer` gives the `$ref` of one that is named or recursive. */
export function convert(shape: Shape, side: Side, refer: Refer): JsonSchema {
  const described = { ...structureOf(shape, side, refer), ...(toJson(shape.keywords) as JsonSchema | undefined) };
  const fallback = side === "input" ? toJson(shape.default?.()) : undefined;
  return fallback === undefined ? described : { ...described, default: fallback };
}

function structureOf(shape: Shape, side: Side, refer: Refer): JsonSchema {
  const describe: Describe = (inner) => convert(inner, side, refer);
  switch (shape.kind) {
    case "unknown":
      return {};
    case "date":
      return { type: "string", format: "date-time" };
    case "bigint":
      return { type: "string", pattern: "^-?\\d+$" };
    case "literal":
      return joinAlternatives(shape.values.map(describeConstant));
    case "list":
      return describeList(shape, describe);
    case "object":
      return describeObject(shape, describe);
    case "union":
      return joinAlternatives(shape.members.map(describe));
    case "intersection":
      return { allOf: shape.members.map(describe) };
    case "reference":
      return refer(shape, side);
    case "opaque":
      return describeOpaque(shape, side);
    default:
      return { type: shape.kind };
  }
}

function describeConstant(value: unknown): JsonSchema {
  const json = toJson(value);
  if (json === undefined) return { not: {} };
  return json === null ? { type: "null" } : { type: typeof json, const: json };
}

function describeList({ items, rest }: ListShape, describe: Describe): JsonSchema {
  const minItems = items.findLastIndex((item) => !isOptional(item)) + 1;
  return {
    type: "array",
    ...(items.length > 0 && { prefixItems: items.map(describe), minItems }),
    ...(rest ? { items: describe(rest) } : { maxItems: items.length }),
  };
}

function describeObject({ fields, rest, keys, strict }: ObjectShape, describe: Describe): JsonSchema {
  const required = [...fields].filter(([, field]) => !isOptional(field)).map(([key]) => key);
  const names = keys && describe(keys);
  return {
    type: "object",
    ...(fields.size > 0 && {
      properties: Object.fromEntries([...fields].map(([key, field]) => [key, describe(field)])),
    }),
    ...(required.length > 0 && { required }),
    ...(names?.type === "string" && Object.keys(names).length > 1 && fields.size === 0 && { propertyNames: names }),
    ...(rest ? { additionalProperties: describe(rest) } : strict && { additionalProperties: false }),
  };
}

/** Another library may describe itself, through Standard JSON Schema. */
function describeOpaque({ source }: OpaqueShape, side: Side): JsonSchema {
  type Convertible = { "~standard": { jsonSchema?: Record<Side, (options: { target: string }) => JsonSchema> } };
  try {
    const { $schema: _, ...described } =
      (source as Convertible)["~standard"].jsonSchema?.[side]({ target: "draft-2020-12" }) ?? {};
    // Its references start from its own root, and would not resolve inside a larger document.
    return JSON.stringify(described).includes('"$ref":') ? {} : described;
  } catch {
    return {};
  }
}

/** A value as it travels, or `undefined` if it cannot. */
function toJson(value: unknown): unknown {
  try {
    const text = JSON.stringify(value, (_, item) => (typeof item === "bigint" ? String(item) : item));
    return text === undefined ? undefined : JSON.parse(text);
  } catch {
    return undefined;
  }
}
