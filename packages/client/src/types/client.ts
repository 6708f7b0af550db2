import type { Endpoint, EndpointsOf, Listed, MethodOf, Table } from "./endpoints.ts";
import type { Arguments, Options, UntypedOptions } from "./options.ts";
import type { HeadResults, Result, Results } from "./result.ts";

/** The calls of a client for an app. With `Other` as `string`, a path that the app lacks is an untyped call. */
export type Client<App, Other extends string = never> = unknown extends App
  ? UntypedClient
  : Calls<EndpointsOf<App>, Other>;

/** The result of one call: `ResultOf<typeof app, "GET", "/books/{id}">`. */
export type ResultOf<App, Method extends string, Path extends keyof Table<EndpointsOf<App>, Method>> = Results<
  Table<EndpointsOf<App>, Method>[Path]
>;

/** The options of one call: `OptionsOf<typeof app, "POST", "/books">`. */
export type OptionsOf<App, Method extends string, Path extends keyof Table<EndpointsOf<App>, Method>> = Options<
  Extract<Table<EndpointsOf<App>, Method>[Path], Endpoint>
>;

/**
 * A call takes the app's routes from `this`. Were they named in its signature, the checker would walk all of them again
 * at every call: with 1,000 routes and calls, that is over 30 million instantiations.
 */
export interface Calls<E extends Listed, Other extends string> {
  /** Never set. */
  readonly "~routes": {
    [Method in MethodOf<E> | Verb]: Table<E, Method extends "HEAD" ? "GET" | "HEAD" : Method>;
  };
  readonly get: Call<"GET", Other>;
  readonly post: Call<"POST", Other>;
  readonly put: Call<"PUT", Other>;
  readonly patch: Call<"PATCH", Other>;
  readonly delete: Call<"DELETE", Other>;
  readonly options: Call<"OPTIONS", Other>;
  /** Every GET route answers HEAD too. */
  readonly head: Call<"HEAD", Other>;
  /** A call with any method. */
  readonly request: <
    Self extends Routed,
    Method extends Keys<Self["~routes"], Other>,
    Path extends Keys<TableOf<Self, Method>, Other>,
  >(
    this: Self,
    method: Method,
    path: Path,
    ...options: ArgumentsAt<TableOf<Self, Method>, Path>
  ) => Promise<ResultsAt<TableOf<Self, Method>, Method, Path>>;
  /** Like `request`, but gives the response with its body unread, to stream it. */
  readonly send: <
    Self extends Routed,
    Method extends Keys<Self["~routes"], Other>,
    Path extends Keys<TableOf<Self, Method>, Other>,
  >(
    this: Self,
    method: Method,
    path: Path,
    ...options: ArgumentsAt<TableOf<Self, Method>, Path>
  ) => Promise<Response>;
  /** The same client, for paths and values that the app's type does not allow. */
  readonly untyped: UntypedClient;
}

export type Call<Method extends Verb, Other> = <Self extends Routed, Path extends Keys<Self["~routes"][Method], Other>>(
  this: Self,
  path: Path,
  ...options: ArgumentsAt<Self["~routes"][Method], Path>
) => Promise<ResultsAt<Self["~routes"][Method], Method, Path>>;

type Verb = "GET" | "POST" | "PUT" | "PATCH" | "DELETE" | "OPTIONS" | "HEAD";

interface Routed {
  readonly "~routes": Readonly<Record<Verb, unknown>>;
}

type TableOf<Self extends Routed, Method> = Method extends keyof Self["~routes"] ? Self["~routes"][Method] : unknown;

// `string & {}` takes any path, and still lets an editor offer the known ones.
type Keys<T, Other> = keyof T | (Other & {});
type ArgumentsAt<T, Path> = Path extends keyof T ? Arguments<T[Path]> : [options?: UntypedOptions];
type ResultsAt<T, Method, Path> = Method extends "HEAD"
  ? HeadResults
  : Path extends keyof T
    ? Results<T[Path]>
    : Result;

type UntypedCall = (path: string, options?: UntypedOptions) => Promise<Result>;

/** A client that takes any path and gives `unknown` data. */
export interface UntypedClient extends Readonly<Record<Lowercase<Verb>, UntypedCall>> {
  readonly request: (method: string, path: string, options?: UntypedOptions) => Promise<Result>;
  readonly send: (method: string, path: string, options?: UntypedOptions) => Promise<Response>;
  readonly untyped: UntypedClient;
}
