import { createValidator, type ValidationResult } from "@iolite/schema";
import { isPromise, type MaybePromise, type Schema, type SchemaOutput, ValidationError } from "@iolite/types";

/** Makes the function that gives a value as its schema does, or throws the 422 with its issues placed under `loc`. */
export function createCheck<S extends Schema>(
  schema: S,
  loc: readonly string[],
): (value: unknown) => MaybePromise<SchemaOutput<S>> {
  const validate = createValidator(schema);
  function unwrap(result: ValidationResult<SchemaOutput<S>>): SchemaOutput<S> {
    if (!result.issues) return result.value;
    throw new ValidationError(result.issues.map((issue) => ({ ...issue, loc: [...loc, ...issue.loc] })));
  }
  return (value) => {
    const result = validate(value);
    return isPromise(result) ? result.then(unwrap) : unwrap(result);
  };
}
