import { andThen, type StandardIssue } from "@iolite/types";
import { INVALID, MAX_ISSUES, MISSING, toIssue } from "../issues.ts";
import type { Adapter } from "./adapter.ts";

/** Any other Standard Schema. It validates, and nothing is known of its structure. */
export const standardAdapter: Adapter = {
  shape: (schema) => ({ kind: "opaque", vendor: schema["~standard"].vendor, source: schema }),
  copy: (schema) => Object.create(schema, { "~standard": { value: schema["~standard"] } }),
  validator: (schema) => (value) =>
    andThen(schema["~standard"].validate(value), (result) =>
      result.issues
        ? { issues: result.issues.slice(0, MAX_ISSUES).map((issue) => translate(issue, value)) }
        : { value: result.value },
    ),
};

function translate({ path = [], message }: StandardIssue, root: unknown) {
  const keys = path.map((step) => (typeof step === "object" ? step.key : step));
  const sent = keys.reduce((value: unknown, key) => Object(value)[key], root);
  if (sent === undefined) return toIssue(keys, MISSING);
  // An unknown library's own messages cannot be told from a user's, so any that quotes the value is replaced.
  return toIssue(keys, INVALID, quotes(message, sent) ? undefined : message);
}

function quotes(message: string, sent: unknown): boolean {
  const values = new Set([sent]);
  for (const value of values) {
    if (typeof value === "object" && value !== null) for (const item of Object.values(value)) values.add(item);
    else if (value !== "" && message.includes(String(value))) return true;
  }
  return false;
}
