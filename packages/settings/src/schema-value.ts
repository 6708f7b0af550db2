import { branchesOf, createTextCoercer, createValidator, shapeOf } from "@iolite/schema";
import { IoliteError, isHttpError, isPromise, type Schema } from "@iolite/types";
import { isPlainObject } from "./plain-data.ts";

/** A setting's value, or what is wrong with it. */
export type Outcome = { readonly value: unknown } | { readonly problems: readonly string[] };

/** Turns a variable into what the schema wants, and checks it. */
export function readBySchema(schema: Schema, raw: unknown): Outcome {
  // Nothing can be known about another library's schema, so it gets the text as it is.
  const isOpaque = branchesOf(shapeOf(schema)).some(({ kind }) => kind === "opaque");
  try {
    return validate(schema, isOpaque ? raw : createTextCoercer(schema, { owner: "A setting", separator: "," })(raw));
  } catch (error) {
    if (isHttpError(error)) return { problems: ["Nested too deeply."] };
    throw error;
  }
}

/** Checks a value that was written in code. */
export function checkBySchema(schema: Schema, value: unknown): Outcome {
  // A subclass has to write what the schema gives, such as a URL, and the schema would refuse that as its input.
  const kind = kindOf(value);
  const has = (side: "input" | "output") =>
    branchesOf(shapeOf(schema, side)).some((branch) => branch.kind === kind || branch.kind === "unknown");
  const outcome = validate(schema, value);
  return "problems" in outcome && value !== undefined && !has("input") && has("output") ? { value } : outcome;
}

function validate(schema: Schema, value: unknown): Outcome {
  let result: ReturnType<ReturnType<typeof createValidator>>;
  try {
    result = createValidator(schema)(value);
  } catch {
    // The error of a transformation such as new URL() holds the value.
    return { problems: ["Its schema threw an error."] };
  }
  if (isPromise(result)) {
    result.then(undefined, () => {});
    throw new IoliteError("IOLITE_SETTINGS_ASYNC", "The schema of a setting is asynchronous.", {
      hint: "Settings load synchronously. Move the check to a start-up hook.",
    });
  }
  if (!result.issues) return result;
  return { problems: result.issues.map(({ loc, msg }) => (loc.length > 0 ? `At ${loc.join(".")}: ${msg}` : msg)) };
}

function kindOf(value: unknown): string {
  if (Array.isArray(value)) return "list";
  if (value instanceof Date) return "date";
  return typeof value === "object" && !isPlainObject(value) ? "instance" : typeof value;
}
