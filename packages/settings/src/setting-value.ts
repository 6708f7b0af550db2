import type { Env } from "@iolite/env-loader";
import { type CastOutcome, castValue } from "@iolite/env-loader/internal";
import { isSchema } from "@iolite/schema";
import { readerFor } from "./read-by-example.ts";
import { checkBySchema, type Outcome, readBySchema } from "./schema-value.ts";
import type { Declaration } from "./setting.ts";

/** The variable that sets a setting: `workerCount` reads `WORKER_COUNT`, and `apiURL` reads `API_URL`. */
export function variableOf(key: string, declaration: Declaration, classPrefix = ""): string | undefined {
  const { env, cast, example, prefix = classPrefix } = declaration;
  if (env === false || (cast === undefined && !readerFor(example))) return undefined;
  const words = key.replace(/([a-z\d])([A-Z])/g, "$1_$2").replace(/([A-Z])([A-Z](?!s\b)[a-z])/g, "$1_$2");
  return env ?? prefix + words.toUpperCase();
}

/** The value that a variable gives a setting, or nothing if it leaves the setting as it is. */
export function readVariable(env: Env, variable: string, declaration: Declaration): Outcome | undefined {
  if (!env.has(variable)) return undefined;
  const { cast, example, required } = declaration;
  const typed = env.get(variable);
  // A YAML number or boolean is read as it was written, like any other variable.
  const raw = typeof typed === "object" && typed !== null ? typed : env.get(variable, { cast: "string" });
  const isBlank = typeof raw === "string" && raw.trim() === "";
  // Templates and Compose write NAME= for a variable that was left unset.
  if (isBlank && required) return undefined;
  const outcome = isSchema(cast)
    ? readBySchema(cast, raw)
    : toOutcome(cast === undefined ? readerFor(example)?.(raw) : castValue(raw, cast));
  const final = outcome && checked(outcome, declaration);
  return final && "problems" in final && isBlank ? undefined : final;
}

/** Holds a value that was written in code to the setting's schema. */
export function checkValue(value: unknown, declaration: Declaration): Outcome {
  const { cast, required } = declaration;
  if (!isSchema(cast)) return value === undefined && required ? MISSING : checked({ value }, declaration);
  if (value === undefined && !required) return { value };
  if (value === null && declaration.default === null) return { value };
  const outcome = checkBySchema(cast, value);
  return value === undefined && "problems" in outcome ? MISSING : checked(outcome, declaration);
}

const MISSING: Outcome = { problems: ["Required."] };

function checked(outcome: Outcome, { check }: Declaration): Outcome {
  const problem = "value" in outcome && outcome.value !== undefined ? check?.(outcome.value) : undefined;
  return problem ? { problems: [problem] } : outcome;
}

function toOutcome(outcome: CastOutcome | undefined): Outcome | undefined {
  return outcome && "expected" in outcome ? { problems: [`Must be ${outcome.expected}.`] } : outcome;
}
