import type { IncomingMessage, ServerResponse } from "node:http";
import type { Transformers } from "@iolite/routing";
import type { LevelOptions, MaybePromise } from "@iolite/types";
import type { Route } from "./route.ts";
import type { WebSocketRoute } from "./websocket.ts";

/** Anything that a `routes` list holds. */
export type RouteNode = Route | WebSocketRoute | Group;
export type Routes = readonly RouteNode[];

export type FetchHandler = (request: Request) => MaybePromise<Response>;
export type NodeHandler = (request: IncomingMessage, response: ServerResponse) => unknown;
/** A child app, or anything that answers web requests or Node's. */
export type Mountable = { fetch(request: Request): MaybePromise<Response> } | FetchHandler | NodeHandler;

type RoutesSource = Routes | (() => Promise<object>);
type AppSource = Mountable | (() => Promise<object>);

export interface GroupOptions<Listed = RoutesSource, Mounted = AppSource, Pattern = string> extends LevelOptions {
  /** A list, or a function that imports a module with one. */
  readonly routes?: Listed;
  /** In place of `routes`: something to mount, or a function that imports a module with it. */
  readonly app?: Mounted;
  /** The export to take from an imported module. The default is `routes` or `app`, else the default export. */
  readonly pattern?: Pattern;
  /** Your own transformers, for this prefix or host and all that is under it. */
  readonly transformers?: Transformers;
}

/** A level that holds routes: what `include` and `host` make. */
export interface Group<Prefix extends string = string, Children = unknown> {
  readonly kind: "group";
  readonly prefix: Prefix;
  readonly host: string | undefined;
  readonly options: GroupOptions;
  /** Never set: the union of the routes and groups under it, for the typed client. */
  readonly "~children"?: Children;
}

/**
 * The routes in a list, in an app, or in the export of a lazily imported module. It tests keys, because to test a list
 * itself the checker would walk every schema under it, and again at each level.
 */
type ChildrenOf<Source, Pattern> = Source extends unknown
  ? number extends keyof Source
    ? Source[keyof Source & number]
    : "~children" extends keyof Source
      ? Source[keyof Source & "~children"] & {}
      : Source extends () => Promise<infer Module>
        ? ChildrenOf<Exported<Module, Pattern>, never>
        : never
  : never;

type Exported<Module, Pattern> = [Pattern] extends [never]
  ? [keyof Module & ("routes" | "app")] extends [never]
    ? Module[keyof Module & "default"]
    : Module extends { fetch: unknown }
      ? Module
      : Module[keyof Module & ("routes" | "app")]
  : Module[keyof Module & Pattern];

/**
 * Puts routes, or a whole app, under a prefix and a level of options.
 *
 * @example include("/books", { routes: [listBooks, readBook], permissions: [isAuthenticated] })
 */
export function include<
  Prefix extends string,
  const Listed extends RoutesSource = never,
  Mounted extends AppSource = never,
  Pattern extends string = never,
>(
  prefix: Prefix,
  options: GroupOptions<Listed, Mounted, Pattern>,
): Group<Prefix, ChildrenOf<Listed | Mounted, NoInfer<Pattern>>> {
  return { kind: "group", prefix, host: undefined, options };
}

/**
 * Limits routes, or a whole app, to a host. The port is ignored.
 *
 * @example host("{tenant}.example.com", { routes })
 */
export function host<
  const Listed extends RoutesSource = never,
  Mounted extends AppSource = never,
  Pattern extends string = never,
>(
  template: string,
  options: GroupOptions<Listed, Mounted, Pattern>,
): Group<"", ChildrenOf<Listed | Mounted, NoInfer<Pattern>>> {
  return { kind: "group", prefix: "", host: template, options };
}
