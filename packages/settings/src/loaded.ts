import type { Declarations } from "./declarations.ts";

/** What loading leaves on an instance. */
export interface Loaded {
  declarations: Declarations;
  /** The framework's settings that nothing set, each with the default that it was given. */
  readonly defaulted: Map<string, unknown>;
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
  const defaulted = loadedOf(settings)?.defaulted;
  return defaulted?.has(key) ? Reflect.get(settings, key) !== defaulted.get(key) : key in settings;
}

/** Sets an own property, also over a getter. */
export function putValue(settings: object, key: string, value: unknown, enumerable = true): void {
  Object.defineProperty(settings, key, { value, enumerable, writable: true, configurable: true });
}
