import type { Cast, CastResult } from "@iolite/env-loader";
import { assertKnownOptions, IoliteError, type Schema, type SchemaInput } from "@iolite/types";

/** What a setting can say of itself besides its type. */
export interface SettingOptions {
  /** The whole name of its variable, or `false` for none. The default is its own name in upper snake case. */
  readonly env?: string | false;
  /** Masks its value when the settings are printed. */
  readonly secret?: boolean;
  /** Looks at the final value, wherever it came from, and says what is wrong with it, if anything. */
  readonly check?: (value: unknown) => string | undefined;
}

/** All that is known about one setting. */
export interface Declaration extends SettingOptions {
  readonly cast?: Cast;
  readonly default?: unknown;
  /** Whether it must have a value. With a schema, the schema decides. */
  readonly required?: boolean;
  /** The default whose type decides how a variable is read, when there is no cast. */
  readonly example?: unknown;
  /** Present on the framework's own settings. It goes before the variable's name, in place of the class's prefix. */
  readonly prefix?: string;
  /** A getter for it runs once, since it makes something that has state. */
  readonly once?: boolean;
}

const DECLARATION = Symbol.for("iolite.setting");

type DefaultOf<C> = C extends Schema ? SchemaInput<C> : CastResult<C>;

/**
 * Declares a field of a settings class with a schema or a cast. It is required unless it has a default or its schema
 * is optional. The field gets its value when the settings are loaded.
 *
 * @example
 * class Settings extends AppSettings { apiKey = setting(v.string(), { secret: true }); }
 */
export function setting<const C extends Cast, Default extends DefaultOf<C> | null | undefined>(
  cast: C,
  options: SettingOptions & { readonly default: Default },
): CastResult<C> | Extract<Default, null | undefined>;
export function setting<const C extends Cast>(cast: C, options?: SettingOptions): CastResult<C>;
/** Declares a field that is read by the type of its default. */
export function setting<Value>(options: SettingOptions & { readonly default: Value }): Value;
export function setting(first: Cast | Declaration, second: Declaration = {}): unknown {
  const isCast = typeof first !== "object" || "~standard" in Object(first);
  // The line above tells the overloads apart.
  const [cast, options] = isCast ? [first as Cast, second] : [undefined, first as Declaration];
  assertKnownOptions(options, ["default", "env", "secret", "check"], "setting()");
  return {
    [DECLARATION]: {
      default: undefined,
      ...options,
      ...(cast !== undefined && { cast }),
      required: !("default" in options),
    },
    [Symbol.toPrimitive]() {
      throw new IoliteError("IOLITE_SETTING_NOT_LOADED", "A setting was used before the settings were loaded.", {
        hint: "Derive one setting from another in a getter or in postInit(), and make settings with loadSettings().",
      });
    },
  };
}

/** The declaration that a field holds until it is loaded, if it was made by `setting()`. */
export function declarationIn(value: unknown): Declaration | undefined {
  return typeof value === "object" && value !== null ? Reflect.get(value, DECLARATION) : undefined;
}
