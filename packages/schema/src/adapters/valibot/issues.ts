import type { ValidationIssue } from "@iolite/types";
import * as faults from "../../issues.ts";
import { FORMATS, type ValibotIssue } from "./internals.ts";

export function translateIssue(issue: ValibotIssue): ValidationIssue {
  const { message, received, path = [] } = issue;
  const isDefault = message.startsWith("Invalid ") && message.endsWith(`eceived ${received}`);
  return faults.toIssue(
    path.map((step) => step.key),
    issue.fault ?? (issue.kind === "schema" ? schemaFault(issue) : actionFault(issue)),
    isDefault ? undefined : message,
  );
}

function schemaFault({ type, input, expected, path }: ValibotIssue): faults.Fault {
  if (input === undefined) return faults.MISSING;
  if (expected === "never" && type !== "strict_tuple") return faults.UNKNOWN_KEY;
  if (expected === "never") return { type: "too_big", msg: "Has too many items." };
  if (type === "union" || type === "intersect") return faults.NO_MATCH;
  if (type === "custom") return faults.INVALID;
  const isTag = type === "variant" && expected !== "Object" && path;
  if (isTag || type === "picklist" || type === "enum" || type === "literal") {
    // The issue has the choices only as text: ("a" | "b").
    const choices = /^\((.*)\)$/s.exec(expected ?? "")?.[1];
    return {
      type: "invalid_value",
      msg: `Expected ${choices ? `one of ${choices.replaceAll(" | ", ", ")}` : expected}.`,
    };
  }
  return faults.wrongType(String(expected).replace(/^(Object|Array|Date)$/, (name) => name.toLowerCase()));
}

function actionFault({ type, input, requirement }: ValibotIssue): faults.Fault {
  switch (type) {
    case "integer":
    case "safe_integer":
      return faults.wrongType("integer");
    case "finite":
    case "to_number":
      return faults.wrongType("number");
    case "min_value":
      return faults.outOfRange("at least", requirement);
    case "gt_value":
      return faults.outOfRange("more than", requirement);
    case "max_value":
      return faults.outOfRange("at most", requirement);
    case "lt_value":
      return faults.outOfRange("less than", requirement);
    case "multiple_of":
      return faults.notMultipleOf(requirement);
    case "non_empty":
      return faults.wrongLength("at least", 1, input);
    case "min_length":
      return faults.wrongLength("at least", requirement, input);
    case "max_length":
      return faults.wrongLength("at most", requirement, input);
    case "length":
      return faults.wrongLength("exactly", requirement, input);
    case "value":
    case "values":
      return faults.notOneOf([requirement].flat());
    case "regex":
      return faults.wrongText("match", requirement);
    case "starts_with":
      return faults.wrongText("start with", requirement);
    case "ends_with":
      return faults.wrongText("end with", requirement);
    case "includes":
      return faults.wrongText("include", requirement);
  }
  // The families min_bytes, max_words, min_entries and so on.
  const [, end, unit] = /^(min|max)_(.+)$/.exec(type) ?? [];
  if (unit) {
    const msg = `Must have at ${end === "min" ? "least" : "most"} ${requirement} ${unit.replace("_", " ")}.`;
    return { type: end === "min" ? "too_small" : "too_big", msg };
  }
  const format = FORMATS[type] ?? (requirement instanceof RegExp ? type.replaceAll("_", " ") : undefined);
  return format ? faults.wrongFormat(format) : faults.INVALID;
}
