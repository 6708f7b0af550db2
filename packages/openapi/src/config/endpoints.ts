import type { OpenApiConfig } from "./config.ts";
import { invalidConfig } from "./rules.ts";

const VIEWERS = ["swagger", "redoc", "elements", "rapidoc"] as const;
export type Viewer = (typeof VIEWERS)[number];

/** The path of each thing that is served. What is turned off is absent. */
export type Endpoints = { [Name in "json" | "yaml" | "assets" | "oauth2Redirect" | Viewer]?: string };

export function planEndpoints(config: OpenApiConfig): Endpoints {
  const { jsonUrl = "/openapi.json", assetsUrl = "/docs/viewer-assets", swagger = {} } = config;
  const { yamlUrl = jsonUrl && `${jsonUrl.replace(/\.json$/, "")}.yaml` } = config;
  const endpoints: Endpoints = { ...(jsonUrl && { json: jsonUrl }), ...(yamlUrl && { yaml: yamlUrl }) };

  for (const name of VIEWERS) {
    const viewer = config[name] ?? (jsonUrl || yamlUrl ? {} : false);
    if (!viewer) continue;
    if (!jsonUrl && !yamlUrl) {
      throw invalidConfig(`openapi.${name} has no document to show.`, "Give a jsonUrl or a yamlUrl.");
    }
    const hasStyles = name === "redoc" || name === "rapidoc" || ("cssUrl" in viewer && viewer.cssUrl);
    if (!assetsUrl && !(viewer.jsUrl && hasStyles)) {
      const hint = "Give its jsUrl, and its cssUrl if it takes one, or turn it off.";
      throw invalidConfig(`openapi.assetsUrl is false, which leaves ${name} with nothing to load.`, hint);
    }
    endpoints[name] = viewer.url ?? `/docs/${name}`;
    if (assetsUrl) endpoints.assets = assetsUrl.replace(/\/$/, "");
  }
  if (endpoints.swagger && swagger && swagger.oauth2RedirectUrl !== false) {
    endpoints.oauth2Redirect = swagger.oauth2RedirectUrl ?? "/docs/oauth2-redirect";
  }

  // The assets are under their path, not at it.
  const paths = Object.values({ ...endpoints, assets: undefined });
  const shared = paths.find((path, index) => path && paths.indexOf(path) !== index);
  if (shared) throw invalidConfig(`openapi serves two things at ${shared}.`, "Move one, or turn it off.");
  return endpoints;
}
