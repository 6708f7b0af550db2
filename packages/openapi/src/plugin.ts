import { type AppInfo, IoliteError, type Plugin } from "@iolite/types";
import { checkConfig } from "./config/check.ts";
import type { OpenApiConfig } from "./config/config.ts";
import { type Endpoints, planEndpoints } from "./config/endpoints.ts";
import type { OpenApiDocument } from "./document/objects.ts";
import { claimExplicitIds } from "./operation-ids.ts";
import type { Site } from "./serve/site.ts";

/** Where a running app keeps its configuration. It is registered, since a command may run another copy of this package. */
const CONFIG = Symbol.for("iolite.openapi.config");

/**
 * Serves an app's OpenAPI document and its viewers. The start only checks the configuration: the document, and the
 * code that builds it, are loaded by the first request for it. With `debug` on, the start builds it too.
 *
 * @example createApp({ routes, plugins: [openapi({ title: "Bookshop", version: "2.1.0" })] });
 */
export function openapi(config: OpenApiConfig = {}): Plugin {
  return {
    name: "openapi",
    setup({ app, routes, addRoute, onStartup }) {
      checkConfig(config);
      claimExplicitIds(routes, config);
      const endpoints = planEndpoints(config);
      remember(app, config);
      if (app.debug) onStartup(() => build(app, config));

      let site: Promise<Site> | undefined;
      const open = async () => (await import("./serve/site.ts")).createSite(app, config, endpoints);
      const { permissions, middleware } = config;
      // The entries of an object lose the type of their keys.
      for (const [name, path] of Object.entries(endpoints) as [keyof Endpoints, string][]) {
        addRoute({
          methods: ["GET"],
          path: name === "assets" ? `${path}/{file}` : path,
          includeInSchema: false,
          permissions,
          middleware,
          handler(_, request) {
            site ??= open();
            return site.then((answer) => answer(name, request));
          },
        });
      }
    },
  };
}

/**
 * Builds the document of a started app, with the configuration of its own `openapi` plugin if it has one.
 * `overrides` replaces options of that configuration.
 */
export async function openApiDocument(app: AppInfo, overrides: OpenApiConfig = {}): Promise<OpenApiDocument> {
  if ("isRunning" in app && !app.isRunning) {
    throw new IoliteError("IOLITE_OPENAPI_APP_NOT_STARTED", "An app has no document until its routes are planned.", {
      hint: "Call await app.start() first.",
    });
  }
  const config: OpenApiConfig = { ...Object(app.state[CONFIG]), ...overrides };
  checkConfig(config);
  return build(app, config);
}

async function build(app: AppInfo, config: OpenApiConfig): Promise<OpenApiDocument> {
  const { buildDocument } = await import("./document/build.ts");
  return buildDocument(app, config);
}

function remember(app: AppInfo, config: OpenApiConfig): void {
  // Of several plugins, the first speaks for the app.
  if (CONFIG in app.state) return;
  Object.defineProperty(app.state, CONFIG, { value: config, configurable: true });
  app.onDispose(() => delete app.state[CONFIG]);
}
