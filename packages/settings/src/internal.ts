// For @iolite/orm-settings. None of this is promised to users.
export { declareSettings } from "./declarations.ts";
export { importByPath, locateModule } from "./module-path.ts";
export { SettingsRuntime } from "./runtime.ts";
