import { andThen, type MaybePromise } from "@iolite/types";
import { MAX_ISSUES, type ValidationResult, type Validator } from "../../issues.ts";
import type { Adapter } from "../adapter.ts";
import { isLarge } from "../large-value.ts";
import { compile, REJECTED } from "./compile.ts";
import type { Dataset, ValibotSchema } from "./internals.ts";
import { translateIssue } from "./issues.ts";
import { readShape } from "./shape.ts";

export const valibotAdapter: Adapter<ValibotSchema> = {
  shape: readShape,
  copy: (schema) => ({ ...schema }),
  validator(schema) {
    const plain: Validator = (value) => andThen(run(schema, value), toResult);
    const fast = compile(schema);
    if (!fast) return plain;
    return (input) => {
      const value = fast(input);
      return value === REJECTED ? plain(input) : { value };
    };
  },
};

function run(schema: ValibotSchema, value: unknown): MaybePromise<Dataset> {
  if (isLarge(value)) return schema["~run"]({ value }, { abortEarly: true });
  // This way in applies the user's global configuration, and answers with the same dataset.
  return schema["~standard"].validate(value) as MaybePromise<Dataset>;
}

function toResult({ value, issues }: Dataset): ValidationResult<unknown> {
  return issues ? { issues: issues.slice(0, MAX_ISSUES).map(translateIssue) } : { value };
}
