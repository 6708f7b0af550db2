import { type Input, IoliteError } from "@iolite/types";
import { running, runtime } from "./app-runtime.ts";
import { AppSettings } from "./app-settings.ts";
import { type BaseSettings, isSettingsClass, type SettingsClass } from "./base-settings.ts";
import { forwardedBy } from "./forwarder.ts";
import { loadSettings } from "./load-settings.ts";

/** Settings typed as your own class: an input, and a way to read them where there are no inputs. */
export interface SettingsInput<S> extends Input<S> {
  /** The active settings if they are of this class, else those of the running app that has such settings. */
  readonly current: S;
}

const inputs = new WeakMap<object, SettingsInput<unknown>>();

/**
 * The app's settings, typed as `settingsClass`. The app does not start unless they are of that class or a subclass.
 * A class that does not extend `AppSettings` is loaded on its own, once.
 */
export function settingsOf<S extends BaseSettings>(settingsClass: abstract new () => S): SettingsInput<S> {
  if (!isSettingsClass(settingsClass)) {
    throw new IoliteError("IOLITE_SETTINGS_TYPE", "settingsOf() was given something that is not a settings class.", {
      hint: "Give a subclass of AppSettings or BaseSettings.",
    });
  }
  // Each input is stored under its own class.
  const input = (inputs.get(settingsClass) ?? createInput(settingsClass)) as SettingsInput<S>;
  inputs.set(settingsClass, input);
  return input;
}

function createInput(settingsClass: SettingsClass): SettingsInput<unknown> {
  const name = `settingsOf(${settingsClass.name})`;
  const isOfApp = settingsClass === AppSettings || settingsClass.prototype instanceof AppSettings;
  const fits = (settings: object) => settings instanceof settingsClass;
  const mismatch = (found: object, route?: string) =>
    new IoliteError("IOLITE_SETTINGS_MISMATCH", `${name} found settings of the class ${found.constructor.name}.`, {
      hint: `Give ${settingsClass.name} or a subclass to createApp({ settings }) and start the app, or to configureSettings() or IOLITE_SETTINGS_MODULE.`,
      route,
    });
  let separate: BaseSettings | undefined;

  function current(): BaseSettings {
    if (!isOfApp) {
      separate ??= loadSettings(settingsClass);
      return runtime.inScope(separate);
    }
    const active = runtime.current();
    if (fits(active)) return active;
    const app = running.findLast(({ settings }) => fits(settings));
    if (!app) throw mismatch(active);
    return runtime.inScope(app.settings);
  }

  return {
    phase: "dependency",
    name,
    standalone: true,
    get current() {
      return current();
    },
    plan({ app, route }) {
      const given: object | undefined = isOfApp || fits(app?.settings ?? {}) ? app?.settings : undefined;
      if (!given) {
        current();
        return current;
      }
      // With core alone, an app is handed loaded settings rather than a forwarder. The check below holds it to that.
      const read = forwardedBy(given) ?? (() => (fits(given) ? runtime.inScope(given as BaseSettings) : given));
      const checked = () => {
        const settings = read();
        if (!fits(settings)) throw mismatch(settings, route?.label);
        return settings;
      };
      checked();
      return checked;
    },
  };
}
