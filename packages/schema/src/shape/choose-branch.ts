import { branchesOf, childOf, isOptional } from "./branches.ts";
import type { Branch, ListShape, ObjectShape, Shape } from "./shape.ts";

export type Fits = (branch: Branch, value: unknown) => boolean;

const MISFIT = -1_000;
const WRONG_TAG = -1_000_000;

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function isContainer(branch: Branch): branch is ListShape | ObjectShape {
  return branch.kind === "list" || branch.kind === "object";
}

/** Whether a value is of a branch's type. It looks at neither checks nor contents. */
export function hasType(branch: Branch, value: unknown): boolean {
  switch (branch.kind) {
    case "unknown":
    case "opaque":
      return true;
    case "literal":
      return branch.values.includes(value);
    case "date":
      return value instanceof Date;
    case "list":
      return Array.isArray(value);
    case "object":
      return isRecord(value);
    default:
      return typeof value === branch.kind;
  }
}

/**
 * The branch of a union that an array or an object most resembles. It looks one level down and no further, since
 * trying each branch in full takes exponential time on a recursive union.
 */
export function closestBranch<B extends ListShape | ObjectShape>(
  branches: readonly B[],
  value: object,
  fits: Fits,
): B | undefined {
  if (branches.length < 2) return branches[0];
  const scores = branches.map((branch) => resemblance(branch, value, fits));
  return branches[scores.indexOf(Math.max(...scores))];
}

function resemblance(branch: ListShape | ObjectShape, value: object, fits: Fits): number {
  let score = 0;
  for (const [key, field] of branch.kind === "list" ? branch.items.entries() : branch.fields) {
    if (!(key in value) && !isOptional(field)) score += MISFIT;
  }
  for (const [key, item] of Object.entries(value)) {
    const child = childOf(branch, key);
    if (child) score += item === undefined ? 0 : scoreChild(child, item, fits);
    else if (branch.kind === "list") score += MISFIT;
  }
  return score;
}

function scoreChild(child: Shape, item: unknown, fits: Fits): number {
  const branches = branchesOf(child);
  if (branches.some((branch) => fits(branch, item))) return 1;
  return branches.every((branch) => branch.kind === "literal") ? WRONG_TAG : MISFIT;
}
