import type { InspectOptions, inspect } from "node:util";
import type { EnvOptions } from "@iolite/env-loader";
import { BRAND } from "./declarations.ts";
import { loadedOf } from "./loaded.ts";
import { printable, printableAsJson } from "./printable.ts";

/** A class of settings. Its constructor takes no arguments, and may run more than once. */
export type SettingsClass<S extends BaseSettings = BaseSettings> = new () => S;

/** The settings of a class, without the methods that every class has. */
export type SettingValues<S> = { -readonly [Key in keyof S as Exclude<Key, keyof BaseSettings>]: S[Key] };

/** Where a class finds its variables. The process always beats the files. */
export type SettingsEnv = Omit<EnvOptions, "processEnvWins" | "overrides" | "flatten">;

export const INSPECT = Symbol.for("nodejs.util.inspect.custom");

/** Each field of a subclass is a setting, read from the variable of the same name in upper snake case. */
export class BaseSettings {
  /** The files to read besides the process, and a prefix for the class's own variables. */
  static env: SettingsEnv = {};

  /** Runs once, when every value is in place. Derive values, or check them against each other, here. */
  postInit(): void {}

  /** Every setting with its real value, getters and secrets included. */
  export(): SettingValues<this> {
    // The entries are this object's settings.
    return Object.fromEntries(this.entries()) as SettingValues<this>;
  }

  /** The same as `export()`, as pairs. */
  entries(): [name: string, value: unknown][] {
    const names = new Set([...(loadedOf(this)?.declarations.keys() ?? []), ...Object.keys(this)]);
    return [...names].map((name) => [name, Reflect.get(this, name)]);
  }

  /** The fields, with secrets masked. */
  toJSON(): Record<string, unknown> {
    return printableAsJson(this);
  }
}

// Added here so that they stay out of the class's type.
Object.defineProperties(BaseSettings.prototype, {
  [BRAND]: { value: true },
  [INSPECT]: {
    value(this: BaseSettings, depth: number | null, options: InspectOptions, show: typeof inspect) {
      const { name } = this.constructor;
      return depth !== null && depth < 0 ? `[${name}]` : `${name} ${show(printable(this), { ...options, depth })}`;
    },
  },
});

export function isSettings(value: unknown): value is BaseSettings {
  return typeof value === "object" && value !== null && BRAND in value;
}

export function isSettingsClass(value: unknown): value is SettingsClass {
  return typeof value === "function" && isSettings(value.prototype);
}
