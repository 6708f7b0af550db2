import { lengthKeywords, noteKeywords, numberKeyword, patternKeyword } from "../../shape/keywords.ts";
import {
  type Keywords,
  literals,
  MAP,
  SET,
  type Shape,
  type Side,
  UNKNOWN,
  withDefault,
  withKeywords,
} from "../../shape/shape.ts";
import type { ReadShape } from "../adapter.ts";
import { type ArkNode, formatOf, type Sequence, type Structure } from "./internals.ts";

export function readShape(node: ArkNode, side: Side, read: ReadShape): Shape {
  const shape = readNode(node, side, read);
  // The description on a keyword such as `string.email` words ArkType's errors, and is not the user's.
  return withKeywords(shape, node.meta.keyword ? undefined : noteKeywords(node.meta));
}

function readNode(node: ArkNode, side: Side, read: ReadShape): Shape {
  const { inner } = node;
  const accepts = (value: unknown) => node.allows(value);
  switch (node.kind) {
    case "alias":
      return read(node.resolution);
    case "unit":
      return literals([inner.unit]);
    case "union":
      return readUnion(inner.branches ?? [], read);
    case "morph": {
      const step = side === "input" ? inner.morphs?.[0] : (inner.declaredOut ?? inner.morphs?.at(-1));
      return { ...(isNode(step) ? read(step) : UNKNOWN), transformed: true };
    }
    case "domain":
    case "proto":
      return { ...readBasis(inner.domain ?? inner.proto), accepts };
    case "intersection": {
      const basis = inner.domain ?? inner.proto;
      const base = isNode(basis) ? readBasis(basis.inner.domain ?? basis.inner.proto) : UNKNOWN;
      const shape = inner.structure ? readStructure(base, inner.structure.inner, side, read) : base;
      return { ...shape, keywords: keywordsOf(node, shape), accepts };
    }
    default:
      return UNKNOWN;
  }
}

function isNode(value: unknown): value is ArkNode {
  return typeof value === "function" && "inner" in value;
}

function readBasis(basis: unknown): Shape {
  if (basis === "string" || basis === "number" || basis === "bigint") return { kind: basis };
  if (basis === "object") return { kind: "object", fields: new Map(), rest: UNKNOWN };
  if (basis === Array) return { kind: "list", items: [], rest: UNKNOWN };
  if (basis === Set || basis === Map) return basis === Set ? SET : MAP;
  return basis === Date ? { kind: "date" } : UNKNOWN;
}

/** ArkType has no boolean and no enum: both are unions of constants. */
function readUnion(branches: readonly ArkNode[], read: ReadShape): Shape {
  const members = branches.filter((branch) => branch.kind !== "unit").map(read);
  let units = branches.filter((branch) => branch.kind === "unit").map((branch) => branch.inner.unit);
  if (units.includes(true) && units.includes(false)) {
    members.push({ kind: "boolean" });
    units = units.filter((unit) => typeof unit !== "boolean");
  }
  if (units.length > 0) members.push(literals(units));
  return members.length === 1 && members[0] ? members[0] : { kind: "union", members };
}

function readStructure(base: Shape, structure: Structure, side: Side, read: ReadShape): Shape {
  if (structure.sequence) return readSequence(structure.sequence.inner, side, read);
  // A copy of a class's instance would no longer be one.
  if (base.kind !== "object") return base;
  const fields = new Map<string, Shape>();
  for (const { inner } of structure.required ?? []) {
    if (typeof inner.key === "string") fields.set(inner.key, { ...read(inner.value), optional: false });
  }
  for (const { inner } of structure.optional ?? []) {
    if (typeof inner.key !== "string") continue;
    const field = read(inner.value);
    fields.set(inner.key, "default" in inner ? defaulted(field, side, inner.default) : { ...field, optional: true });
  }
  const index = structure.index ?? [];
  const [keys, rest] = (["signature", "value"] as const).map((part) =>
    anyOf(index.map(({ inner }) => read(inner[part]))),
  );
  return { kind: "object", fields, keys, rest, strict: structure.undeclared === "reject" };
}

function readSequence(sequence: Sequence, side: Side, read: ReadShape): Shape {
  const { prefix = [], defaultables = [], optionals = [], variadic, postfix = [] } = sequence;
  const items = [
    ...prefix.map(read),
    ...defaultables.map(([item, value]) => defaulted(read(item), side, value)),
    ...optionals.map((item): Shape => ({ ...read(item), optional: true })),
  ];
  return { kind: "list", items, rest: anyOf((variadic ? [variadic, ...postfix] : []).map(read)) };
}

function anyOf(members: readonly Shape[]): Shape | undefined {
  return members.length > 1 ? { kind: "union", members } : members[0];
}

function defaulted(shape: Shape, side: Side, value: unknown): Shape {
  return withDefault(shape, side, () => (typeof value === "function" ? undefined : value));
}

function keywordsOf({ inner, meta }: ArkNode, shape: Shape): Keywords {
  const { min, max, divisor, exactLength, minLength = exactLength, maxLength = exactLength } = inner;
  const format = [meta, ...[...(inner.pattern ?? []), ...(inner.predicate ?? [])].map((check) => check.meta)]
    .map(formatOf)
    .find(Boolean);
  const pattern = inner.pattern?.find((check) => !formatOf(check.meta))?.inner;
  return {
    ...(divisor?.inner.rule === 1 ? { type: "integer" } : numberKeyword("multipleOf", divisor?.inner.rule)),
    ...numberKeyword(min?.inner.exclusive ? "exclusiveMinimum" : "minimum", min?.inner.rule),
    ...numberKeyword(max?.inner.exclusive ? "exclusiveMaximum" : "maximum", max?.inner.rule),
    ...lengthKeywords(shape, minLength?.inner.rule, maxLength?.inner.rule),
    ...(format && { format }),
    ...(pattern && patternKeyword(new RegExp(String(pattern.rule), pattern.flags))),
  };
}
