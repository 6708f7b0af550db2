import { IoliteError } from "@iolite/types";
import { type BaseSettings, isSettings, isSettingsClass, type SettingsClass } from "./base-settings.ts";
import { loadSettings } from "./load-settings.ts";
import { type PathTarget, requireByPath } from "./module-path.ts";

/** Settings as a class, an instance, or a path such as `./settings.ts#Production`. */
export type SettingsSource<S extends BaseSettings> = SettingsClass<S> | S | string;

/** Loads a source, which has to be of the class `base`. `what` names it in errors. */
export function loadSource<S extends BaseSettings>(
  source: SettingsSource<S>,
  base: SettingsClass<S>,
  what: string,
  overrides: object = {},
): S {
  const found: unknown = typeof source === "string" ? chooseExport(requireByPath(source, what), base) : source;
  if (isOf(found, base)) return loadSettings(found, { overrides });
  const subject = typeof source === "string" ? `${what} "${source}"` : what;
  throw new IoliteError("IOLITE_SETTINGS_TYPE", `${subject} does not give one subclass or instance of ${base.name}.`, {
    hint: `Extend ${base.name}. In a path, name the export when there are several: ./settings.ts#Production.`,
  });
}

/** The export that the path names, else the default export, else the module's only settings. */
function chooseExport({ exports, named }: PathTarget, base: SettingsClass): unknown {
  if (named) return named.value;
  const fitting = [exports, exports.default].find((each) => isOf(each, base));
  const candidates = Object.values(exports).filter((each) => each !== base && isOf(each, base));
  return fitting ?? (candidates.length === 1 ? candidates[0] : undefined);
}

/** Compares by the name of the framework's class, so that a module which has another copy of this package works. */
function isOf<S extends BaseSettings>(value: unknown, base: SettingsClass<S>): value is SettingsClass<S> | S {
  let prototype: unknown = isSettingsClass(value) ? value.prototype : value;
  for (; isSettings(prototype); prototype = Object.getPrototypeOf(prototype)) {
    if (prototype.constructor.name === base.name) return true;
  }
  return false;
}
