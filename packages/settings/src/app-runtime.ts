import { AppSettings } from "./app-settings.ts";
import { SettingsRuntime } from "./runtime.ts";

/** The settings of the running apps that were given their own, in the order started. */
export const running: { readonly settings: AppSettings; readonly isChild: boolean }[] = [];

export const runtime = new SettingsRuntime(
  AppSettings,
  "IOLITE_SETTINGS_MODULE",
  () => running.findLast(({ isChild }) => !isChild)?.settings,
);

/**
 * Forwards to the active settings: those of a scope, of `configureSettings`, of `IOLITE_SETTINGS_MODULE`, of the running
 * app, or the defaults. Nothing is loaded until it is first read.
 */
export const settings = runtime.settings;

/** Makes a path, a class or an instance the process's settings, with any overrides, and gives them. */
export const configureSettings = runtime.configure;

/** Forgets what was configured, and loads `IOLITE_SETTINGS_MODULE` and the environment again. */
export const reloadSettings = runtime.reload;

/**
 * Runs a function, and everything that it awaits, with other settings. Nothing outside it sees them.
 *
 * @example
 * await withSettings({ workerCount: 1 }, () => app.fetch(request));
 */
export const withSettings = runtime.with;

/**
 * Wraps a function, such as a test, so that each call of it runs in `withSettings`.
 *
 * @example
 * test("shows the cause", overrideSettings({ debug: true }, async () => {}));
 */
export const overrideSettings = runtime.override;
