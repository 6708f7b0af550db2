import { loadEnv } from "@iolite/env-loader/internal";
import { assertKnownOptions, IoliteError, isPromise } from "@iolite/types";
import {
  type BaseSettings,
  isSettings,
  isSettingsClass,
  type SettingsClass,
  type SettingsEnv,
  type SettingValues,
} from "./base-settings.ts";
import { copySettings } from "./copy-settings.ts";
import { type Declarations, declarationsOf, getterOf } from "./declarations.ts";
import { loadedOf, markLoaded, putValue } from "./loaded.ts";
import { copyData } from "./plain-data.ts";
import { declarationIn } from "./setting.ts";
import { checkValue, readVariable, variableOf } from "./setting-value.ts";
import { SettingsError, type SettingsProblem } from "./settings-error.ts";

/** Each option replaces the one of the same name in the class's static `env`. */
export interface LoadOptions<S = BaseSettings> extends SettingsEnv {
  /** Values by the settings' own names. They beat the environment. */
  readonly overrides?: Partial<SettingValues<S>>;
}

const ENV_OPTIONS = [
  "envFile",
  "yamlFile",
  "initial",
  "processEnv",
  "prefix",
  "ignoreCase",
  "strict",
  "expand",
  "onWarning",
] satisfies (keyof SettingsEnv)[];

/**
 * Makes settings from a class, or completes an instance of one: reads the variables, reports every wrong or missing
 * setting in one error, and runs `postInit`. An instance that is already loaded is not read again.
 */
export function loadSettings<S extends BaseSettings>(source: SettingsClass<S> | S, options: LoadOptions<S> = {}): S {
  assertKnownOptions(options, [...ENV_OPTIONS, "overrides"], "loadSettings()");
  if (!isSettingsClass(source) && !isSettings(source)) {
    throw new IoliteError("IOLITE_SETTINGS_TYPE", "loadSettings() was given something that is not settings.", {
      hint: "Give a subclass of BaseSettings, or an instance of one.",
    });
  }
  const { overrides = {}, ...sources } = options;
  const settings = typeof source === "function" ? new source() : source;
  const loaded = loadedOf(settings);
  const declarations = loaded?.declarations ?? declarationsOf(settings);
  const unknown = Object.keys(overrides).filter((key) => !declarations.has(key));
  const problems = unknown.map((setting) => ({ setting, source: "the overrides", message: "No such setting." }));

  if (!loaded) {
    const classSources: SettingsEnv = Reflect.get(settings.constructor, "env");
    assertKnownOptions(classSources, ENV_OPTIONS, `${settings.constructor.name}.env`);
    fill(settings, declarations, { ...classSources, ...sources }, overrides, problems);
    finish(settings, declarations);
    return settings;
  }
  if (problems.length > 0) throw new SettingsError(settings.constructor.name, problems);
  return Object.keys(overrides).length > 0 ? copySettings(settings, overrides) : settings;
}

/** Gives every field its value, or changes nothing and throws. */
function fill(
  settings: BaseSettings,
  declarations: Declarations,
  { prefix, ...sources }: SettingsEnv,
  overrides: object,
  problems: SettingsProblem[],
): void {
  const env = loadEnv({ ...sources, processEnvWins: true });
  const values = new Map<string, unknown>();
  const defaulted = new Set<string>();

  for (const [key, declaration] of declarations) {
    const isOverridden = Object.hasOwn(overrides, key);
    if (!isOverridden && getterOf(settings, key)) continue;
    const variable = isOverridden ? undefined : variableOf(key, declaration, prefix);
    const read = variable === undefined ? undefined : readVariable(env, variable, declaration);

    const written: unknown = Reflect.get(isOverridden ? overrides : settings, key);
    const isDefault = !isOverridden && written === undefined && declaration.prefix !== undefined;
    const inCode = isDefault || declarationIn(written) ? copyData(declaration.default) : written;
    const outcome = read ?? checkValue(inCode, declaration);
    if ("value" in outcome) {
      values.set(key, outcome.value);
      if (isDefault && !read) defaulted.add(key);
      continue;
    }
    const place = isOverridden ? "the overrides" : "the class";
    const where =
      read && variable
        ? { variable, source: env.sourceOf(variable) }
        : inCode === undefined
          ? { variable }
          : { source: place };
    problems.push(...outcome.problems.map((message) => ({ setting: key, ...where, message })));
  }

  if (problems.length > 0) throw new SettingsError(settings.constructor.name, problems);
  for (const [key, value] of values) putValue(settings, key, value);
  markLoaded(settings, { declarations, defaulted });
}

function finish(settings: BaseSettings, declarations: Declarations): void {
  for (const [key, { once }] of declarations) {
    const compute = once && getterOf(settings, key);
    if (!compute) continue;
    let made: { value: unknown } | undefined;
    const get = () => {
      made ??= { value: compute.call(settings) };
      return made.value;
    };
    Object.defineProperty(settings, key, { get, configurable: true });
  }
  try {
    const result: unknown = settings.postInit();
    if (!isPromise(result)) return;
    result.then(undefined, () => {});
    throw new IoliteError("IOLITE_SETTINGS_ASYNC", `${settings.constructor.name}.postInit() is asynchronous.`, {
      hint: "Settings load synchronously. Move the work to a start-up hook.",
    });
  } catch (error) {
    // Otherwise a second attempt would find the instance loaded, and pass.
    markLoaded(settings, undefined);
    throw error;
  }
}
