import {
  type App,
  type AppOptions as CoreOptions,
  createApp as createCoreApp,
  type Plugin,
  type Routes,
} from "@iolite/core";
import type { OpenApiConfig } from "@iolite/openapi";
import { type AppSettings, fromSettings, type SettingsSource } from "@iolite/settings";

declare module "@iolite/settings" {
  interface OpenApiSetting extends OpenApiConfig {}
}

export interface AppOptions<Children extends Routes = Routes>
  extends Omit<CoreOptions<Children>, "settings" | "defaults"> {
  /** A settings class, an instance or a module's path. It fills in the options that are left out here. */
  readonly settings?: SettingsSource<AppSettings>;
  /**
   * Configures the OpenAPI document and its viewers, or turns them off. The default is the `openapi` setting. A child
   * app is in its parent's document, and serves one of its own only if it is given this option.
   */
  readonly openapi?: OpenApiConfig | false;
}

/**
 * Makes an app. Nothing runs until `start()`, `serve()` or the first `fetch()`.
 *
 * @example const app = createApp({ routes: [get("/", () => "Hello")] });
 */
export function createApp<const Children extends Routes = []>(
  options: AppOptions<Children> = {},
): App<Children[number]> {
  const { settings: source, openapi, plugins: given, ...rest } = options;
  const { settings, defaults } = fromSettings(source);
  return createCoreApp({
    ...rest,
    settings,
    async defaults(start) {
      const supplied = await defaults(start);
      const config = openapi ?? (start.isChild ? false : settings.openapi);
      return { ...supplied, plugins: await withOpenApi(given ?? supplied.plugins ?? [], config) };
    },
  });
}

async function withOpenApi(plugins: readonly Plugin[], config: OpenApiConfig | false): Promise<readonly Plugin[]> {
  // What is no list of plugins is left for the start to report.
  if (config === false || !Array.isArray(plugins) || plugins.some((each) => each?.name === "openapi")) return plugins;
  const { openapi } = await import("@iolite/openapi");
  return [...plugins, openapi(config)];
}
