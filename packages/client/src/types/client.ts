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

/** The calls of a client, for the endpoints `E`. */
export interface Calls<E extends Listed, Other extends string> {
  /** Never set. */
  readonly "~routes": TablesOf<E>;
  readonly get: Call<E, "GET", Other>;
  readonly post: Call<E, "POST", Other>;
  readonly put: Call<E, "PUT", Other>;
  readonly patch: Call<E, "PATCH", Other>;
  readonly delete: Call<E, "DELETE", Other>;
  readonly options: Call<E, "OPTIONS", Other>;
  /** Every GET route answers HEAD too. */
  readonly head: Call<E, "HEAD", Other>;
  /** A call with any method. */
  readonly request: <
    Routes extends Tables = TablesOf<E>,
    Method extends Keys<Routes, Other> = never,
    Path extends Keys<TableOf<Routes, Method>, Other> = never,
  >(
    this: Caller<Routes>,
    method: Method,
    path: Path,
    ...options: ArgumentsAt<TableOf<Routes, Method>, Path>
  ) => Promise<ResultsAt<TableOf<Routes, Method>, Method, Path>>;
  /** Like `request`, but gives the response with its body unread, to stream it. */
  readonly send: <
    Routes extends Tables = TablesOf<E>,
    Method extends Keys<Routes, Other> = never,
    Path extends Keys<TableOf<Routes, Method>, Other> = never,
  >(
    this: Caller<Routes>,
    method: Method,
    path: Path,
    ...options: ArgumentsAt<TableOf<Routes, Method>, Path>
  ) => Promise<Response>;
  /** The same client, for paths and values that the app's type does not allow. */
  readonly untyped: UntypedClient;
}

/**
 * A call infers the app's routes from `this`. Were they named among its parameters, the checker would walk all of them
 * again at every call: with 1,000 routes and calls, that is over 30 million instantiations. Only a call that has been
 * taken off its client falls back on the default, and pays that.
 */
export type Call<E extends Listed, Method extends Verb, Other> = <
  Routes extends Tables = TablesOf<E>,
  Path extends Keys<Routes[Method], Other> = never,
>(
  this: Caller<Routes>,
  path: Path,
  ...options: ArgumentsAt<Routes[Method], Path>
) => Promise<ResultsAt<Routes[Method], Method, Path>>;

type Verb = "GET" | "POST" | "PUT" | "PATCH" | "DELETE" | "OPTIONS" | "HEAD";

type Tables = Readonly<Record<Verb, unknown>>;

type TablesOf<E extends Listed> = {
  [Method in MethodOf<E> | Verb]: Table<E, Method extends "HEAD" ? "GET" | "HEAD" : Method>;
};

// biome-ignore lint/suspicious/noConfusingVoidType: `void` is the `this` of a plain call
type Caller<Routes> = { readonly "~routes": Routes } | object | void;

type TableOf<Routes, Method> = Method extends keyof Routes ? Routes[Method] : unknown;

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
