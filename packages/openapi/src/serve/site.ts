import type { AppInfo, HttpRequest, HttpResponse } from "@iolite/types";
import type { OpenApiConfig } from "../config/config.ts";
import type { Endpoints } from "../config/endpoints.ts";
import { buildDocument } from "../document/build.ts";
import { JSON_TYPE } from "../document/content.ts";
import { formatDocument } from "../format.ts";
import { sendAsset } from "../viewers/assets.ts";
import { withMarkupAsText } from "../viewers/markup.ts";
import { type Page, renderPage } from "../viewers/page.ts";
import { oauth2RedirectPage, viewerPage } from "../viewers/pages.ts";
import { resource, send } from "./resource.ts";

/** The query with which a viewer asks for the document, if a description in it holds HTML. */
const FOR_VIEWERS = "markup=text";

/** Answers the requests for one run of one app. */
export type Site = (endpoint: keyof Endpoints, request: HttpRequest) => Promise<HttpResponse>;

export function createSite(app: AppInfo, config: OpenApiConfig, endpoints: Endpoints): Site {
  // Only text is kept: it is far smaller than the objects.
  const json = once(() => resource(JSON_TYPE, JSON.stringify(buildDocument(app, config))));
  const parsed = () => JSON.parse(String(json().body));
  const yaml = once(async () => resource("application/yaml; charset=utf-8", await formatDocument(parsed(), "yaml")));
  const forViewers = once(() => {
    const text = JSON.stringify(withMarkupAsText(parsed()));
    return text === json().body ? undefined : resource(JSON_TYPE, text);
  });

  return async (endpoint, request) => {
    if (endpoint === "json" || endpoint === "yaml") {
      const escaped = request.queryString === FOR_VIEWERS ? forViewers() : undefined;
      return send(request, escaped ?? (endpoint === "json" ? json() : await yaml()));
    }
    if (endpoint === "assets") return sendAsset(request);
    if (endpoint === "oauth2Redirect") return sendPage(request, await oauth2RedirectPage());
    const base = baseOf(request, endpoints[endpoint] ?? "");
    const documentUrl = `${base}${endpoints.json ?? endpoints.yaml}${forViewers() ? `?${FOR_VIEWERS}` : ""}`;
    return sendPage(request, viewerPage(endpoint, { config, endpoints, base, documentUrl }));
  };
}

function once<T>(make: () => T): () => T {
  let made: { value: T } | undefined;
  return () => {
    made ??= { value: make() };
    return made.value;
  };
}

function sendPage(request: HttpRequest, page: Page): HttpResponse {
  const { html, policy } = renderPage(page);
  return send(request, resource("text/html; charset=utf-8", html), { "content-security-policy": policy });
}

/** What comes before an endpoint's path in the browser: the root path, and the prefix of a child app. */
function baseOf(request: HttpRequest, ownPath: string): string {
  const segments = (path: string) => path.split(/[/\\]/).filter(Boolean);
  const all = segments(request.path);
  const prefix = all.slice(0, all.length - segments(ownPath).length);
  return request.app.rootPath + prefix.map((segment) => `/${segment}`).join("");
}
