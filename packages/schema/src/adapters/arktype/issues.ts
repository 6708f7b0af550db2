import type { ValidationIssue } from "@iolite/types";
import * as faults from "../../issues.ts";
import { branchesOf, childOf } from "../../shape/branches.ts";
import { hasType } from "../../shape/choose-branch.ts";
import type { Shape } from "../../shape/shape.ts";
import { type ArkIssue, formatOf } from "./internals.ts";

const ANONYMOUS = "valid according to ";

export function translateIssue(issue: ArkIssue, shape: Shape): ValidationIssue {
  return faults.toIssue(issue.path, faultOf(issue, shape), customMessage(issue));
}

function customMessage({ code, message, expected, meta, cause }: ArkIssue): string | undefined {
  if (meta?.message !== undefined) return message;
  // The message of a check that threw quotes the error, which may quote the value.
  if (code !== "predicate" || cause !== undefined) return undefined;
  return message.includes(`must be ${expected}`) ? undefined : message;
}

function faultOf(issue: ArkIssue, shape: Shape): faults.Fault {
  const { code, data, rule, exclusive } = issue;
  if (code === "predicate") return describedFault(issue);
  if (code === "required" || issue.absent || data === undefined) return faults.MISSING;
  switch (code) {
    case "undeclared":
      return faults.UNKNOWN_KEY;
    case "domain":
      return faults.wrongType(String(issue.domain));
    case "proto":
      return faults.wrongType(String(issue.proto?.name).replace(/^(Array|Date)$/, (name) => name.toLowerCase()));
    case "unit":
      return faults.notOneOf([issue.unit]);
    case "discriminant":
    case "union":
      return choiceFault(issue, shape);
    case "divisor":
      return rule === 1 ? faults.wrongType("integer") : faults.notMultipleOf(rule);
    case "min":
    case "after":
      return faults.outOfRange(exclusive ? "more than" : "at least", rule);
    case "max":
    case "before":
      return faults.outOfRange(exclusive ? "less than" : "at most", rule);
    case "minLength":
      return faults.wrongLength("at least", rule, data);
    case "maxLength":
      return faults.wrongLength("at most", rule, data);
    case "exactLength":
      return faults.wrongLength("exactly", rule, data);
    case "pattern":
      return issue.meta?.keyword
        ? describedFault(issue)
        : faults.wrongText("match", new RegExp(String(rule), issue.flags));
    default:
      return faults.INVALID;
  }
}

/** A check that says in words what it expects: one of ArkType's keywords, or a user's `ctx.mustBe()`. */
function describedFault({ expected, meta }: ArkIssue): faults.Fault {
  const format = formatOf(meta);
  if (format) return faults.wrongFormat(format);
  if (expected.startsWith(ANONYMOUS)) return faults.INVALID;
  return { type: meta?.keyword ? "invalid_format" : "custom", msg: `Must be ${expected}.` };
}

/** ArkType words a union by its JavaScript types, "an object or undefined" for an optional date. The shape knows better. */
function choiceFault({ path, data }: ArkIssue, root: Shape): faults.Fault {
  let branches = branchesOf(root);
  for (const key of path) {
    const children = branches.flatMap((branch) => childOf(branch, String(key)) ?? []);
    branches = [...new Set(children.flatMap(branchesOf))];
  }
  const constants = [...new Set(branches.flatMap((branch) => (branch.kind === "literal" ? branch.values : [])))];
  const types = branches.filter((branch) => branch.kind !== "literal");
  if (types.length === 0 && constants.length > 0) return faults.notOneOf(constants);
  if (types.length === 0 || types.some((type) => hasType(type, data)) || constants.some((each) => each !== null)) {
    return faults.NO_MATCH;
  }
  return faults.wrongType(...new Set(types.map(({ kind }) => (kind === "list" ? "array" : kind))));
}
