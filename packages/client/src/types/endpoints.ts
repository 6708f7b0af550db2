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
export interface Endpoint<Source extends string = string, Route extends RouteShape = RouteShape> {
  readonly source: Source;
  readonly route: Route;
}

/** Every route of an app or an include, as a union. */
export type EndpointsOf<App> = App extends { readonly "~children"?: infer Children } ? Flatten<Children, ""> : never;

// A path that is only known to be a string is passed over: as a key, it would swallow all the others.
type Flatten<Node, Prefix extends string> = Node extends { readonly kind: "http"; readonly "~types"?: infer Route }
  ? Route extends RouteShape
    ? string extends Route["path"]
      ? never
      : Endpoint<Join<Prefix, Route["path"]>, Route>
    : never
  : Node extends { readonly prefix: infer Own extends string; readonly "~children"?: infer Children }
    ? string extends Own
      ? never
      : Flatten<Children, `${Prefix}${Own extends `${infer Bare}/` ? Bare : Own}`>
    : never;

type Join<Prefix extends string, Path extends string> = Path extends "" | "/"
  ? Prefix extends ""
    ? "/"
    : Prefix
  : `${Prefix}${Path}`;

/**
 * The endpoints of one method, by template. The checker builds this once for an app, after which a call is a look-up,
 * and works out the options and results of only the routes that are called.
 */
export type Table<Endpoints extends Endpoint, Method> = Settled<{
  [E in Endpoints as Method extends E["route"]["method"] ? Template<E["source"]> : never]: E;
}>;

/** The keys of a type with an `as` clause are worked out anew at each `keyof`. Those of this copy are kept. */
type Settled<T, Keys extends keyof T = keyof T> = { [Key in Keys]: T[Key] };
