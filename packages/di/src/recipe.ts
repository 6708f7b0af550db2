import {
  type AnyInput,
  andThen,
  assertKnownOptions,
  type Binding,
  type InputReader,
  type InputSite,
  type Inputs,
  IoliteError,
} from "@iolite/types";
import { missingBinding } from "./plan-errors.ts";

/** How long a value lives: for one request, job or directive, or until the app stops. */
export type DependencyScope = "request" | "app";

/** What a factory needs, how long its value lives, and how that ends. */
export interface DependencyOptions<Value, I extends Inputs = Inputs> {
  /** The default is `"request"`; in `provide`, the scope of the dependency. */
  readonly scope?: DependencyScope;
  /** Read first, and handed to the factory by key. */
  readonly inputs?: I;
  /** Runs before the response leaves, on success only. If it throws, that error is the answer. */
  readonly commit?: (value: Value) => unknown;
  /** Runs once when the scope is over. `error` is what went wrong, or `undefined`. */
  readonly dispose?: (value: Value, error: unknown) => unknown;
}

/** One way to make a dependency's value: its own, or one that a level provides. */
export interface Recipe {
  readonly scope: DependencyScope;
  readonly inputs: Inputs;
  readonly read: InputReader<unknown>;
}

// Registered symbols, so that two copies of this package know each other's values.
export const DEFINITION = Symbol.for("iolite.di.definition");
export const RECIPE = Symbol.for("iolite.di.recipe");

/** What `dependency` was told. With no `recipe`, a level has to provide one. */
export interface Definition {
  readonly scope: DependencyScope;
  readonly recipe: Recipe | undefined;
}

interface Defined extends AnyInput {
  readonly name: string;
  readonly [DEFINITION]: Definition;
}

export interface Provision extends Binding {
  readonly [RECIPE]: Recipe;
}

export function isDependency(value: unknown): value is Defined {
  return typeof value === "object" && value !== null && DEFINITION in value;
}

/** The recipe that applies at a site: the nearest `provide`, or else the dependency's own. */
export function recipeAt(site: InputSite, dependency: Defined): Recipe {
  const binding = site.bindings.find((each): each is Provision => each.target === dependency && RECIPE in each);
  const recipe = binding ? binding[RECIPE] : dependency[DEFINITION].recipe;
  if (!recipe) throw missingBinding(site, dependency.name);
  return recipe;
}

/** Checks what a caller gave, which JavaScript lets be anything. `owner` names the call in errors. */
export function createRecipe(owner: string, given: object, create: unknown, defaultScope: DependencyScope): Recipe {
  assertKnownOptions(given, ["scope", "inputs", "commit", "dispose"], owner);
  const { scope = defaultScope, inputs = {}, commit, dispose }: DependencyOptions<unknown> = given;
  assertScope(owner, scope);
  assertInputs(owner, inputs);
  if (typeof create !== "function") {
    throw invalid(`${owner} has no factory function.`, "Pass one last. For a fixed value, write () => value.");
  }
  if ([commit, dispose].some((step) => step !== undefined && typeof step !== "function")) {
    throw invalid(`${owner} has a commit or dispose that is not a function.`, "Write it as (value) => ….");
  }
  if (commit && scope === "app") {
    throw invalid(`${owner} is app-scoped, so its commit would never run.`, 'Use dispose, or scope: "request".');
  }
  if (!commit && !dispose) return { scope, inputs, read: (_scope, values) => create(values) };
  const read: InputReader<unknown> = (lifetime, values) =>
    andThen(create(values), (value) => {
      if (dispose) lifetime.onDispose((error) => dispose(value, error));
      if (commit) lifetime.onCommit(() => commit(value));
      return value;
    });
  return { scope, inputs, read };
}

export function assertScope(owner: string, scope: unknown): void {
  if (scope === "request" || scope === "app") return;
  throw invalid(`${owner} has the scope "${String(scope)}".`, 'Use "request" or "app".');
}

export function assertInputs(owner: string, inputs: Inputs): void {
  for (const [key, input] of Object.entries(inputs)) {
    if (typeof input?.plan === "function") continue;
    throw invalid(
      `${owner} lists "${key}" among its inputs, but that is not an input.`,
      "Wrap a function in dependency(). If the value is undefined, look for modules that import each other.",
    );
  }
}

export function invalid(problem: string, hint: string): IoliteError {
  return new IoliteError("IOLITE_DEPENDENCY_INVALID", problem, { hint });
}
