import {
  type BackgroundTask,
  HttpError,
  type HttpRequest,
  type HttpResponse,
  type MultiMap,
  type PathParams,
  type RequestHeaders,
  type ResponseBody,
  type ResponseOptions,
  type RouteInfo,
  type Scope,
} from "@iolite/types";
import { parseCookie } from "cookie";
import type { App } from "../app/app.ts";
import type { Runtime } from "../app/runtime.ts";
import { RequestBody } from "../body/request-body.ts";
import { parseUrlEncoded } from "../body/url-encoded.ts";
import type { Place } from "../plan/place.ts";
import { Reply } from "../response/reply.ts";
import type { Exchange } from "../server/exchange.ts";
import { Draft } from "./draft.ts";
import { type Origin, readOrigin } from "./forwarded.ts";

const HOST = /^(?:[\w.~-]+|\[[\da-f:.]+\])(?::\d{0,5})?$/i;
const NO_PARAMS = Object.freeze({});

/** A request and its progress. It has one shape, and makes each part only when something asks for it. */
export class AppRequest implements HttpRequest, Scope {
  readonly exchange: Exchange;
  readonly runtime: Runtime;
  readonly method: string;
  path: string;
  readonly queryString: string;
  params: Readonly<Record<string, unknown>> = NO_PARAMS;
  place: Place;
  route: RouteInfo | undefined = undefined;
  isAutomaticOptions = false;
  hadRootPath = false;
  user: unknown = undefined;

  /** The values of the route's inputs, by slot. */
  readonly slots: unknown[] = [];
  draft: Draft | undefined = undefined;
  commits: (() => unknown)[] | undefined = undefined;
  tasks: BackgroundTask[] | undefined = undefined;
  disposals: ((error: unknown) => unknown)[] | undefined = undefined;
  /** The first error, boxed because anything can be thrown. */
  failure: { readonly error: unknown } | undefined = undefined;
  /** What middleware has started and may not wait for, as a timeout does not. */
  unfinished: Promise<unknown> | undefined = undefined;
  /** True once a response is on its way. Work that is still running then commits nothing. */
  isAnswered = false;

  #body: RequestBody | undefined;
  #mayHaveFiles = false;
  #origin: Origin | undefined;
  #url: URL | undefined;
  #query: MultiMap<string> | undefined;
  #cookies: Map<string, string> | undefined;
  #state: Record<string | symbol, unknown> | undefined;
  #abort: AbortController | undefined;

  constructor(exchange: Exchange, runtime: Runtime) {
    const { target } = exchange;
    const mark = target.indexOf("?");
    this.exchange = exchange;
    this.runtime = runtime;
    this.method = exchange.method;
    this.path = mark < 0 ? target : target.slice(0, mark);
    this.queryString = mark < 0 ? "" : target.slice(mark + 1);
    this.place = runtime.table.root;
  }

  get request(): this {
    return this;
  }

  get app(): App {
    return this.place.app;
  }

  get headers(): RequestHeaders {
    return this.exchange;
  }

  get scheme(): Origin["scheme"] {
    return this.#readOrigin().scheme;
  }

  get client(): Origin["client"] {
    return this.#readOrigin().client;
  }

  get host(): string {
    const { host } = this.#readOrigin();
    if (HOST.test(host) && URL.canParse(`http://${host}`)) return host;
    throw new HttpError(400, "The Host header is not a host name.");
  }

  /** The host as it was sent, for matching, where one that is malformed just matches nothing. */
  get uncheckedHost(): string {
    return this.#readOrigin().host;
  }

  get url(): URL {
    // The target of `OPTIONS *` is no path, and would run into the host.
    const path = this.path.startsWith("/") ? this.path : "/";
    this.#url ??= new URL(`${this.scheme}://${this.host}${this.app.rootPath}${path}${this.search}`);
    return this.#url;
  }

  /** The query with its `?`, or nothing. */
  get search(): string {
    return this.queryString && `?${this.queryString}`;
  }

  get query(): MultiMap<string> {
    this.#query ??= parseUrlEncoded(this.queryString, this.place.limits.fields, "query");
    return this.#query;
  }

  get cookies(): ReadonlyMap<string, string> {
    // The parser's type allows `undefined` for a name that is absent; those that it lists have values.
    this.#cookies ??= new Map(Object.entries(parseCookie(this.exchange.header("cookie") ?? "")) as [string, string][]);
    return this.#cookies;
  }

  get state(): Record<string | symbol, unknown> {
    this.#state ??= {};
    return this.#state;
  }

  get response(): Draft {
    this.draft ??= new Draft(this);
    return this.draft;
  }

  get signal(): AbortSignal {
    return this.#controller().signal;
  }

  bytes() {
    return this.#openBody().bytes();
  }

  text() {
    return this.#openBody().text();
  }

  json() {
    return this.#openBody().json();
  }

  form() {
    return this.#openForm().form();
  }

  data() {
    return this.#openForm().data();
  }

  stream() {
    return this.#openBody().stream();
  }

  pathFor(name: string, params?: PathParams): string {
    return this.app.rootPath + this.runtime.names.find(name, this.place.appName).path(params);
  }

  urlFor(name: string, params?: PathParams): string {
    return this.runtime.names.find(name, this.place.appName).url(params, this.url, this.app.rootPath);
  }

  background<Args extends unknown[]>(task: (...args: Args) => unknown, ...args: Args): void {
    this.tasks ??= [];
    this.tasks.push(() => task(...args));
  }

  onCommit(step: () => unknown): void {
    this.commits ??= [];
    this.commits.push(step);
  }

  onDispose(step: (error: unknown) => unknown): void {
    this.disposals ??= [];
    this.disposals.push(step);
  }

  createResponse(body: ResponseBody, options?: ResponseOptions): HttpResponse {
    const reply = Reply.from(body, undefined, options);
    reply.status ||= 200;
    return reply;
  }

  abort(): void {
    this.#controller().abort();
  }

  fail(error: unknown): void {
    this.failure ??= { error };
  }

  log(error: unknown, message: string): void {
    // A handler that passes the signal on ends this way when its caller leaves, which is nobody's fault.
    const signal = this.#abort?.signal;
    if (signal?.aborted && error instanceof Error && (error === signal.reason || error.cause === signal.reason)) return;
    try {
      this.app.logger.error({ err: error, method: this.method, path: this.path }, message);
    } catch (loggerError) {
      console.error(message, error, loggerError);
    }
  }

  #readOrigin(): Origin {
    this.#origin ??= readOrigin(this.exchange, this.runtime.trust);
    return this.#origin;
  }

  #openBody(): RequestBody {
    this.#body ??= new RequestBody(this.exchange, this.place.limits);
    return this.#body;
  }

  /** Only a multipart form leaves anything to clean up. */
  #openForm(): RequestBody {
    const body = this.#openBody();
    if (!this.#mayHaveFiles && /^\s*multipart\//i.test(this.exchange.header("content-type") ?? "")) {
      this.#mayHaveFiles = true;
      // First in the list is last to run, so a dependency's clean-up can still read an upload.
      this.disposals = [() => body.dispose(), ...(this.disposals ?? [])];
    }
    return body;
  }

  #controller(): AbortController {
    if (!this.#abort) {
      this.#abort = new AbortController();
      this.exchange.onDisconnect(() => this.abort());
    }
    return this.#abort;
  }
}
