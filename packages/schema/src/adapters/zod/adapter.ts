import { andThen } from "@iolite/types";
import { MAX_ISSUES, type ValidationResult } from "../../issues.ts";
import { findShape } from "../../shape/branches.ts";
import type { Adapter } from "../adapter.ts";
import { isLarge } from "../large-value.ts";
import { impatient } from "./impatient.ts";
import { type Payload, type ZodSchema, zodGlobals } from "./internals.ts";
import { translateIssue } from "./issues.ts";
import { readShape } from "./shape.ts";

export const zodAdapter: Adapter<ZodSchema> = {
  shape: readShape,
  copy: (schema) => schema.clone(),
  name(schema) {
    const id = zodGlobals.__zod_globalRegistry?.get(schema)?.id;
    return typeof id === "string" ? id.replace(/[^\w.-]/g, "_") : undefined;
  },
  validator(schema, shape) {
    // Zod's Standard Schema entry tries a synchronous run and starts over on meeting a promise, which calls a user's
    // function twice and leaves its first rejection unhandled. A run that merely allows promises does neither.
    const async = findShape(shape(), (each) => each.callsBack) !== undefined;
    return (value) => {
      const abortEarly = isLarge(value);
      const { _zod: zod } = abortEarly ? impatient(schema) : schema;
      return andThen(zod.run({ value, issues: [] }, { async, abortEarly }), toResult);
    };
  },
};

function toResult({ value, issues }: Payload): ValidationResult<unknown> {
  if (issues.length === 0) return { value };
  return { issues: issues.slice(0, MAX_ISSUES).flatMap(translateIssue).slice(0, MAX_ISSUES) };
}
