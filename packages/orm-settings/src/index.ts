export {
  addSettingsExtension,
  evaluateSettingsOnceReady,
  getInstance,
  resetOrmRuntime,
  setInstance,
} from "./evaluate.ts";
export type { Extension, ExtensionContext, ExtensionSource, Instance, InstanceRegistry } from "./extension.ts";
export { OrmSettings } from "./orm-settings.ts";
export {
  configureOrmSettings,
  ormSettings,
  overrideOrmSettings,
  reloadOrmSettings,
  withOrmSettings,
} from "./runtime.ts";
export type { AdminConfig, FileSystemStorageConfig, FilterOperator, StorageBackend } from "./setting-types.ts";
