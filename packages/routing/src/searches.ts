import { HttpError } from "@iolite/types";
import type { Search } from "./tree.ts";

export type Methods = readonly string[] | "any";

/** A route as the tree holds it. */
export interface StoredRoute<T> {
  readonly order: number;
  readonly methods: Methods;
  /** The host's parameters, then the path's. */
  readonly names: readonly string[];
  readonly label: string;
  readonly value: T;
}

/** The route that a request reaches. */
export interface RouteMatch<T> {
  readonly value: T;
  /** For a route without parameters, one shared frozen object. */
  readonly params: Record<string, unknown>;
}

/** A route whose path and host match, whatever the method. */
export interface PathMatch<T> extends RouteMatch<T> {
  readonly methods: Methods;
}

export const NO_PARAMS: Record<string, unknown> = Object.freeze({});

export function takesMethod(methods: Methods, method: string): boolean {
  return methods === "any" || methods.includes(method);
}

/** Finds the earliest route that takes a method. */
export class FirstSearch<T> implements Search<StoredRoute<T>> {
  readonly separator = "/";
  readonly values: unknown[] = [];
  readonly escaped: boolean;
  readonly method: string;
  // A small integer, unlike Infinity, is stored without a box.
  before = 2 ** 30 - 1;
  match: RouteMatch<T> | undefined = undefined;

  constructor(method: string, path: string) {
    this.escaped = hasEscapes(path);
    this.method = method;
  }

  found(routes: readonly StoredRoute<T>[]): void {
    for (const route of routes) {
      if (route.order >= this.before) return;
      if (!takesMethod(route.methods, this.method)) continue;
      this.before = route.order;
      this.match = { value: route.value, params: toParams(route.names, this.values) };
      return;
    }
  }
}

/** Finds every route, whatever its methods. */
export class FullSearch<T> implements Search<StoredRoute<T>> {
  readonly separator = "/";
  readonly values: unknown[] = [];
  readonly escaped: boolean;
  readonly before = Number.POSITIVE_INFINITY;
  readonly #found: { readonly order: number; readonly match: PathMatch<T> }[] = [];

  constructor(path: string) {
    this.escaped = hasEscapes(path);
  }

  found(routes: readonly StoredRoute<T>[]): void {
    for (const { order, value, names, methods } of routes) {
      this.#found.push({ order, match: { value, params: toParams(names, this.values), methods } });
    }
  }

  matches(): PathMatch<T>[] {
    return this.#found.sort((one, other) => one.order - other.order).map(({ match }) => match);
  }
}

/** Checks the whole path at once, so that a bad escape is a 400 however far the routes would have read. */
function hasEscapes(path: string): boolean {
  if (!path.includes("%")) return false;
  try {
    decodeURIComponent(path);
    return true;
  } catch {
    throw new HttpError(400, "The path has a percent-escape that is not valid UTF-8.");
  }
}

function toParams(names: readonly string[], values: readonly unknown[]): Record<string, unknown> {
  if (names.length === 0) return NO_PARAMS;
  // Templates refuse `__proto__`, the one name for which assignment would not make an own property.
  const params: Record<string, unknown> = {};
  let index = 0;
  for (const name of names) params[name] = values[index++];
  return params;
}
