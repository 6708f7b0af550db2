import type { Transformers } from "@iolite/routing";
import type { HttpRequest, Inputs, LevelOptions, Responses } from "@iolite/types";
import type { HandlerInputs, HandlerResult } from "./handler-types.ts";

/** The default for a type parameter that holds entries, when none were given. */
export type None = Record<never, never>;

type RouteTask<Values> = (inputs: Values, request: HttpRequest) => unknown;
type RouteTasks<Values> = RouteTask<Values> | readonly RouteTask<Values>[];

export interface RouteOptions<
  Path extends string = string,
  I = Inputs,
  R = Responses,
  T = Transformers,
  Status = number,
> extends LevelOptions {
  readonly inputs?: I;
  /** What it answers, by status. A result is checked against its schema, and undeclared fields are dropped. */
  readonly responses?: R;
  /** The default is the one 2xx in `responses`, else 201 for POST and 200 for the rest. */
  readonly status?: Status;
  /** Your own transformers, by the names that the path uses. */
  readonly transformers?: T;
  readonly summary?: string;
  readonly description?: string;
  readonly operationId?: string;
  /** Runs after each successful response, with the handler's arguments. */
  readonly background?: RouteTasks<NoInfer<HandlerInputs<Path, I, T>>>;
}

/** What the typed client needs to know of a route. */
export interface RouteTypes<Method, Path, I, R, T, Status, Result> {
  readonly method: Method;
  readonly path: Path;
  readonly inputs: I;
  readonly responses: R;
  readonly transformers: T;
  readonly status: Status;
  readonly result: Result;
}

/** An HTTP route: a plain value, which does nothing until an app is given it. */
export interface Route<Types = unknown> {
  readonly kind: "http";
  readonly methods: readonly string[];
  readonly path: string;
  readonly options: RouteOptions;
  handler(inputs: Record<string, unknown>, request: HttpRequest): unknown;
  /** Never set. */
  readonly "~types"?: Types;
}

/** Makes a route for one method. */
export interface RouteMaker<Method> {
  <Path extends string, Result>(
    path: Path,
    handler: (inputs: HandlerInputs<Path, None, None>, request: HttpRequest) => Result,
  ): Route<RouteTypes<Method, Path, None, None, None, undefined, Awaited<Result>>>;
  <
    Path extends string,
    const Result extends HandlerResult<R> | PromiseLike<HandlerResult<R>>,
    I extends Inputs = None,
    const R extends Responses = None,
    T extends Transformers = None,
    Status extends number | undefined = undefined,
  >(
    path: Path,
    options: RouteOptions<Path, I, R, T, Status>,
    handler: (inputs: HandlerInputs<Path, I, T>, request: HttpRequest) => Result,
  ): Route<RouteTypes<Method, Path, I, R, T, Status, Awaited<Result>>>;
}

/** A route for several methods, or for one that has no function of its own. */
export function route<Method extends string, Path extends string, Result>(
  methods: readonly Method[],
  path: Path,
  handler: (inputs: HandlerInputs<Path, None, None>, request: HttpRequest) => Result,
): Route<RouteTypes<Uppercase<Method>, Path, None, None, None, undefined, Awaited<Result>>>;
export function route<
  Method extends string,
  Path extends string,
  const Result extends HandlerResult<R> | PromiseLike<HandlerResult<R>>,
  I extends Inputs = None,
  const R extends Responses = None,
  T extends Transformers = None,
  Status extends number | undefined = undefined,
>(
  methods: readonly Method[],
  path: Path,
  options: RouteOptions<Path, I, R, T, Status>,
  handler: (inputs: HandlerInputs<Path, I, T>, request: HttpRequest) => Result,
): Route<RouteTypes<Uppercase<Method>, Path, I, R, T, Status, Awaited<Result>>>;
export function route(methods: readonly string[], path: string, ...rest: unknown[]): Route {
  return makeRoute(methods, path, rest);
}

function makeRoute(methods: readonly string[], path: string, rest: unknown[]): Route {
  const [options, handler] = typeof rest[0] === "function" ? [{}, rest[0]] : rest;
  // The signatures check these for typed callers, and the start checks them for everyone.
  return { kind: "http", methods: methods.map((method) => method.toUpperCase()), path, options, handler } as Route;
}

function maker<Method extends string>(method: Method): RouteMaker<Method> {
  // The overloads differ only in the types that they carry along.
  return ((path: string, ...rest: unknown[]) => makeRoute([method], path, rest)) as RouteMaker<Method>;
}

/**
 * A GET route, which also answers HEAD.
 *
 * @example get("/books/{id:int}", ({ id }) => shelf.find(id) ?? abort(404))
 */
export const get = maker("GET");
/** A POST route. Its status is 201 unless told. */
export const post = maker("POST");
/** A PUT route. */
export const put = maker("PUT");
/** A PATCH route. */
export const patch = maker("PATCH");
/** A DELETE route. */
export const del = maker("DELETE");
/** A HEAD route, in place of the automatic one. */
export const head = maker("HEAD");
/** An OPTIONS route, in place of the automatic one. */
export const options = maker("OPTIONS");
