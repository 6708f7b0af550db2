import { DEFAULT_TITLE, type OpenApiConfig, type ViewerConfig } from "../config/config.ts";
import type { Endpoints, Viewer } from "../config/endpoints.ts";
import { BUNDLES, readAsset } from "./assets.ts";
import { element, literal, type Page } from "./page.ts";

interface Setting {
  readonly config: OpenApiConfig;
  readonly endpoints: Endpoints;
  /** What comes before each endpoint's path. */
  readonly base: string;
  readonly documentUrl: string;
}

const GOOGLE_FONTS = "https://fonts.googleapis.com/css?family=Montserrat:300,400,700|Roboto:300,400,700";

/** What is each viewer's own: its name, its markup, and how it is started. */
const VIEWERS: Record<Viewer, (setting: Setting) => Page> = {
  swagger({ documentUrl: url, config, endpoints, base }) {
    const { parameters, initOAuth } = config.swagger || {};
    // By default Swagger UI sends the document's address to a validator on the internet.
    const options = { url, dom_id: "#swagger", deepLinking: true, validatorUrl: null, ...parameters };
    const redirect = endpoints.oauth2Redirect && base + endpoints.oauth2Redirect;
    const lines = [
      `const options = ${literal(options)};`,
      redirect && `options.oauth2RedirectUrl ??= location.origin + ${literal(redirect)};`,
      "window.ui = SwaggerUIBundle(options);",
      initOAuth && `ui.initOAuth(${literal(initOAuth)});`,
    ];
    return { title: "Swagger UI", body: element("div", { id: "swagger" }), script: lines.filter(Boolean).join("\n") };
  },

  redoc({ documentUrl: url, config }) {
    const { options, googleFonts } = config.redoc || {};
    // Unless told, ReDoc takes the HTML in a description as it is.
    const all = { sanitize: true, ...options };
    return {
      title: "ReDoc",
      stylesheets: googleFonts ? [GOOGLE_FONTS] : [],
      body: element("div", { id: "redoc" }),
      script: `Redoc.init(${literal(url)}, ${literal(all)}, document.getElementById("redoc"));`,
    };
  },

  elements({ documentUrl: url, config }) {
    const { attributes } = config.elements || {};
    const own = { apiDescriptionUrl: url, router: "hash", layout: "sidebar", tryItCredentialsPolicy: "same-origin" };
    const style = "display: block; height: 100vh";
    return { title: "Stoplight Elements", body: element("elements-api", { ...own, style, ...attributes }) };
  },

  rapidoc({ documentUrl: url, config }) {
    const { attributes } = config.rapidoc || {};
    const own = { "spec-url": url, "show-header": false, "load-fonts": false, "render-style": "read" };
    return { title: "RapiDoc", body: element("rapi-doc", { ...own, ...attributes }) };
  },
};

export function viewerPage(viewer: Viewer, setting: Setting): Page {
  const { config, endpoints, base } = setting;
  const { js, css } = BUNDLES[viewer];
  const assets = `${base}${endpoints.assets}/`;
  const given: ViewerConfig & { cssUrl?: string } = config[viewer] || {};
  const { jsUrl = assets + js, cssUrl = css && assets + css, faviconUrl } = given;
  const page = VIEWERS[viewer](setting);
  return {
    stylesheets: cssUrl ? [cssUrl] : [],
    ...page,
    title: `${config.title ?? DEFAULT_TITLE} - ${page.title}`,
    favicon: faviconUrl,
    bundle: { url: jsUrl, isModule: viewer === "rapidoc" },
  };
}

/** Hands the provider's answer to the Swagger UI that opened the window. */
export async function oauth2RedirectPage(): Promise<Page> {
  return { title: "Signing in", script: await readAsset("oauth2-redirect.js") };
}
