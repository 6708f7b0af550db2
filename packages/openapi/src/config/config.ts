import type { AnyInput, Middleware, Permission, Responses, Schema } from "@iolite/types";
import type {
  ExternalDocs,
  Info,
  Method,
  OpenApiDocument,
  SecurityRequirement,
  SecurityScheme,
  Server,
  Tag,
} from "../document/objects.ts";

export const DEFAULT_TITLE = "Iolite";

type InfoField = "title" | "version" | "summary" | "description" | "termsOfService" | "contact" | "license";
type Options = Readonly<Record<string, unknown>>;
type Attributes = Readonly<Record<string, string | number | boolean>>;

/** What the document says beyond its routes, and where it and its viewers are served. */
export interface OpenApiConfig extends Readonly<Partial<Pick<Info, InfoField>>> {
  /** The default is `3.1.0`. */
  readonly openapiVersion?: `3.1.${number}`;
  readonly externalDocs?: ExternalDocs;
  /** The default is the server that the document came from. */
  readonly servers?: readonly Server[];
  /** Puts the app's `rootPath` first among the servers. The default is true. */
  readonly rootPathInServers?: boolean;
  /** Orders and describes tags. Those that only routes name come after these. */
  readonly tags?: readonly (string | Tag)[];
  /** What an operation that names no scheme needs; any one entry will do. It documents; it does not enforce. */
  readonly security?: readonly (AnyInput | SecurityRequirement)[];
  /** Schemes that no input declares, such as a gateway's. */
  readonly securitySchemes?: Readonly<Record<string, SecurityScheme>>;
  /** The requests that the app sends to others, by name. */
  readonly webhooks?: Readonly<Record<string, Webhook>>;
  /** Has the last word: change the document in place, or return another. */
  // biome-ignore lint/suspicious/noConfusingVoidType: a function that only changes its argument returns void
  readonly transform?: (document: OpenApiDocument) => OpenApiDocument | void;

  /** The default is `/openapi.json`. `false` turns off the YAML and the viewers too, unless there is a `yamlUrl`. */
  readonly jsonUrl?: string | false;
  /** The default is `jsonUrl` with the extension `.yaml`. */
  readonly yamlUrl?: string | false;
  /** The folder that holds the viewers' scripts and styles. The default is `/docs/viewer-assets`. */
  readonly assetsUrl?: string | false;
  /** Served at `/docs/swagger` unless told. */
  readonly swagger?: SwaggerConfig | false;
  /** Served at `/docs/redoc` unless told. */
  readonly redoc?: RedocConfig | false;
  /** Served at `/docs/elements` unless told. */
  readonly elements?: ElementsConfig | false;
  /** Served at `/docs/rapidoc` unless told. */
  readonly rapidoc?: RapiDocConfig | false;
  /** Guards the document and the viewers, after the app's own permissions. */
  readonly permissions?: readonly Permission[];
  /** Wraps the document and the viewers, inside the app's own middleware. */
  readonly middleware?: readonly Middleware[];
}

export interface ViewerConfig {
  /** The page's path. */
  readonly url?: string;
  /** Loads the viewer from here, in place of the copy in this package. */
  readonly jsUrl?: string;
  readonly faviconUrl?: string;
}

/** The page of Swagger UI. */
export interface SwaggerConfig extends ViewerConfig {
  readonly cssUrl?: string;
  /** Where an OAuth2 provider sends the browser back. The default is `/docs/oauth2-redirect`. */
  readonly oauth2RedirectUrl?: string | false;
  /** Passed to `initOAuth()`. Everyone who can open the page can read it. */
  readonly initOAuth?: Options;
  /** Passed to `SwaggerUIBundle()`, as JSON. */
  readonly parameters?: Options;
}

/** The page of ReDoc. */
export interface RedocConfig extends ViewerConfig {
  /** Loads Montserrat and Roboto from Google. The default is false. */
  readonly googleFonts?: boolean;
  /** Passed to `Redoc.init()`, as JSON. */
  readonly options?: Options;
}

/** The page of Stoplight Elements. */
export interface ElementsConfig extends ViewerConfig {
  readonly cssUrl?: string;
  /** Set on `<elements-api>`. */
  readonly attributes?: Attributes;
}

/** The page of RapiDoc. */
export interface RapiDocConfig extends ViewerConfig {
  /** Set on `<rapi-doc>`. */
  readonly attributes?: Attributes;
}

/** A request that the app sends to its users' servers. */
export interface Webhook {
  /** The default is POST. */
  readonly method?: Uppercase<Method>;
  /** What is sent, as JSON. */
  readonly body?: Schema;
  /** What the receiver may answer. The default is a 200. */
  readonly responses?: Responses;
  readonly summary?: string;
  readonly description?: string;
  readonly operationId?: string;
  readonly tags?: readonly string[];
  readonly deprecated?: boolean;
}
