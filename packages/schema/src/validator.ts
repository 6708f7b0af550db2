import { andThen, type Schema, type SchemaOutput } from "@iolite/types";
import { adapterFor } from "./adapters/adapter.ts";
import { toIssue, type Validator, wrongType } from "./issues.ts";
import { branchesOf, findShape } from "./shape/branches.ts";
import { prune } from "./shape/prune.ts";
import { shapeOf } from "./shape/read.ts";
import type { Shape } from "./shape/shape.ts";

const validators = new WeakMap<Schema, Validator>();

/**
 * Makes the function that checks values against a schema of any library. Issues have the same types and words in
 * each, and none repeats the value. Undeclared keys are dropped, unless the schema is open or strict.
 */
export function createValidator<S extends Schema>(schema: S): Validator<SchemaOutput<S>> {
  return onFirstUse(() => validatorFor(schema));
}

/**
 * Makes the function that checks a handler's result and gives a copy without undeclared fields, at any depth. Only
 * an open schema keeps them: a strict one drops them too, where a validator would refuse them.
 */
export function createResponseFilter<S extends Schema>(schema: S): Validator<SchemaOutput<S>> {
  return onFirstUse(() => {
    const validate = validatorFor(schema);
    const shape = shapeOf(schema);
    if (!findShape(shape, (each) => each.kind === "object" && each.strict)) return validate;
    return (value) => validate(prune(shape, value, "drop"));
  });
}

/** Puts off the work of planning, so that a route that is never called costs nothing at start. */
function onFirstUse(plan: () => Validator): Validator {
  let validate: Validator | undefined;
  return (value) => {
    validate ??= plan();
    return validate(value);
  };
}

function validatorFor(schema: Schema): Validator {
  let validate = validators.get(schema);
  if (!validate) {
    const adapter = adapterFor(schema);
    validate = adapter.validator(schema, () => shapeOf(schema));
    if (adapter.keepsUndeclared) validate = withPruning(schema, validate);
    if (wantsObject(shapeOf(schema))) validate = withoutArrays(validate);
    validators.set(schema, validate);
  }
  return validate;
}

function wantsObject(shape: Shape): boolean {
  const branches = branchesOf(shape).filter(({ kind }) => kind !== "literal");
  return !shape.default && branches.length > 0 && branches.every(({ kind }) => kind === "object");
}

/** Valibot and ArkType take an array for an object, so a list sent to a route that wants one item could pass as `{}`. */
function withoutArrays(validate: Validator): Validator {
  return (value) => (Array.isArray(value) ? { issues: [toIssue([], wrongType("object"))] } : validate(value));
}

function withPruning(schema: Schema, validate: Validator): Validator {
  const input = shapeOf(schema);
  const pruned: Validator = (value) => validate(prune(input, value, "keep"));
  if (!findShape(input, (each) => each.transformed)) return pruned;
  // A transformation, such as parsing JSON text, can bring in keys that the input did not show.
  const output = shapeOf(schema, "output");
  return (value) =>
    andThen(pruned(value), (result) => (result.issues ? result : { value: prune(output, result.value, "keep") }));
}
