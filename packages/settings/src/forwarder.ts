import { INSPECT } from "./base-settings.ts";
import { getterOf } from "./declarations.ts";

const targets = new WeakMap<object, () => object>();

/** An object that stands for whatever `current` gives at the moment of each use. */
export function forwarder<S extends object>(current: () => S): S {
  // Node prints a proxy's target without going through its traps.
  const proxy = new Proxy({ [INSPECT]: () => current() } as object as S, {
    get(_, key) {
      const target = current();
      const value: unknown = Reflect.get(target, key);
      if (typeof value !== "function" || Object.hasOwn(target, key) || typeof key !== "string") return value;
      // A method needs the real object as `this` to reach private fields.
      return key === "constructor" || getterOf(target, key) ? value : value.bind(target);
    },
    set: (_, key, value) => Reflect.set(current(), key, value),
    has: (_, key) => key in current(),
    ownKeys: () => Reflect.ownKeys(current()),
    getOwnPropertyDescriptor: (_, key) => Reflect.getOwnPropertyDescriptor(current(), key),
    defineProperty: (_, key, descriptor) => Reflect.defineProperty(current(), key, descriptor),
    deleteProperty: (_, key) => Reflect.deleteProperty(current(), key),
    getPrototypeOf: () => Object.getPrototypeOf(current()),
    preventExtensions: () => false,
  });
  targets.set(proxy, current);
  return proxy;
}

/** The function behind a forwarder, if the value is one. */
export function forwardedBy(value: object): (() => object) | undefined {
  return targets.get(value);
}
