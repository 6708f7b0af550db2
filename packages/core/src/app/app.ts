import {
  type AppInfo,
  type Binding,
  type Duration,
  IoliteError,
  type Logger,
  type PathParams,
  type RouteInfo,
  toMilliseconds,
} from "@iolite/types";
import { flatten } from "../plan/flatten.ts";
import { Names } from "../plan/names.ts";
import type { Encoder } from "../response/encoders.ts";
import type { RouteNode, Routes } from "../routes/include.ts";
import { FetchExchange, type FetchOptions } from "../server/fetch-exchange.ts";
import { type AppContext, createContext } from "./context.ts";
import type { AppOptions } from "./options.ts";
import type { Runtime } from "./runtime.ts";
import { startRuntime } from "./start.ts";

export const DEFAULT_SHUTDOWN_TIMEOUT = 10;

/** Core's way into an app. It is a registered symbol, so that an app made by another copy of core can be a child. */
export const INSIDE: unique symbol = Symbol.for("iolite.App");

export interface AppInside {
  readonly options: AppOptions;
  readonly routes: RouteNode[];
  /** Set while the app runs, by itself or as a child. */
  context: AppContext | undefined;
  runtime: Runtime | undefined;
}

export interface StartOptions {
  /** Bindings that win over those of every level and child app. They are for tests. */
  readonly overrides?: readonly Binding[];
}

/** An app. `Children` is the union of its routes' types, for the typed client. */
export class App<Children = unknown> implements AppInfo {
  readonly state: Record<string | symbol, unknown> = {};
  /** Never set. */
  declare readonly "~children"?: Children;
  /** @internal */
  readonly [INSIDE]: AppInside;
  #starting: Promise<Runtime> | undefined;
  #stopping: Promise<void> | undefined;

  constructor(options: AppOptions) {
    const { routes = [] } = options;
    // A value that is no list stays as it is, for the start to report.
    const own = Array.isArray(routes) ? [...routes] : (routes as RouteNode[]);
    this[INSIDE] = { options, routes: own, context: undefined, runtime: undefined };
  }

  /** True from the beginning of its start to the end of its stop, and while it runs as a child. */
  get isRunning(): boolean {
    return this.#starting !== undefined || this[INSIDE].context !== undefined;
  }

  get debug(): boolean {
    return this.#context.debug;
  }

  get logger(): Logger {
    return this.#context.logger;
  }

  get settings(): Readonly<Record<string, unknown>> {
    return this.#context.settings;
  }

  get encoders(): readonly Encoder[] {
    return this.#context.encoders;
  }

  get rootPath(): string {
    return this.#context.rootPath;
  }

  get routes(): readonly RouteInfo[] {
    return this.#context.routes;
  }

  get bindings(): readonly Binding[] {
    return this.#context.bindings;
  }

  /** Adds routes, includes or child apps, before the start. */
  add(...routes: Routes): this {
    if (this.isRunning) {
      throw new IoliteError("IOLITE_APP_RUNNING", "Routes cannot be added to an app that has started.", {
        hint: "Add them before start(), serve() or the first fetch().",
      });
    }
    this[INSIDE].routes.push(...routes);
    return this;
  }

  /** A new app with the same options and routes, which starts and stops by itself. */
  copy(): App<Children> {
    return new App({ ...this[INSIDE].options, routes: this[INSIDE].routes });
  }

  /** Plans every route, then runs the lifespan. It rejects at the first mistake, with all that had started undone. */
  async start(options: StartOptions = {}): Promise<void> {
    await this.#stopping?.catch(() => {});
    if (this.isRunning && (options.overrides?.length || !this.#starting)) {
      throw new IoliteError("IOLITE_APP_RUNNING", "The app is already running, with other overrides or as a child.", {
        hint: "Stop it first, or start app.copy().",
      });
    }
    this.#starting ??= startRuntime(this, options.overrides ?? []).catch((error: unknown) => {
      this.#starting = undefined;
      throw error;
    });
    this[INSIDE].runtime = await this.#starting;
  }

  /**
   * Makes every check that `start()` makes, on a copy, and runs no lifespan and no hook. `inspect` is given the copy
   * while its routes are planned, and its result is the result.
   */
  check<Result = void>(inspect?: (planned: AppInfo) => Result): Promise<Awaited<Result>>;
  async check(inspect?: (planned: AppInfo) => unknown): Promise<unknown> {
    const copy = this.copy();
    const runtime = await startRuntime(copy, [], { hooks: false });
    try {
      return await inspect?.(copy);
    } finally {
      await runtime.stop(0);
    }
  }

  /** Waits for requests and background tasks, for at most `timeout`, then undoes the start. It can be started again. */
  stop({ timeout = DEFAULT_SHUTDOWN_TIMEOUT }: { readonly timeout?: Duration } = {}): Promise<void> {
    this.#stopping ??= this.#stop(toMilliseconds(timeout, "timeout")).finally(() => {
      this.#stopping = undefined;
    });
    return this.#stopping;
  }

  /** Resolves when no request, background task or clean-up is under way. */
  async idle(): Promise<void> {
    await this[INSIDE].runtime?.idle();
  }

  /** Answers a web `Request`, and starts the app if need be. It is bound, so other servers can be handed it. */
  readonly fetch = (input: Request | string | URL, options?: FetchOptions): Promise<Response> => {
    const { runtime } = this[INSIDE];
    if (!runtime) return this.start().then(() => this.fetch(input, options));
    return new Promise((resolve) => {
      const isAddress = typeof input === "string" || input instanceof URL;
      const request = isAddress ? new Request(new URL(input, "http://localhost")) : input;
      if (this.#stopping) resolve(new Response("Service Unavailable", { status: 503 }));
      else runtime.handle(new FetchExchange(request, options, runtime, resolve));
    });
  };

  /** The path of a named route, with its parameters encoded. Before the start it knows no lazy include. */
  pathFor(name: string, params?: PathParams): string {
    return this.rootPath + this.#find(name).path(params);
  }

  /** The whole URL of a named route, on `baseUrl` or else the address that the app is served on. */
  urlFor(name: string, params?: PathParams): string {
    return this.#find(name).url(params, this.#context.baseUrl(), this.rootPath);
  }

  onDispose(step: () => unknown): void {
    const { context } = this[INSIDE];
    if (!context) {
      throw new IoliteError("IOLITE_APP_NOT_RUNNING", "A clean-up step was added to an app that is not running.", {
        hint: "Call app.start() first.",
      });
    }
    context.life.disposals.push(step);
  }

  get #context(): AppContext {
    return this[INSIDE].context ?? createContext(this, this[INSIDE].options, undefined, []);
  }

  #find(name: string) {
    const { names, appName } = this.#context;
    return (names ?? new Names(flatten(this, new Map()).leaves)).find(name, appName);
  }

  async #stop(timeout: number): Promise<void> {
    // One turn lets a `start()` that was called just before this begin.
    await Promise.resolve();
    const runtime = await this.#starting?.catch(() => undefined);
    try {
      await runtime?.stop(timeout);
    } finally {
      this.#starting = this[INSIDE].runtime = undefined;
    }
  }
}

/**
 * Makes an app. Nothing runs until `start()`, `serve()` or the first `fetch()`.
 *
 * @example const app = createApp({ routes: [get("/", () => "Hello")] });
 */
export function createApp<const Children extends Routes = []>(
  options: AppOptions<Children> = {},
): App<Children[number]> {
  return new App(options);
}

/** Recognises an app, also one made by another copy of this package. */
export function isApp(value: unknown): value is App {
  return typeof value === "object" && value !== null && INSIDE in value;
}

export function runtimeOf(app: App): Runtime {
  const { runtime } = app[INSIDE];
  if (runtime) return runtime;
  throw new IoliteError("IOLITE_APP_NOT_RUNNING", "The app was stopped while it was starting.");
}
