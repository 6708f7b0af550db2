import { joinPaths, type PathTemplate, parseHost, parsePath } from "@iolite/routing";
import { IoliteError } from "@iolite/types";
import { type App, INSIDE, isApp } from "../app/app.ts";
import type { Group, Mountable, Routes } from "../routes/include.ts";
import type { Route } from "../routes/route.ts";
import type { WebSocketRoute } from "../routes/websocket.ts";
import { checkOptions } from "./check-options.ts";
import { type Content, isLazy } from "./load.ts";
import { descend, type Place, rootPlace } from "./place.ts";

/** What the router knows a WebSocket route by. No request can have it as its method. */
export const WEBSOCKET = "web socket";

export interface Mount {
  readonly kind: "mount";
  readonly target: Mountable;
}

/** Something that answers requests, at its place in the tree. */
export interface Leaf {
  readonly node: Route | WebSocketRoute | Mount;
  readonly place: Place;
  readonly path: PathTemplate;
  readonly methods: readonly string[];
  readonly label: string;
  readonly name: string | undefined;
}

export interface Tree {
  readonly root: Place;
  /** In the order declared. */
  readonly leaves: Leaf[];
  /** Where each app stands, once for every time that it is mounted. */
  readonly apps: Place[];
  /** The places where a prefix begins. */
  readonly prefixes: Place[];
}

/** Lists all that is in an app. Lazy includes that are not among `loaded` are passed over. */
export function flatten(root: App, loaded: ReadonlyMap<Group, Content>): Tree {
  const tree: Tree = { root: appPlace(rootPlace(root), root), leaves: [], apps: [], prefixes: [] };

  const visitApp = (place: Place) => {
    tree.apps.push(place);
    visit(place, place.app[INSIDE].routes);
  };
  const visit = (place: Place, routes: Routes) => {
    for (const node of routes) {
      if (node?.kind === "group") visitGroup(place, node);
      else tree.leaves.push(leafAt(place, node));
    }
  };
  const visitGroup = (outer: Place, group: Group) => {
    const content = loaded.get(group) ?? group.options.routes ?? group.options.app;
    if (content === undefined || (!loaded.has(group) && isLazy(content))) return;
    const child = isApp(content) ? content : undefined;
    const place = child ? appPlace(groupPlace(outer, group, child), child) : groupPlace(outer, group);
    if (place.prefix !== outer.prefix) tree.prefixes.push(place);
    if (child) visitApp(place);
    else if (Array.isArray(content)) visit(place, content);
    // The loader has checked that what is neither a list nor an app can be mounted.
    else tree.leaves.push(mountAt(place, content as Mountable, group));
  };

  visitApp(tree.root);
  return tree;
}

export function leafAt(outer: Place, node: Route | WebSocketRoute): Leaf {
  if (node?.kind !== "http" && node?.kind !== "websocket") {
    throw new IoliteError("IOLITE_ROUTE_INVALID", `The routes under "${outer.prefix || "/"}" hold something else.`, {
      hint: "List only what get(), websocket(), include() and their like make. An app goes in include(prefix, { app }).",
    });
  }
  const source = joinPaths(outer.prefix, node.path);
  const verbs = node.kind === "http" ? node.methods.join(",") : "WEBSOCKET";
  checkOptions(node.options, node.kind, `${verbs} ${source}`);
  if (typeof node.handler !== "function" || !/^[\w-]+(,[\w-]+)*$/.test(verbs)) {
    throw new IoliteError("IOLITE_ROUTE_INVALID", `${verbs} ${source} lacks a handler or a valid method.`, {
      hint: "The handler is the last argument.",
      route: `${verbs} ${source}`,
    });
  }
  const place = descend(outer, node.options);
  const path = parsePath(source, place.transformers);
  const methods = node.kind === "http" ? node.methods : [WEBSOCKET];
  const label = `${verbs} ${place.host?.source ?? ""}${path.template}`;
  return { node, place, path, methods, label, name: node.options.name && place.name };
}

function mountAt(place: Place, target: Mountable, group: Group): Leaf {
  const path = parsePath(place.prefix || "/", place.transformers);
  const label = `MOUNT ${place.host?.source ?? ""}${path.template}`;
  return { node: { kind: "mount", target }, place, path, methods: [], label, name: group.options.name && place.name };
}

function appPlace(outer: Place, app: App): Place {
  const { context, options } = app[INSIDE];
  const place = descend({ ...outer, app }, context?.options ?? options);
  return { ...place, appName: place.name };
}

function groupPlace(outer: Place, group: Group, mounts?: App): Place {
  const place = descend(outer, group.options, mounts);
  if (group.host !== undefined && outer.host) {
    throw new IoliteError("IOLITE_INCLUDE_INVALID", `host("${group.host}") is inside host("${outer.host.source}").`, {
      hint: "Put the two side by side.",
    });
  }
  return {
    ...place,
    prefix: joinPaths(outer.prefix, group.prefix).replace(/\/$/, ""),
    host: group.host === undefined ? outer.host : parseHost(group.host, place.transformers),
  };
}
