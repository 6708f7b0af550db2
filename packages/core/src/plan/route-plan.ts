import { parsePath } from "@iolite/routing";
import {
  andThen,
  type Binding,
  type Description,
  type Inputs,
  type InputValues,
  IoliteError,
  mergeDescriptions,
  type RouteInfo,
  type RouteSite,
} from "@iolite/types";
import type { App } from "../app/app.ts";
import { planMount } from "../mount/mount.ts";
import { type Action, commitOnSuccess, planHandler } from "../pipeline/handler.ts";
import { guarded, type Stage, withMiddleware } from "../pipeline/middleware.ts";
import { type Gate, withPermissions } from "../pipeline/permissions.ts";
import { readSteps, valuesOf } from "../pipeline/read-inputs.ts";
import { planResults } from "../pipeline/results.ts";
import type { AppRequest } from "../request/request.ts";
import { planUpgrade } from "../websocket/session.ts";
import type { Leaf } from "./flatten.ts";
import { InputGraph } from "./input-graph.ts";
import { bindingsAt, errorsAt, layersAt, type Place } from "./place.ts";
import { ownStatus, routeInfo } from "./route-info.ts";

/** A route and all its levels, as one function. */
export interface RoutePlan {
  readonly leaf: Leaf;
  readonly place: Place;
  readonly info: RouteInfo;
  readonly run: Stage;
}

export function planRoute(leaf: Leaf, overrides: readonly Binding[]): RoutePlan {
  const { node, place } = leaf;
  const graph = new InputGraph(
    () => info,
    (app) => [...overrides, ...bindingsAt(place, app)],
  );
  const describers: (() => Description | undefined)[] = [];
  let description: Required<Description> | undefined;
  const info = routeInfo(leaf, {
    inputs: graph.nodes,
    describe() {
      description ??= mergeDescriptions([...describers.map((each) => each() ?? {}), documentedSecurity(place, graph)]);
      return description;
    },
  });

  const inputs = (node.kind === "mount" ? undefined : node.options.inputs) ?? {};
  const { entries, steps } = graph.add(inputs, place.app);
  const gates = planLayers(leaf, info, graph, describers);
  describers.push(() => graph.describe(inputs, place.app));
  const params = ownParams(leaf, inputs, graph);
  graph.plan();

  const action = planAction(leaf, info);
  const act: Stage = (request) => {
    const values: Record<string, unknown> = {};
    for (const name of params) values[name] = request.params[name];
    const reply = action(valuesOf(entries, request, values), request);
    // A socket commits when its session ends, and only an input can add a commit step.
    return request.commits && node.kind !== "websocket"
      ? andThen(reply, (settled) => commitOnSuccess(settled, request))
      : reply;
  };
  const work = withPermissions(gates, steps.length === 0 ? act : (request) => readSteps(steps, request, act));
  const errors = errorsAt(place, place.app);
  return { leaf, place, info, run: withMiddleware(layersAt(place), (request) => guarded(request, errors, work)) };
}

/** Shows the route to its middleware, permissions and interceptors, and gives the permissions' checks. */
function planLayers(leaf: Leaf, route: RouteInfo, graph: InputGraph, describers: (() => Description | undefined)[]) {
  const gates: Gate[] = [];
  const lastGates: Gate[] = [];
  for (const { options, app } of leaf.place.levels) {
    const interceptors = leaf.node.kind === "http" ? (options.interceptors ?? []) : [];
    for (const layer of [...(options.middleware ?? []), ...interceptors]) {
      if (!layer.plan && !layer.describe) continue;
      const { site, prepared } = createSite(route, app, graph);
      layer.plan?.(site);
      describers.push(() => layer.describe?.(site) ?? prepared());
    }
    for (const { permission } of options.middleware ?? []) {
      if (!permission) continue;
      lastGates.push({ check: permission.plan(createSite(route, app, graph).site), errors: errorsAt(leaf.place, app) });
    }
    for (const permission of options.permissions ?? []) {
      const { site, prepared } = createSite(route, app, graph);
      gates.push({ check: permission.plan(site), errors: errorsAt(leaf.place, app) });
      describers.push(() => permission.describe?.(site) ?? mergeDescriptions([prepared(), { statuses: [403] }]));
    }
  }
  return [...gates, ...lastGates];
}

function createSite(route: RouteInfo, app: App, graph: InputGraph) {
  const all: Inputs[] = [];
  const site: RouteSite = {
    route,
    app,
    describe: (inputs) => graph.describe(inputs, app),
    prepare<I extends Inputs>(inputs: I) {
      all.push(inputs);
      const { entries, steps } = graph.add(inputs, app);
      // The entries have the keys of `inputs`, and each step gives its input's value.
      const values = (request: AppRequest) => valuesOf(entries, request, {}) as InputValues<I>;
      // Every request that a layer is given is one of ours.
      return (request) => readSteps(steps, request as AppRequest, values);
    },
  };
  return { site, prepared: () => mergeDescriptions(all.map(site.describe)) };
}

function planAction({ node, place, path }: Leaf, info: RouteInfo): Action {
  if (node.kind === "mount") return planMount(node.target, path);
  if (node.kind === "websocket") return planUpgrade(node);
  const interceptors = place.levels.flatMap(({ options }) => options.interceptors ?? []);
  return planHandler(node, planResults(info, ownStatus(node.options) ?? 204), interceptors);
}

/** The parameters of the route's own path that no input refines. */
function ownParams({ node, place, path, label }: Leaf, inputs: Inputs, graph: InputGraph): string[] {
  if (node.kind === "mount" || path.params.length === 0 || !node.path) return [];
  const names = (place.prefix ? parsePath(node.path, place.transformers) : path).params.map(({ name }) => name);
  return names.filter((name) => {
    const input = Object.hasOwn(inputs, name) ? inputs[name] : undefined;
    if (!input) return true;
    const { parameters } = graph.describe({ [name]: input }, place.app);
    if (parameters?.some((each) => each.in === "path" && each.name === name)) return false;
    throw new IoliteError("IOLITE_INPUT_INVALID", `${label} has "${name}" both in its path and as an input.`, {
      hint: "Give the input another key, and an alias if it needs that name.",
      route: label,
    });
  });
}

/** The schemes of the nearest `security` option, any one of which will do. */
function documentedSecurity(place: Place, graph: InputGraph): Description {
  const level = place.levels.findLast(({ options }) => options.security);
  if (!level) return {};
  const schemes = level.options.security ?? [];
  return { security: schemes.flatMap((scheme) => graph.describe({ scheme }, level.app).security ?? []) };
}
