import type { JsonSchema } from "./convert.ts";

/** The plainest schema that accepts what any of several does: an `enum`, a union of types, or an `anyOf`. */
export function joinAlternatives(alternatives: readonly JsonSchema[]): JsonSchema {
  const members = alternatives
    .flatMap((each) => (hasOnly(each, "anyOf") && Array.isArray(each.anyOf) ? (each.anyOf as JsonSchema[]) : [each]))
    .filter((each) => !("not" in each));
  if (members.some((each) => hasOnly(each))) return {};
  if (members.length < 2) return members[0] ?? { not: {} };

  const types = [...new Set(members.flatMap((each) => each.type))];
  const type = types.length === 1 ? types[0] : types;
  if (members.every((each) => hasOnly(each, "type", "const", "enum") && constantsOf(each))) {
    return { type, enum: [...new Set(members.flatMap((each) => constantsOf(each)))] };
  }
  if (members.every((each) => hasOnly(each, "type"))) return { type };

  // Keywords bind only values of their own type, so null may join a type unless constants are listed too.
  const [other, ...more] = members.filter((each) => each.type !== "null");
  if (other?.type && more.length === 0 && !constantsOf(other)) return { ...other, type };
  return { anyOf: members };
}

function hasOnly(schema: JsonSchema, ...keywords: string[]): boolean {
  return Object.keys(schema).every((keyword) => keywords.includes(keyword));
}

function constantsOf(schema: JsonSchema): readonly unknown[] | undefined {
  if (schema.type === "null") return [null];
  if ("const" in schema) return [schema.const];
  return Array.isArray(schema.enum) ? schema.enum : undefined;
}
