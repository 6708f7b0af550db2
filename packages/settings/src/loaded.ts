import { isDeepStrictEqual } from "node:util";
import type { Declarations } from "./declarations.ts";

/** What loading leaves on an instance. */
export interface Loaded {
  declarations: Declarations;
  /** The framework's settings that nothing set. */
  readonly defaulted: Set<string>;
}

const LOADED = Symbol.for("iolite.settings.loaded");

export function loadedOf(settings: object): Loaded | undefined {
  return Reflect.get(settings, LOADED);
}

export function markLoaded(settings: object, loaded: Loaded | undefined): void {
  Object.defineProperty(settings, LOADED, { value: loaded, configurable: true });
}

/** Whether the class, the environment or later code gave this setting a value. */
export function isProvided(settings: object, key: string): boolean {
  const loaded = loadedOf(settings);
  if (!loaded?.defaulted.has(key)) return key in settings;
  return !isDeepStrictEqual(Reflect.get(settings, key), loaded.declarations.get(key)?.default);
}

/** Sets an own property, also over a getter. */
export function putValue(settings: object, key: string, value: unknown, enumerable = true): void {
  Object.defineProperty(settings, key, { value, enumerable, writable: true, configurable: true });
}
