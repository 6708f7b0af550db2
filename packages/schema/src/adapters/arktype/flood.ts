import type { ValidationIssue } from "@iolite/types";
import { INVALID, MAX_ISSUES, MISSING, toIssue, UNKNOWN_KEY } from "../../issues.ts";
import { branchesOf, childOf, isOptional } from "../../shape/branches.ts";
import { closestBranch, hasType, isContainer } from "../../shape/choose-branch.ts";
import type { Shape } from "../../shape/shape.ts";

/**
 * The first issues of a value that has more than are ever reported, and otherwise `undefined`. ArkType cannot stop
 * early, and takes seconds and a gigabyte to list those of a megabyte of `[{},{},…]`.
 */
export function findFlood(shape: Shape, value: unknown): ValidationIssue[] | undefined {
  const issues: ValidationIssue[] = [];
  for (const issue of issuesOf(shape, value, [])) if (issues.push(issue) === MAX_ISSUES) return issues;
  return undefined;
}

function* issuesOf(shape: Shape, value: unknown, path: readonly (string | number)[]): Generator<ValidationIssue> {
  const typed = branchesOf(shape).filter((branch) => hasType(branch, value));
  if (typed.some((branch) => branch.accepts?.(value) ?? true)) return;
  const branch = closestBranch(typed.filter(isContainer), Object(value), hasType);
  if (!branch) return yield toIssue(path, INVALID);

  const container: object = Object(value);
  let isExplained = false;
  for (const [key, field] of branch.kind === "object" ? branch.fields : []) {
    if (key in container || isOptional(field)) continue;
    isExplained = true;
    yield toIssue([...path, key], MISSING);
  }
  for (const [key, item] of Array.isArray(container) ? container.entries() : Object.entries(container)) {
    const child = childOf(branch, key);
    for (const issue of child ? issuesOf(child, item, [...path, key]) : [toIssue([...path, key], UNKNOWN_KEY)]) {
      isExplained = true;
      yield issue;
    }
  }
  if (!isExplained) yield toIssue(path, INVALID);
}
