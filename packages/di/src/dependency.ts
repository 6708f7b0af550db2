import {
  assertKnownOptions,
  type Input,
  type InputReader,
  type Inputs,
  type InputValues,
  type WireOf,
} from "@iolite/types";
import { planAppScoped } from "./plan-app-scoped.ts";
import {
  assertScope,
  createRecipe,
  DEFINITION,
  type Definition,
  type DependencyOptions,
  type DependencyScope,
  invalid,
  recipeAt,
} from "./recipe.ts";

/** An input whose value comes from a factory, which any level can replace with `provide`. */
export interface Dependency<Value = unknown, Wire = never> extends Input<Value, Wire> {
  readonly name: string;
  readonly [DEFINITION]: Definition;
}

export type NoInputs = Record<never, never>;

/** What a caller sends for these inputs. One that asks for nothing adds nothing. */
export type WireFor<I> = Exclude<WireOf<I>, undefined>;

/**
 * TypeScript types callbacks from left to right, so it reaches `commit` and `dispose` before a factory that takes
 * inputs has told it the value's type. Their parameter is then left unchecked, unless it is annotated.
 */
// biome-ignore lint/suspicious/noExplicitAny: `unknown` would refuse every use of the parameter.
type IfInferred<Made> = unknown extends Made ? any : Awaited<Made>;

/** Declares a dependency with no factory of its own: a level must `provide` it. */
export function dependency<Value>(name: string): Dependency<Value>;
/** Declares a dependency that is made once per request. */
export function dependency<Made>(name: string, create: () => Made | PromiseLike<Made>): Dependency<Made>;
/** Declares a dependency with no factory of its own, and the scope that its providers have. */
export function dependency<Value>(name: string, options: { readonly scope?: DependencyScope }): Dependency<Value>;
/**
 * Declares a dependency with inputs, a scope or clean-up.
 *
 * @example
 * const pool = dependency("pool", { scope: "app", dispose: (pool) => pool.end() }, () => connect());
 */
export function dependency<Made, I extends Inputs = NoInputs, Held = IfInferred<Made>>(
  name: string,
  options: DependencyOptions<Held, I>,
  create: ((inputs: InputValues<I>) => Made | PromiseLike<Made>) & NoInfer<(inputs: never) => Held | PromiseLike<Held>>,
): Dependency<Made, WireFor<I>>;
export function dependency(name: string, second: object = {}, third?: unknown): Dependency<unknown, unknown> {
  if (typeof name !== "string" || name === "") {
    throw invalid("A dependency has no name.", 'Give the name first: dependency("pool", () => …).');
  }
  const owner = `The dependency "${name}"`;
  const [options, create] = typeof second === "object" && second !== null ? [second, third] : [{}, second];
  if (create !== undefined) {
    const recipe = createRecipe(owner, options, create, "request");
    return define(name, { scope: recipe.scope, recipe });
  }
  assertKnownOptions(options, ["scope"], `${owner}, which has no factory,`);
  const { scope = "request" }: DependencyOptions<unknown> = options;
  assertScope(owner, scope);
  return define(name, { scope, recipe: undefined });
}

function define(name: string, definition: Definition): Dependency {
  const self: Dependency = {
    name,
    phase: "dependency",
    standalone: true,
    [DEFINITION]: definition,
    children(site) {
      const recipe = recipeAt(site, self);
      // An app-scoped value reads its own inputs, once. A request pays nothing for them.
      return recipe.scope === "app" ? {} : recipe.inputs;
    },
    plan(site): InputReader<unknown> {
      const recipe = recipeAt(site, self);
      return recipe.scope === "app" ? planAppScoped(self, site) : recipe.read;
    },
  };
  return Object.freeze(self);
}
