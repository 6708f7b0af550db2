import type { AppInfo } from "./app.ts";
import type { Description } from "./description.ts";
import type { AnyInput, InputSite, Inputs } from "./input.ts";
import type { Interceptor, Middleware, Permission } from "./layers.ts";
import type { HttpRequest } from "./request.ts";
import type { Schema } from "./schema.ts";

/** How much a caller may send. Sizes are bytes. */
export interface Limits {
  /** Any body that is not multipart, after decompression; also all of a multipart form's text. Default 4 MiB. */
  readonly bodySize: number;
  /** A whole multipart body. Default 100 MiB. */
  readonly multipartSize: number;
  /** How much of a request's uploads is held in memory before they go to disk. Default 1 MiB. */
  readonly spoolSize: number;
  /** Fields in a form or a query, and the highest list index in a key. Default 1,000. */
  readonly fields: number;
  /** Default 1,000. */
  readonly files: number;
  /** Nesting in JSON and in keys. Default 64. */
  readonly depth: number;
  /** One WebSocket message. Default 1 MiB. */
  readonly messageSize: number;
}

/** An entry of a level's `dependencies`. Only the package that made `target` knows what else it holds. */
export interface Binding {
  readonly target: AnyInput;
}

/** An entry of a level's `errors`, made by `onError`. */
export interface ErrorHandler {
  readonly match: number | (abstract new (...args: never[]) => unknown);
  handle(error: unknown, request: HttpRequest): unknown;
}

/** What every level takes: app, host, include and route. */
export interface LevelOptions {
  /** For reverse lookup. The names of nested levels are joined with colons. */
  readonly name?: string;
  readonly middleware?: readonly Middleware[];
  readonly permissions?: readonly Permission[];
  readonly dependencies?: readonly Binding[];
  readonly interceptors?: readonly Interceptor[];
  readonly errors?: readonly ErrorHandler[];
  readonly limits?: Partial<Limits>;
  /** Takes bodies from forms as well as JSON. */
  readonly inferBody?: boolean;
  readonly tags?: readonly string[];
  /** Schemes to show in the OpenAPI document, any one of which will do. It documents; it does not enforce. */
  readonly security?: readonly AnyInput[];
  readonly deprecated?: boolean;
  readonly includeInSchema?: boolean;
}

export interface ResponseSpec {
  readonly schema?: Schema;
  readonly description?: string;
  /** The default is JSON. For any other, the handler returns a string or bytes. */
  readonly mediaType?: string;
}

export type Responses = { readonly [status: number]: Schema | ResponseSpec };

/** A route with all its levels folded in. */
export interface RouteInfo {
  readonly kind: "http" | "websocket" | "mount";
  /** Empty for a mount, which takes every method. */
  readonly methods: readonly string[];
  /** The whole path as declared: `/books/{id:int}`. */
  readonly path: string;
  /** The whole path without its transformers: `/books/{id}`. */
  readonly template: string;
  readonly host: string | undefined;
  /** How messages name it: `GET /books/{id}`. */
  readonly label: string;
  /** The whole name, for `pathFor`. */
  readonly name: string | undefined;
  readonly params: readonly RouteParam[];
  readonly app: AppInfo;
  /** The options of each level, from the outermost app to the route. */
  readonly levels: readonly LevelOptions[];
  /** Every input that it can read, however nested, those of permissions included. */
  readonly inputs: readonly { readonly input: AnyInput; readonly site: InputSite }[];
  readonly limits: Limits;
  readonly inferBody: boolean;
  /** The status of a handler's plain value. */
  readonly status: number;
  readonly responses: ReadonlyMap<number, ResponseSpec>;
  readonly summary: string | undefined;
  readonly description: string | undefined;
  readonly operationId: string | undefined;
  readonly tags: readonly string[];
  readonly deprecated: boolean;
  readonly includeInSchema: boolean;
  /** All that its inputs, permissions, middleware and interceptors say of themselves. */
  describe(): Required<Description>;
}

export interface RouteParam {
  readonly name: string;
  readonly in: "path" | "host";
  readonly jsonSchema: Readonly<Record<string, unknown>>;
}

/** A route that a plugin adds. */
export interface PluginRoute extends LevelOptions {
  readonly methods: readonly string[];
  readonly path: string;
  readonly inputs?: Inputs;
  handler(inputs: Readonly<Record<string, unknown>>, request: HttpRequest): unknown;
}
