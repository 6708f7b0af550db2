import type { BaseSettings } from "./base-settings.ts";
import { type Declarations, getterOf } from "./declarations.ts";
import { isProvided, loadedOf, markLoaded, putValue } from "./loaded.ts";
import { copyData } from "./plain-data.ts";
import { checkValue } from "./setting-value.ts";
import { SettingsError, type SettingsProblem } from "./settings-error.ts";

/** A copy of loaded settings, with overrides. The environment is not read again, and `postInit` does not run. */
export function copySettings<S extends BaseSettings>(original: S, overrides: object = {}): S {
  // Only the constructor can give the copy the class's private fields.
  const copy: S = Reflect.construct(original.constructor, []);
  const loaded = loadedOf(original);
  const declarations: Declarations = loaded?.declarations ?? new Map();
  const defaulted = new Set(loaded?.defaulted);
  markLoaded(copy, { declarations, defaulted });

  for (const [key, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(original))) {
    Object.defineProperty(
      copy,
      key,
      descriptor.get ? descriptor : { ...descriptor, value: copyData(descriptor.value) },
    );
  }

  const problems: SettingsProblem[] = [];
  for (const [key, value] of Object.entries(overrides)) {
    const outcome = checkValue(value, declarations.get(key) ?? {});
    defaulted.delete(key);
    // A name that only another class declares may be a secret there, so it is not listed here.
    if ("value" in outcome) putValue(copy, key, copyData(outcome.value), declarations.has(key));
    else problems.push(...outcome.problems.map((message) => ({ setting: key, source: "the overrides", message })));
  }
  if (problems.length > 0) throw new SettingsError(original.constructor.name, problems);
  return copy;
}

/** Gives `target` each setting that it does not provide and `fallback` does. */
export function inheritSettings(target: BaseSettings, fallback: BaseSettings): void {
  const loaded = loadedOf(target);
  if (!loaded) return;
  const declarations = new Map(loaded.declarations);
  for (const [key, declaration] of loadedOf(fallback)?.declarations ?? []) {
    if (isProvided(target, key) || !isProvided(fallback, key)) continue;
    const get = () => Reflect.get(fallback, key);
    if (getterOf(fallback, key)) Object.defineProperty(target, key, { get, enumerable: true, configurable: true });
    else putValue(target, key, copyData(get()));
    declarations.set(key, declaration);
    loaded.defaulted.delete(key);
  }
  loaded.declarations = declarations;
}
