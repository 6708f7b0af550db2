import { IoliteError, type PathParams } from "@iolite/types";
import type { Leaf } from "./flatten.ts";

/** Reverse lookup: from a route's name to its path. */
export class Names {
  readonly #leaves = new Map<string, Leaf>();

  constructor(leaves: readonly Leaf[]) {
    for (const leaf of leaves) this.add(leaf);
  }

  add(leaf: Leaf): void {
    if (!leaf.name) return;
    const other = this.#leaves.get(leaf.name);
    if (other) {
      throw new IoliteError(
        "IOLITE_NAME_DUPLICATE",
        `${leaf.label} and ${other.label} are both named "${leaf.name}".`,
        {
          hint: "Rename one, or give its include a name, which is put in front.",
          route: leaf.label,
        },
      );
    }
    this.#leaves.set(leaf.name, leaf);
  }

  /** A child app's own names come first, so that it works under whatever name it is mounted. */
  find(name: string, appName: string | undefined): Link {
    const leaf = (appName && this.#leaves.get(`${appName}:${name}`)) || this.#leaves.get(name);
    if (leaf) return new Link(leaf);
    const last = name.split(":").at(-1);
    const near = [...this.#leaves.keys()].filter((known) => known.split(":").at(-1) === last);
    throw new IoliteError("IOLITE_NAME_UNKNOWN", `No route is named "${name}".`, {
      hint: near.length ? `Did you mean "${near.join('" or "')}"?` : "Give the route a name option.",
    });
  }
}

class Link {
  readonly #leaf: Leaf;

  constructor(leaf: Leaf) {
    this.#leaf = leaf;
  }

  path(params: PathParams = {}): string {
    return this.#leaf.path.format(this.#pick(params, false));
  }

  url(params: PathParams = {}, base: URL | undefined, rootPath: string): string {
    const path = rootPath + this.path(params);
    const { place, node, label } = this.#leaf;
    const own = place.host?.format(this.#pick(params, true));
    const host = own && base?.port && !/:\d+$/.test(own) ? `${own}:${base.port}` : (own ?? base?.host);
    if (host === undefined) {
      throw new IoliteError("IOLITE_BASE_URL_UNKNOWN", `The app cannot tell which host ${label} is on.`, {
        hint: "Give the app a baseUrl, or use request.urlFor().",
        route: label,
      });
    }
    const protocol = base?.protocol ?? "https:";
    return `${node.kind === "websocket" ? protocol.replace("http", "ws") : protocol}//${host}${path}`;
  }

  #pick(params: PathParams, ofHost: boolean): PathParams {
    const inHost = (key: string) => this.#leaf.place.host?.params.some(({ name }) => name === key) ?? false;
    return Object.fromEntries(Object.entries(params).filter(([key]) => inHost(key) === ofHost));
  }
}
