import type { MaybePromise, ValidationIssue } from "@iolite/types";

export type ValidationResult<Out> =
  { readonly value: Out; readonly issues?: undefined } | { readonly issues: ValidationIssue[] };

/** Checks a value. It answers at once unless the schema is asynchronous. */
export type Validator<Out = unknown> = (value: unknown) => MaybePromise<ValidationResult<Out>>;

/** An issue without its place. Each is worded from the schema alone, so none can repeat what was sent. */
export type Fault = Omit<ValidationIssue, "loc">;

/** More would only make the answer to a bad request larger than the request. */
export const MAX_ISSUES = 100;

export const MISSING: Fault = { type: "missing", msg: "Required." };
export const UNKNOWN_KEY: Fault = { type: "unknown_key", msg: "Unknown field." };
export const NO_MATCH: Fault = { type: "invalid_type", msg: "Matches none of the allowed forms." };
export const INVALID: Fault = { type: "custom", msg: "Invalid value." };

const TYPES: Readonly<Record<string, string>> = {
  string: "a string",
  number: "a number",
  integer: "an integer",
  boolean: "a boolean",
  bigint: "an integer as a string of digits",
  date: "a date in ISO 8601 form, such as 2026-01-31 or 2026-01-31T10:00:00Z",
  array: "an array",
  object: "an object",
  null: "null",
};

const FORMATS: Readonly<Record<string, string>> = {
  email: "an email address",
  uri: "a URL",
  uuid: "a UUID",
  date: "a date in ISO 8601 form, such as 2026-01-31",
  "date-time": "a date and time in ISO 8601 form, such as 2026-01-31T10:00:00Z",
};

export function wrongType(...expected: string[]): Fault {
  return { type: "invalid_type", msg: `Expected ${expected.map((type) => TYPES[type] ?? type).join(" or ")}.` };
}

export function wrongFormat(format: string): Fault {
  return { type: "invalid_format", msg: `Expected ${FORMATS[format] ?? `the format ${format}`}.` };
}

export function wrongText(rule: "match" | "start with" | "end with" | "include", part: unknown): Fault {
  return { type: "invalid_format", msg: `Must ${rule} ${show(part)}.` };
}

export function notOneOf(values: readonly unknown[]): Fault {
  return {
    type: "invalid_value",
    msg: `Expected ${values.length > 1 ? "one of " : ""}${values.map(show).join(", ")}.`,
  };
}

export function notMultipleOf(divisor: unknown): Fault {
  return { type: "not_multiple_of", msg: `Must be a multiple of ${show(divisor)}.` };
}

export function outOfRange(rule: "at least" | "more than" | "at most" | "less than", limit: unknown): Fault {
  return {
    type: rule === "at least" || rule === "more than" ? "too_small" : "too_big",
    msg: `Must be ${rule} ${show(limit)}.`,
  };
}

export function wrongLength(rule: "at least" | "at most" | "exactly", limit: unknown, sent: unknown): Fault {
  const length = typeof sent === "string" || Array.isArray(sent) ? sent.length : 0;
  const short = rule === "at least" || (rule === "exactly" && length < Number(limit));
  const unit = `${typeof sent === "string" ? "character" : "item"}${limit === 1 ? "" : "s"}`;
  return { type: short ? "too_small" : "too_big", msg: `Must have ${rule} ${limit} ${unit}.` };
}

/** Places a fault. `custom` is the message that the schema's author wrote, if there is one. */
export function toIssue(path: Iterable<unknown>, fault: Fault, custom?: string): ValidationIssue {
  const loc = Array.from(path, (key) => (typeof key === "number" ? key : String(key)));
  return { loc, type: fault.type, msg: custom ?? fault.msg };
}

function show(value: unknown): string {
  if (value instanceof Date) return value.toJSON();
  return typeof value === "string" ? JSON.stringify(value) : String(value);
}
