export * from "@iolite/core";
export * from "@iolite/di";
export * from "@iolite/params";
export * from "@iolite/permissions";
export {
  AppSettings,
  BaseSettings,
  configureSettings,
  loadSettings,
  overrideSettings,
  reloadSettings,
  SettingsError,
  type SettingsInput,
  setting,
  settings,
  settingsOf,
  withSettings,
} from "@iolite/settings";
export { type AppOptions, createApp } from "./create-app.ts";
