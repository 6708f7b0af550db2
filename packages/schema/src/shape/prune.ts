import { branchesOf, childOf } from "./branches.ts";
import { closestBranch, hasType, isContainer } from "./choose-branch.ts";
import type { Branch, ObjectShape, Shape } from "./shape.ts";

/** What happens to an undeclared key of a strict object: it is dropped too, or stays for the schema to refuse. */
export type StrictKeys = "drop" | "keep";

/** Copies a value without the keys that its shape does not declare, at any depth. */
export function prune(shape: Shape | undefined, value: unknown, strictKeys: StrictKeys): unknown {
  if (!shape || typeof value !== "object" || value === null) return value;
  const branch = branchFor(branchesOf(shape), value);
  // Any object can be read by key.
  if (branch?.kind === "object") return pruneObject(branch, value as Record<string, unknown>, strictKeys);
  if (branch?.kind !== "list" || !Array.isArray(value)) return value;
  return value.map((item, index) => prune(childOf(branch, index), item, strictKeys));
}

function branchFor(branches: readonly Branch[], value: object): Branch | undefined {
  if (branches.length === 1) return branches[0];
  const typed = branches.filter((branch) => hasType(branch, value));
  // ArkType and valibot let an array pass for an object.
  if (typed.length < 2) return typed[0] ?? branches.find((branch) => branch.kind === "object");
  const accepting = typed.filter((branch) => branch.accepts?.(value));
  const candidates = accepting.length > 0 ? accepting : typed;
  return closestBranch(candidates.filter(isContainer), value, hasType);
}

function pruneObject(shape: ObjectShape, value: Record<string, unknown>, strictKeys: StrictKeys): object {
  const copy: Record<string, unknown> = {};
  for (const [key, field] of shape.fields) {
    if (key in value && key !== "__proto__") copy[key] = prune(field, value[key], strictKeys);
  }
  const keepsAll = shape.strict && strictKeys === "keep";
  if (!shape.rest && !keepsAll) return copy;
  for (const key of Object.keys(value)) {
    if (shape.fields.has(key) || key === "__proto__") continue;
    if (keepsAll || coversKey(shape, key)) copy[key] = prune(shape.rest, value[key], strictKeys);
  }
  return copy;
}

function coversKey({ keys }: ObjectShape, key: string): boolean {
  return !keys || branchesOf(keys).some((branch) => branch.accepts?.(key) ?? true);
}
