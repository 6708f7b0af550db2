import { IoliteError } from "@iolite/types";
import { type Declaration, declarationIn } from "./setting.ts";

/** Each setting of a class by name, the base classes' first. */
export type Declarations = ReadonlyMap<string, Declaration>;

/** Marks the prototype of `BaseSettings`, in a way that another copy of this package recognises. */
export const BRAND = Symbol.for("iolite.BaseSettings");
const BUILT_IN = Symbol.for("iolite.settings.builtIn");
const METHODS = ["postInit", "export", "entries", "toJSON"];

const byPrototype = new WeakMap<object, Declarations>();
/** The names seen so far, by the framework class's declarations that their classes build on, if any. */
const seenNames = new Map<unknown, Set<string>>();

/**
 * Gives a library's settings class its settings, which the class declares by an interface of the same name. Real
 * fields would hide the getters of its users' subclasses. Their variables start with `prefix`.
 */
export function declareSettings<S extends object>(
  settingsClass: abstract new () => S,
  prefix: string,
  declarations: { readonly [Key in keyof S]?: Declaration },
): void {
  const all = Object.entries<Declaration | undefined>(declarations);
  const value = new Map(all.map(([key, each]) => [key, { ...each, example: each?.default, prefix }]));
  Object.defineProperty(settingsClass.prototype, BUILT_IN, { value });
}

/** What a newly made instance and all its base classes declare. */
export function declarationsOf(instance: object): Declarations {
  const prototype: object = Object.getPrototypeOf(instance);
  const { name: owner } = prototype.constructor;
  const declarations = new Map(declarationsOfBase(Object.getPrototypeOf(prototype)));
  const builtIn: Declarations = Object.hasOwn(prototype, BUILT_IN) ? Reflect.get(prototype, BUILT_IN) : new Map();
  for (const [key, declaration] of builtIn) declarations.set(key, declaration);

  for (const [key, { get }] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
    if (!get) continue;
    if (Object.hasOwn(instance, key)) {
      throw new IoliteError("IOLITE_SETTINGS_GETTER_HIDDEN", `The getter ${owner}.${key} would never run.`, {
        hint: "A base class has a field of that name, which hides it. Make both getters, or both fields.",
      });
    }
    if (!declarations.has(key)) declarations.set(key, {});
  }

  for (const [key, value] of Object.entries(instance)) {
    const before = declarations.get(key);
    const own = declarationIn(value);
    const example = own ? own.default : value;
    const isBlank = example === undefined || example === null || (Array.isArray(example) && example.length === 0);
    declarations.set(key, { ...before, ...own, example: isBlank ? (before?.example ?? example) : example });
  }

  const family: unknown = Reflect.get(prototype, BUILT_IN);
  const seen = seenNames.get(family) ?? new Set();
  seenNames.set(family, seen);
  for (const key of declarations.keys()) {
    if (METHODS.includes(key)) {
      throw new IoliteError("IOLITE_SETTINGS_NAME_RESERVED", `${owner} has a setting named ${key}.`, {
        hint: `Rename it: ${METHODS.join(", ")} are methods of every settings class.`,
      });
    }
    seen.add(key);
  }
  return declarations;
}

/** A subclass's field replaces its base's without a trace, so each base class is made once to see what it declared. */
function declarationsOfBase(prototype: object): Declarations {
  if (!(BRAND in prototype)) return new Map();
  const declarations = byPrototype.get(prototype) ?? declarationsOf(Reflect.construct(prototype.constructor, []));
  byPrototype.set(prototype, declarations);
  return declarations;
}

/** Whether a class that has been loaded so far, of the family of `settings` or of none, has a setting of this name. */
export function isSettingName(settings: object, name: string): boolean {
  return [Reflect.get(settings, BUILT_IN), undefined].some((family) => seenNames.get(family)?.has(name));
}

/** The getter that computes a setting, if it is not a field. */
export function getterOf(instance: object, key: string): (() => unknown) | undefined {
  for (let owner: object | null = instance; owner; owner = Object.getPrototypeOf(owner)) {
    const descriptor = Object.getOwnPropertyDescriptor(owner, key);
    if (descriptor) return descriptor.get;
  }
  return undefined;
}
