import type { MaybePromise } from "./maybe-promise.ts";
import type { Binding, PluginRoute, RouteInfo } from "./route.ts";

/** A pino logger fits, and so does `console`. */
export type Logger = Record<"debug" | "info" | "warn" | "error", (fields: object, message: string) => void>;

export type PathParams = Readonly<Record<string, unknown>>;

/** An app, as requests, inputs and plugins see it. */
export interface AppInfo {
  readonly debug: boolean;
  readonly logger: Logger;
  readonly settings: Readonly<Record<string, unknown>>;
  /** Yours, for the life of the app. */
  readonly state: Record<string | symbol, unknown>;
  /** The prefix under which a proxy serves the app, or `""`. */
  readonly rootPath: string;
  /** Its routes and those of its child apps, with their whole paths. Empty until it starts. */
  readonly routes: readonly RouteInfo[];
  /** What the app level provides. The first binding for a target wins. */
  readonly bindings: readonly Binding[];
  pathFor(name: string, params?: PathParams): string;
  urlFor(name: string, params?: PathParams): string;
  /** Adds a step for when the app stops, after its shutdown hooks. Steps run once, last added first. */
  onDispose(step: () => unknown): void;
}

export type Hook = (app: AppInfo) => unknown;

/** Extends an app at start, when its routes are planned and before its start-up hooks run. */
export interface Plugin {
  readonly name: string;
  setup(context: PluginContext): MaybePromise<void>;
}

export interface PluginContext {
  readonly app: AppInfo;
  /** The apps that it is a child of, at any depth. */
  readonly parents: readonly AppInfo[];
  readonly routes: readonly RouteInfo[];
  /** Adds a route at the app's level. It is matched ahead of the app's own, unless one of them has the same path. */
  addRoute(route: PluginRoute): void;
  /** Runs before the app's own start-up hooks: the place to open what they use. */
  onStartup(hook: Hook): void;
  /** Runs after the app's own shutdown hooks. */
  onShutdown(hook: Hook): void;
  /** Runs after every start-up hook, also of parents and children: the place to begin work that needs what they open. */
  afterStartup(hook: Hook): void;
  /** Runs when requests have ended, before any shutdown hook. */
  beforeShutdown(hook: Hook): void;
}
