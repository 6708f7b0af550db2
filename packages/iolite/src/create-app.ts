import { type App, type AppOptions as CoreOptions, createApp as createCoreApp, type Routes } from "@iolite/core";
import { type AppSettings, fromSettings, type SettingsSource } from "@iolite/settings";

export interface AppOptions<Children extends Routes = Routes>
  extends Omit<CoreOptions<Children>, "settings" | "defaults"> {
  /** A settings class, an instance or a module's path. It fills in the options that are left out here. */
  readonly settings?: SettingsSource<AppSettings>;
}

/**
 * Makes an app. Nothing runs until `start()`, `serve()` or the first `fetch()`.
 *
 * @example const app = createApp({ routes: [get("/", () => "Hello")] });
 */
export function createApp<const Children extends Routes = []>(
  options: AppOptions<Children> = {},
): App<Children[number]> {
  const { settings, ...rest } = options;
  return createCoreApp({ ...rest, ...fromSettings(settings) });
}
