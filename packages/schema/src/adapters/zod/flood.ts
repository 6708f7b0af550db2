import { MAX_ISSUES } from "../../issues.ts";
import { isRecord } from "../../shape/choose-branch.ts";
import { isLarge } from "../large-value.ts";
import type { Payload, ZodIssue, ZodSchema } from "./internals.ts";

const WRAPPERS = ["optional", "nonoptional", "nullable", "default", "prefault", "readonly"];

/**
 * The first issues of a large value that has more than are ever reported, and otherwise `undefined`. Zod stops early
 * at a wrong type but not at a failed check, of which four megabytes of `[0,0,…]` hold two million.
 *
 * The value is checked piece by piece here and then again whole, so the schema must call none of a user's functions.
 */
export function findFlood(schema: ZodSchema, value: unknown): ZodIssue[] | undefined {
  const issues: ZodIssue[] = [];

  function visit(part: ZodSchema, item: unknown, path: readonly PropertyKey[]): void {
    if (!isLarge(item)) {
      // With no user's function to wait for, the run is synchronous.
      const result = part._zod.run({ value: item, issues: [] }, { async: false }) as Payload;
      for (const issue of result.issues) issues.push({ ...issue, path: [...path, ...(issue.path ?? [])] });
      return;
    }
    for (const [key, child, inner] of piecesOf(part, item)) {
      if (issues.length >= MAX_ISSUES) return;
      if (inner !== undefined) visit(child, inner, [...path, key]);
    }
  }

  visit(schema, value, []);
  return issues.length >= MAX_ISSUES ? issues : undefined;
}

/** The parts of a value whose failure is sure to be the failure of the whole. */
function* piecesOf({ _zod: zod }: ZodSchema, value: unknown): Generator<[PropertyKey, ZodSchema, unknown]> {
  const { def } = zod;
  if (def.type === "lazy") yield* piecesOf(zod.innerType, value);
  else if (WRAPPERS.includes(def.type)) yield* piecesOf(def.innerType, value);
  else if (def.type === "array" && Array.isArray(value)) {
    for (const [index, item] of value.entries()) yield [index, def.element, item];
  } else if (def.type === "object" && isRecord(value)) {
    for (const [key, field] of Object.entries(def.shape)) yield [key, field, value[key]];
  } else if (def.type === "record" && def.mode !== "loose" && isRecord(value)) {
    for (const key of Object.keys(value)) yield [key, def.valueType, value[key]];
  }
}
