import { SettingsRuntime } from "@iolite/settings/internal";
import { OrmSettings } from "./orm-settings.ts";

export const runtime = new SettingsRuntime(OrmSettings, "IOLITE_ORM_SETTINGS_MODULE");

/**
 * Forwards to the ORM's active settings: those of a scope, of `configureOrmSettings`, of `IOLITE_ORM_SETTINGS_MODULE`,
 * or the defaults. Nothing is loaded until it is first read, so read it when a value is needed, not at import.
 */
export const ormSettings = runtime.settings;

/** Makes a path, a class or an instance the ORM's settings, with any overrides, and gives them. */
export const configureOrmSettings = runtime.configure;

/** Forgets what was configured, and loads `IOLITE_ORM_SETTINGS_MODULE` and the environment again. */
export const reloadOrmSettings = runtime.reload;

/** Runs a function, and everything that it awaits, with other ORM settings. Nothing outside it sees them. */
export const withOrmSettings = runtime.with;

/** Wraps a function, such as a test, so that each call of it runs in `withOrmSettings`. */
export const overrideOrmSettings = runtime.override;
