import { type Inputs, type InputValues, IoliteError } from "@iolite/types";
import { type Dependency, dependency, type NoInputs, type WireFor } from "./dependency.ts";
import { type DependencyOptions, invalid } from "./recipe.ts";

type Product<Maker> = Maker extends new (
  ...args: never[]
) => infer Instance
  ? Instance
  : Maker extends (...args: never[]) => infer Result
    ? Awaited<Result>
    : never;

type MakerNames<Module> = {
  [Name in keyof Module]: [Product<Module[Name]>] extends [never] ? never : Name;
}[keyof Module];

type Make = (...args: unknown[]) => unknown;

/** A dependency on an instance of a class. The constructor is given the `inputs`, if there are any, as one object. */
export function factory<Instance, I extends Inputs = NoInputs>(
  constructs: new (inputs: NoInfer<keyof I extends never ? undefined : InputValues<I>>) => Instance,
  options?: DependencyOptions<NoInfer<Instance>, I>,
): Dependency<Instance, WireFor<I>>;
/**
 * A dependency on a class or function whose module is imported when the value is first needed.
 *
 * @example
 * const users = factory(() => import("./daos.ts"), "UserDao");
 */
export function factory<Module, Name extends MakerNames<Module> & string, I extends Inputs = NoInputs>(
  load: () => Promise<Module>,
  name: Name,
  options?: DependencyOptions<Product<Module[Name]>, I>,
): Dependency<Product<Module[Name]>, WireFor<I>>;
export function factory(source: unknown, second?: string | object, third?: object): Dependency<unknown, unknown> {
  const isLazy = typeof second === "string";
  if (typeof source !== "function" || !(isLazy || source.prototype)) {
    throw invalid(
      "factory() was given neither a class nor an import with an export's name.",
      'Write factory(UserDao) or factory(() => import("./daos.ts"), "UserDao"). For a function, use dependency().',
    );
  }
  const options: DependencyOptions<unknown> = (isLazy ? third : second) ?? {};
  const make: Make = isLazy ? importing(() => source(), second) : (...args) => Reflect.construct(source, args);
  // With no inputs there is no argument, so a constructor's own defaults apply.
  const create = Object.keys(options.inputs ?? {}).length > 0 ? make : () => make();
  return dependency(isLazy ? second : source.name || "anonymous class", options, create);
}

/** Waits for the import only until it has succeeded once. */
function importing(load: () => Promise<Record<string, unknown>>, name: string): Make {
  let make: Make | undefined;
  const importAndMake = async (args: unknown[]) => {
    make = makerOf((await load())[name], name);
    return make(...args);
  };
  return (...args) => (make ? make(...args) : importAndMake(args));
}

function makerOf(exported: unknown, name: string): Make {
  if (typeof exported !== "function") {
    throw new IoliteError("IOLITE_FACTORY_EXPORT_MISSING", `The module exports no class or function "${name}".`, {
      hint: 'Give factory() the name of an export, or "default".',
    });
  }
  // A class differs from a plain function in that its prototype cannot be replaced.
  const isClass = Object.getOwnPropertyDescriptor(exported, "prototype")?.writable === false;
  return isClass ? (...args) => Reflect.construct(exported, args) : (...args) => exported(...args);
}
