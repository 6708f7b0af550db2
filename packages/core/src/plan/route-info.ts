import { isSchema } from "@iolite/schema";
import type { LevelOptions, ResponseSpec, RouteInfo, RouteParam } from "@iolite/types";
import type { RouteOptions } from "../routes/route.ts";
import type { Leaf } from "./flatten.ts";

/** The status that a route's options ask for, if they ask for one. */
export function ownStatus({ status, responses = {} }: RouteOptions): number | undefined {
  const successes = Object.keys(responses).filter((key) => key.startsWith("2"));
  return status ?? (successes.length === 1 ? Number(successes[0]) : undefined);
}

/** Folds a leaf's levels into what inputs, permissions and plugins are told of it. */
export function routeInfo(leaf: Leaf, planned: Pick<RouteInfo, "inputs" | "describe">): RouteInfo {
  const { node, place, path } = leaf;
  const options: RouteOptions = node.kind === "http" ? node.options : {};
  const levels = place.levels.map((level) => level.options);
  const nearest = <Key extends keyof LevelOptions>(key: Key) =>
    levels.findLast((level) => level[key] !== undefined)?.[key];
  const params = (where: RouteParam["in"], template: Pick<Leaf["path"], "params"> | undefined) =>
    (template?.params ?? []).map(({ name, transformer }) => ({ name, in: where, jsonSchema: transformer.jsonSchema }));

  const responses = new Map<number, ResponseSpec>();
  for (const [status, entry] of Object.entries(options.responses ?? {})) {
    responses.set(Number(status), isSchema(entry) ? { schema: entry } : entry);
  }
  const methods = node.kind === "websocket" ? ["GET"] : leaf.methods;
  return {
    kind: node.kind,
    methods,
    path: path.source,
    template: path.template,
    host: place.host?.source,
    label: leaf.label,
    name: leaf.name,
    params: [...params("host", place.host), ...params("path", path)],
    app: place.app,
    levels,
    limits: place.limits,
    inferBody: nearest("inferBody") ?? false,
    status: ownStatus(options) ?? (methods.length === 1 && methods[0] === "POST" ? 201 : 200),
    responses,
    summary: options.summary,
    description: options.description,
    operationId: options.operationId,
    tags: [...new Set(levels.flatMap((level) => level.tags ?? []))],
    deprecated: nearest("deprecated") ?? false,
    includeInSchema: nearest("includeInSchema") ?? true,
    inputs: planned.inputs,
    describe: planned.describe,
  };
}
