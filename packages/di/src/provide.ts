import type { Binding, Inputs, InputValues } from "@iolite/types";
import type { Dependency, NoInputs } from "./dependency.ts";
import {
  createRecipe,
  DEFINITION,
  type DependencyOptions,
  invalid,
  isDependency,
  type Provision,
  RECIPE,
  type Recipe,
} from "./recipe.ts";

/** Gives a dependency another factory, or the value of another dependency, for one level and all below it. */
export function provide<Value>(
  target: Dependency<Value, unknown>,
  source: NoInfer<(() => Value | PromiseLike<Value>) | Dependency<Value, unknown>>,
): Binding;
/** Gives a dependency another factory. It keeps the dependency's scope, but not its inputs, `commit` or `dispose`. */
export function provide<Value, I extends Inputs = NoInputs>(
  target: Dependency<Value, unknown>,
  options: DependencyOptions<NoInfer<Value>, I>,
  create: (inputs: InputValues<I>) => NoInfer<Value | PromiseLike<Value>>,
): Binding;
export function provide(target: Dependency<unknown, unknown>, second: object, third?: unknown): Binding {
  if (!isDependency(target)) {
    throw invalid("provide() was given something that is not a dependency.", "Wrap it in dependency() or factory().");
  }
  const owner = `provide(${target.name})`;
  const { scope } = target[DEFINITION];
  let recipe: Recipe;
  if (third !== undefined) recipe = createRecipe(owner, second, third, scope);
  else if (!isDependency(second)) recipe = createRecipe(owner, {}, second, scope);
  else recipe = { scope: second[DEFINITION].scope, inputs: { source: second }, read: (_, { source }) => source };
  const provision: Provision = { target, [RECIPE]: recipe };
  return Object.freeze(provision);
}
