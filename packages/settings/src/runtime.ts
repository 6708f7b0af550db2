import { AsyncLocalStorage } from "node:async_hooks";
import { andThen, IoliteError, type MaybePromise } from "@iolite/types";
import { type BaseSettings, isSettingsClass, type SettingsClass, type SettingValues } from "./base-settings.ts";
import { copySettings } from "./copy-settings.ts";
import { isSettingName } from "./declarations.ts";
import { forwardedBy, forwarder } from "./forwarder.ts";
import { loadSettings } from "./load-settings.ts";
import { importByPath } from "./module-path.ts";
import { isPlainObject } from "./plain-data.ts";
import { loadSource, type SettingsSource } from "./source.ts";

/** Values by name. The framework's are typed; those of your own class are checked when they are applied. */
export type SettingsOverrides<S> = Partial<SettingValues<S>> & Readonly<Record<string, unknown>>;

/** What a scope changes: some values, the whole settings, or both. `null` keeps the settings that are active. */
type Change<S extends BaseSettings> =
  | [overrides: SettingsOverrides<S>]
  | [source: SettingsSource<S>]
  | [source: SettingsSource<S> | null | undefined, overrides: SettingsOverrides<S>];

interface Scope<S> {
  readonly parent: Scope<S> | undefined;
  /** Stands in for the process's settings. */
  readonly replacement: S | undefined;
  readonly overrides: object;
  readonly copies: WeakMap<BaseSettings, BaseSettings>;
}

/** Keeps the active settings of one family, such as the apps' or the ORM's: lazy loading, replacing, and scopes. */
export class SettingsRuntime<S extends BaseSettings> {
  /** Forwards to the active settings, which are loaded at its first use. */
  readonly settings: S & Record<string, unknown>;
  readonly #base: SettingsClass<S>;
  readonly #variable: string;
  readonly #standIn: (() => S | undefined) | undefined;
  #chosen: S | undefined;
  #defaults: S | undefined;
  #isLoading = false;
  /** Made by the first scope, so that a program without one never pays for async context. */
  #scopes: AsyncLocalStorage<Scope<S>> | undefined;

  /** `variable` holds the path of the settings. `standIn` is asked before falling back on the defaults of `base`. */
  constructor(base: SettingsClass<S>, variable: string, standIn?: () => S | undefined) {
    this.#base = base;
    this.#variable = variable;
    this.#standIn = standIn;
    // The class of the active settings may be any subclass.
    this.settings = forwarder(() => this.current()) as S & Record<string, unknown>;
  }

  /** The active settings themselves, in this scope. */
  current(): S {
    return this.inScope(this.chosen() ?? this.#standIn?.() ?? this.defaults());
  }

  /** The settings that a scope, `configure` or the variable chose, without the scope's overrides. */
  chosen(): S | undefined {
    const replacement = this.#scopes?.getStore()?.replacement;
    if (replacement) return replacement;
    if (this.#chosen || this.#defaults) return this.#chosen;
    this.reload();
    return this.#chosen;
  }

  /** The base class's own settings. */
  defaults(): S {
    this.#defaults ??= loadSettings(this.#base);
    return this.#defaults;
  }

  /** Any settings as the present scope sees them. */
  inScope<Own extends BaseSettings>(settings: Own): Own {
    return viewOf(settings, this.#scopes?.getStore());
  }

  /** Imports the module that the variable names, which unlike a lazy read allows it a top-level `await`. */
  ready(): MaybePromise<unknown> {
    const path = process.env[this.#variable]?.trim();
    const isSettled = this.#chosen ?? this.#defaults ?? this.#scopes?.getStore()?.replacement;
    return path && !isSettled ? importByPath(path, this.#variable) : undefined;
  }

  /** Loads settings of this family. `what` names the source in errors. */
  load(source: SettingsSource<S>, what: string, overrides?: object): S {
    // A forwarder that became its own target would never end. It forwards to settings of this family or is refused.
    const real = typeof source === "object" ? ((forwardedBy(source)?.() as S | undefined) ?? source) : source;
    return loadSource(real, this.#base, what, overrides);
  }

  readonly configure = <Own extends S>(source: SettingsSource<Own>, overrides?: SettingsOverrides<S>): Own => {
    this.#chosen = this.load(source, "The settings argument", overrides);
    // It was made from `source`.
    return this.#chosen as Own;
  };

  readonly reload = (): S => {
    const path = process.env[this.#variable]?.trim();
    if (this.#isLoading) {
      throw new IoliteError("IOLITE_SETTINGS_TOO_EARLY", "The settings were read while they were being loaded.", {
        hint: "In the class, use `this`. In a module that it imports, read settings inside a function.",
      });
    }
    this.#isLoading = true;
    try {
      const loaded = this.load(path || this.#base, this.#variable);
      this.#chosen = path ? loaded : undefined;
      this.#defaults = path ? undefined : loaded;
      return loaded;
    } finally {
      this.#isLoading = false;
    }
  };

  readonly with = <Result>(...args: [...Change<S>, run: () => Result]): Result => {
    const { source, overrides, run } = splitArguments<S>(args);
    const parent = source ? undefined : this.#scopes?.getStore();
    const replacement = source ? this.load(source, "The settings argument", overrides) : parent?.replacement;
    this.#scopes ??= new AsyncLocalStorage();
    const scope = { parent, replacement, overrides, copies: new WeakMap() };
    // Loading has applied the overrides, and postInit() has had the last word on them.
    if (source && replacement) scope.copies.set(replacement, copySettings(replacement));
    // Wrong overrides are refused before the function runs.
    const active = this.#scopes.run(scope, () => this.current());
    const result = this.#scopes.run(scope, () => run());
    // The class that declares a name may be loaded only inside the scope, by an app that starts there.
    const unseen = () => Object.keys(overrides).filter((name) => !isSettingName(active, name));
    if (unseen().length === 0) return result as Result;
    return andThen(result, (value) => {
      if (unseen().length === 0) return value;
      throw new IoliteError("IOLITE_SETTING_UNKNOWN", `No settings class has ${unseen().join(", ")} to override.`, {
        hint: "Use the name of the field, not of its variable.",
      });
    }) as Result;
  };

  readonly override = <Args extends unknown[], Result>(
    ...args: [...Change<S>, wrapped: (...args: Args) => Result]
  ): ((...args: Args) => Result) => {
    const { source, overrides, run } = splitArguments<S>(args);
    const scoped = this.with;
    function wrapper(this: unknown, ...given: Args): Result {
      return scoped(source, overrides, () => run.apply(this, given) as Result);
    }
    // Test runners choose a callback by the function's length, and fixtures by its text.
    return Object.defineProperties(wrapper, {
      length: { value: run.length },
      name: { value: run.name },
      toString: { value: () => run.toString() },
    });
  };
}

function viewOf<Own extends BaseSettings>(settings: Own, scope: Scope<unknown> | undefined): Own {
  if (!scope) return settings;
  // Each copy is stored under its original, whose class it has.
  const known = scope.copies.get(settings) as Own | undefined;
  const copy = known ?? copySettings(viewOf(settings, scope.parent), scope.overrides);
  if (!known) scope.copies.set(settings, copy);
  return copy;
}

function splitArguments<S extends BaseSettings>(args: readonly unknown[]) {
  const run = args.at(-1);
  const [source, overrides = {}] = args.length === 2 && isPlainObject(args[0]) ? [null, args[0]] : args.slice(0, -1);
  if (typeof run !== "function" || isSettingsClass(run) || !isPlainObject(overrides)) {
    throw new IoliteError("IOLITE_SETTINGS_TYPE", "A settings scope was given the wrong arguments.", {
      hint: "Give (overrides, fn), (settings, fn) or (settings, overrides, fn).",
    });
  }
  // The source is checked when it is loaded.
  return { source: source as SettingsSource<S> | null, overrides: overrides as SettingsOverrides<S>, run };
}
