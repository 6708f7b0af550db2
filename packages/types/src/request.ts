import type { AppInfo, PathParams } from "./app.ts";
import type { HttpResponse, ResponseBody, ResponseDraft, ResponseOptions } from "./response.ts";
import type { RouteInfo } from "./route.ts";

/** Names with one or more values, in the order sent. */
export interface MultiMap<Value> extends Iterable<[name: string, value: Value]> {
  /** The number of pairs. */
  readonly size: number;
  /** The first value. */
  get(name: string): Value | null;
  getAll(name: string): Value[];
  has(name: string): boolean;
}

/** Headers that were received. Names are matched in any case, and repeated lines are joined. */
export interface RequestHeaders extends Iterable<[name: string, value: string]> {
  get(name: string): string | null;
  has(name: string): boolean;
}

/** A file from a multipart form. It is removed when the request is over; `saveTo()` keeps it. */
export interface Upload {
  /** The caller's name for the file, without any folder. */
  readonly filename: string;
  readonly type: string;
  readonly size: number;
  readonly headers: RequestHeaders;
  bytes(): Promise<Uint8Array>;
  text(): Promise<string>;
  stream(): ReadableStream<Uint8Array>;
  /** Copies it to a path. An existing file is an error unless `overwrite` is set. */
  saveTo(path: string, options?: { readonly overwrite?: boolean }): Promise<void>;
}

export type Form = MultiMap<string | Upload>;

export interface HttpRequest {
  readonly method: string;
  /** The address that the caller used, root path included. */
  readonly url: URL;
  readonly scheme: "http" | "https";
  /** The host that the caller named, with its port. */
  readonly host: string;
  /** The path that was matched: still percent-encoded, without the root path or the query. */
  readonly path: string;
  /** The query as sent, without its `?`. */
  readonly queryString: string;
  readonly query: MultiMap<string>;
  /** The parameters of the path and the host, from every level, as their transformers parsed them. */
  readonly params: Readonly<Record<string, unknown>>;
  readonly headers: RequestHeaders;
  readonly cookies: ReadonlyMap<string, string>;
  /** The caller's address. `app.fetch` knows it only when it is told. */
  readonly client: { readonly host: string | undefined; readonly port: number | undefined };
  /** Yours, for this request. */
  readonly state: Record<string | symbol, unknown>;
  user: unknown;
  /** The app, or child app, that declared the route. */
  readonly app: AppInfo;
  /** Absent in a 404. For a 405 or an automatic OPTIONS, the first route with this path. */
  readonly route: RouteInfo | undefined;
  /** True when Iolite will answer this OPTIONS request itself, so that no handler can run. */
  readonly isAutomaticOptions: boolean;
  /** Aborts when the caller leaves before the response is complete. */
  readonly signal: AbortSignal;
  readonly response: ResponseDraft;

  bytes(): Promise<Uint8Array>;
  text(): Promise<string>;
  json(): Promise<unknown>;
  form(): Promise<Form>;
  /** The body by its media type: a JSON value, a `Form`, text or bytes; `undefined` if there is none. */
  data(): Promise<unknown>;
  /** The body as it arrives. Nothing is kept, so no other reader works afterwards. */
  stream(): ReadableStream<Uint8Array>;

  pathFor(name: string, params?: PathParams): string;
  urlFor(name: string, params?: PathParams): string;
  /** Runs a function after the response has left, if its status is below 400. */
  background<Args extends unknown[]>(task: (...args: Args) => unknown, ...args: Args): void;
  /** Runs a step when all is over: after the last byte and the background tasks, or a disconnect. */
  onDispose(step: (error: unknown) => unknown): void;
  /** Makes a response from an encoded body, for packages that do not import `@iolite/core`. */
  createResponse(body: ResponseBody, options?: ResponseOptions): HttpResponse;
}
