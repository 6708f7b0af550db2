export { type AppDefaults, appDefaults } from "./app-defaults.ts";
export { configureSettings, overrideSettings, reloadSettings, settings, withSettings } from "./app-runtime.ts";
export {
  AppSettings,
  type CacheBackendSetting,
  type JwtSetting,
  type OpenApiSetting,
  type SchedulerSetting,
} from "./app-settings.ts";
export { BaseSettings, type SettingsClass, type SettingValues } from "./base-settings.ts";
export { declareSettings } from "./declarations.ts";
export { type LoadOptions, loadSettings } from "./load-settings.ts";
export { importByPath, locate as locateModule } from "./module-path.ts";
export { type SettingsOverrides, SettingsRuntime } from "./runtime.ts";
export { type SettingOptions, setting } from "./setting.ts";
export { SettingsError, type SettingsProblem } from "./settings-error.ts";
export { type SettingsInput, settingsOf } from "./settings-of.ts";
export type { SettingsSource } from "./source.ts";
