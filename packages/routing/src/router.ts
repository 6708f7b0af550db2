import { assertKnownOptions, IoliteError } from "@iolite/types";
import { coveringLeaves } from "./covering.ts";
import { type HostTemplate, normaliseHost } from "./host-template.ts";
import type { PathTemplate } from "./path-template.ts";
import {
  FirstSearch,
  FullSearch,
  type Methods,
  NO_PARAMS,
  type PathMatch,
  type RouteMatch,
  type StoredRoute,
  takesMethod,
} from "./searches.ts";
import { isLiteral } from "./segment.ts";
import { createNode, reach, type Search, type TreeNode, walk } from "./tree.ts";

export type { PathMatch, RouteMatch };

/** What `add()` takes. */
export interface RouteEntry<T> {
  /** Compared as they are: the router gives no method a meaning. */
  readonly methods: Methods;
  readonly path: PathTemplate;
  readonly host?: HostTemplate | undefined;
  /** Also matches everything under the path, at a segment boundary. */
  readonly prefix?: boolean | undefined;
  /** How errors name the route. */
  readonly label: string;
  readonly value: T;
}

/** Routes in the order declared. Paths are given as sent, still percent-encoded; a malformed escape throws a 400. */
export interface Router<T> {
  /** False while no route has a host, so that a caller need not look one up. */
  readonly hasHosts: boolean;
  /** Throws if earlier routes leave this one nothing to match, or if it uses a parameter name twice. */
  add(entry: RouteEntry<T>): void;
  /** The first route declared that matches. */
  match(method: string, path: string, host?: string): RouteMatch<T> | undefined;
  /** Every route whose path and host match, in the order declared. */
  matchAll(path: string, host?: string): PathMatch<T>[];
}

/** Makes an empty router whose routes lead to values of type `T`. */
export function createRouter<T>(): Router<T> {
  return new TreeRouter<T>();
}

type PathTree<T> = TreeNode<StoredRoute<T>>;

class TreeRouter<T> implements Router<T> {
  hasHosts = false;
  #count = 0;
  readonly #anyHost: PathTree<T> = createNode(0);
  /** Each host template leads to a tree of its own paths. */
  readonly #hosts: TreeNode<PathTree<T>> = createNode(0);
  /** Ready answers by method and path, for static routes that no other can come before. */
  readonly #static = new Map<string, Map<string, RouteMatch<T>>>();

  add(entry: RouteEntry<T>): void {
    const { methods, path, host, prefix = false, label, value } = entry;
    assertKnownOptions(entry, ["methods", "path", "host", "prefix", "label", "value"], "A route", label);
    const names = paramNames(entry);
    const segments = prefix && path.source.endsWith("/") ? path.segments.slice(0, -1) : path.segments;
    const trees = [this.#anyHost, ...(host ? coveringLeaves(this.#hosts, host.segments, false) : [])];
    const earlier = trees.flatMap((tree) => coveringLeaves(tree, segments, prefix));
    assertReachable(entry, earlier);

    const order = this.#count++;
    const node = reach(host ? this.#treeOf(host, order) : this.#anyHost, segments, order);
    (prefix ? node.prefixes : node.exact).push({ order, methods, names, label, value });
    if (!this.hasHosts && !prefix && methods !== "any" && segments.every(isLiteral)) {
      this.#rememberStatic(methods, path.format());
    }
  }

  match(method: string, path: string, host?: string): RouteMatch<T> | undefined {
    const ready = this.#static.get(method)?.get(path);
    if (ready !== undefined) return ready;
    const search = new FirstSearch<T>(method, path);
    this.#run(search, path, host);
    return search.match;
  }

  matchAll(path: string, host?: string): PathMatch<T>[] {
    const search = new FullSearch<T>(path);
    this.#run(search, path, host);
    return search.matches();
  }

  #run(search: Search<StoredRoute<T>>, path: string, host: string | undefined): void {
    if (!path.startsWith("/")) return;
    walk(this.#anyHost, path, 1, search);
    if (this.hasHosts && host) this.#runOnHosts(search, path, host);
  }

  #runOnHosts(search: Search<StoredRoute<T>>, path: string, host: string): void {
    const name = normaliseHost(host);
    if (name === undefined) return;
    walk(this.#hosts, name, 0, {
      separator: ".",
      escaped: false,
      values: search.values,
      before: search.before,
      found(trees) {
        for (const tree of trees) walk(tree, path, 1, search);
      },
    });
  }

  #treeOf(host: HostTemplate, order: number): PathTree<T> {
    this.hasHosts = true;
    const { exact } = reach(this.#hosts, host.segments, order);
    exact[0] ??= createNode(order);
    return exact[0];
  }

  /** No later route can change the answer, so it is worked out once. */
  #rememberStatic(methods: readonly string[], path: string): void {
    for (const method of methods) {
      const match = this.match(method, path);
      if (match?.params !== NO_PARAMS) continue;
      const paths = this.#static.get(method) ?? new Map<string, RouteMatch<T>>();
      this.#static.set(method, paths.set(path, Object.freeze(match)));
    }
  }
}

function paramNames({ host, path, label }: RouteEntry<unknown>): string[] {
  const names = [...(host?.params ?? []), ...path.params].map((param) => param.name);
  const twice = names.find((name, index) => names.indexOf(name) !== index);
  if (twice === undefined) return names;
  throw new IoliteError("IOLITE_ROUTE_PARAM_DUPLICATE", `${label} has two parameters named "${twice}".`, {
    hint: "Rename one. The host, the prefixes and the path share their names.",
    route: label,
  });
}

function assertReachable({ methods, label }: RouteEntry<unknown>, earlier: readonly StoredRoute<unknown>[]): void {
  if (methods.length === 0) {
    throw new IoliteError("IOLITE_ROUTE_UNREACHABLE", `${label} can never match: it has no method.`, {
      hint: "Give it at least one.",
      route: label,
    });
  }
  const winners =
    methods === "any"
      ? [earlier.find((route) => route.methods === "any")]
      : methods.map((method) => earlier.find((route) => takesMethod(route.methods, method)));
  if (winners.includes(undefined)) return;
  const labels = [...new Set(winners.map((route) => route?.label))].join(" and ");
  throw new IoliteError("IOLITE_ROUTE_UNREACHABLE", `${label} can never match: its requests all go to ${labels}.`, {
    hint: "The first route declared wins, so declare the more specific one first, or remove the duplicate.",
    route: label,
  });
}
