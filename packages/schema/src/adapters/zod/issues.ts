import type { ValidationIssue } from "@iolite/types";
import * as faults from "../../issues.ts";
import { FORMATS, type ZodIssue, zodGlobals } from "./internals.ts";

const TYPE_NAMES: Readonly<Record<string, string>> = { int: "integer", tuple: "array", record: "object" };

export function translateIssue(issue: ZodIssue): ValidationIssue[] {
  const { path = [] } = issue;
  const custom = customMessage(issue);
  if (issue.code !== "unrecognized_keys") return [faults.toIssue(path, faultOf(issue), custom)];
  return issue.keys
    .slice(0, faults.MAX_ISSUES)
    .map((key) => faults.toIssue([...path, key], faults.UNKNOWN_KEY, custom));
}

function customMessage(issue: ZodIssue): string | undefined {
  if (issue.message) return issue.message;
  for (const map of [
    issue.inst?._zod.def?.error,
    issue.schema?._zod.def.error,
    zodGlobals.__zod_globalConfig?.customError,
  ]) {
    const answer = map?.(issue);
    if (answer) return typeof answer === "string" ? answer : answer.message;
  }
  return undefined;
}

function faultOf(issue: ZodIssue): faults.Fault {
  const { code = "custom", input, discriminator } = issue;
  if (code === "custom") return faults.INVALID;
  if ((discriminator ? Object(input)[discriminator] : input) === undefined) return faults.MISSING;
  switch (code) {
    case "invalid_type":
      return faults.wrongType(TYPE_NAMES[issue.expected] ?? issue.expected);
    case "invalid_value":
      return faults.notOneOf(issue.values);
    case "invalid_union":
      return issue.options?.length ? faults.notOneOf(issue.options) : faults.NO_MATCH;
    case "invalid_key":
      return { type: "invalid_value", msg: "Invalid key." };
    case "not_multiple_of":
      return faults.notMultipleOf(issue.divisor);
    case "too_small":
    case "too_big":
      return boundFault(issue, code === "too_small");
    case "invalid_format":
      return formatFault(issue);
    default:
      return faults.INVALID;
  }
}

function boundFault({ origin, input, exact, inclusive = true, minimum, maximum }: ZodIssue, isLow: boolean) {
  const limit = isLow ? minimum : maximum;
  const rule = isLow ? "at least" : "at most";
  if (origin === "string" || origin === "array") return faults.wrongLength(exact ? "exactly" : rule, limit, input);
  const strictRule = isLow ? "more than" : "less than";
  return faults.outOfRange(inclusive ? rule : strictRule, origin === "date" ? new Date(Number(limit)) : limit);
}

function formatFault({ format, pattern, prefix, suffix, includes }: ZodIssue): faults.Fault {
  if (format === "regex") return { type: "invalid_format", msg: `Must match ${pattern}.` };
  if (format === "starts_with") return faults.wrongText("start with", prefix);
  if (format === "ends_with") return faults.wrongText("end with", suffix);
  if (format === "includes") return faults.wrongText("include", includes);
  return faults.wrongFormat(FORMATS[format] ?? format);
}
