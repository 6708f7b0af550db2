import type { Template } from "./path.ts";

/** What a route's `~types` holds. It is read by shape, so that this package needs no server code. */
export interface RouteShape {
  readonly method: string;
  readonly path: string;
  readonly inputs: unknown;
  readonly responses: unknown;
  readonly transformers: unknown;
  readonly status: number | undefined;
  readonly result: unknown;
}

/** A route under its prefixes. `Source` is its whole path, transformers included. */
export interface Endpoint<Source extends string = string, Route = RouteShape> {
  readonly source: Source;
  readonly route: Route;
}

export type Listed = Endpoint<string, unknown>;

export type MethodOf<E extends Listed> = Member<E["route"], "method"> & string;

/** Every route of an app or an include, as a union. */
export type EndpointsOf<App> = Flatten<Member<App, "~children">, "">;

/**
 * Reads a member where there is one. These types test only keys and strings: to test a route or a group itself with
 * `extends`, the checker would walk every schema under it.
 */
type Member<T, Key> = T[keyof T & Key] & {};

// A path that is only known to be a string is passed over: as a key, it would swallow all the others.
type Flatten<Node, Prefix extends string> = Node extends unknown
  ? "~types" extends keyof Node
    ? Leaf<Member<Node, "~types">, Prefix>
    : "~children" extends keyof Node
      ? string extends Member<Node, "prefix">
        ? never
        : Flatten<Member<Node, "~children">, `${Prefix}${Bare<Member<Node, "prefix"> & string>}`>
      : never
  : never;

type Leaf<Route, Prefix extends string> = "path" extends keyof Route
  ? string extends Route["path"]
    ? never
    : Endpoint<Join<Prefix, Route["path"] & string>, Route>
  : never;

type Bare<Prefix extends string> = Prefix extends `${infer Head}/` ? Head : Prefix;

type Join<Prefix extends string, Path extends string> = Path extends "" | "/"
  ? Prefix extends ""
    ? "/"
    : Prefix
  : `${Prefix}${Path}`;

/**
 * The endpoints of one method, by template. The checker builds this once for an app, after which a call is a look-up,
 * and works out the options and results of only the routes that are called.
 */
export type Table<Endpoints extends Listed, Method> = Settled<{
  [E in Endpoints as Method extends MethodOf<E> ? Template<E["source"]> : never]: E;
}>;

/** The keys of a type with an `as` clause are worked out anew at each `keyof`. Those of this copy are kept. */
type Settled<T, Keys extends keyof T = keyof T> = { [Key in Keys]: T[Key] };
