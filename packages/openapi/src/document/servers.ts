import type { RouteInfo } from "@iolite/types";
import type { OpenApiConfig } from "../config/config.ts";
import type { Server } from "./objects.ts";

/** `rootPath` is empty if it is to be left out. */
export function describeServers({ servers = [] }: OpenApiConfig, rootPath: string): Server[] {
  const isListed = servers.some(({ url }) => url.replace(/\/$/, "") === rootPath);
  const all = rootPath && !isListed ? [{ url: rootPath }, ...servers] : [...servers];
  return all.length > 0 ? all : [{ url: "/" }];
}

/** The server of a route under `host()`. It has no scheme, so it takes that of the document's own address. */
export function describeHost({ host, params }: RouteInfo, rootPath: string): Server[] | undefined {
  if (host === undefined) return undefined;
  const variables = params.filter((param) => param.in === "host").map(({ name }) => [name, { default: name }]);
  const url = `//${host.replace(/:[^{}]*\}/g, "}")}${rootPath}`;
  return [{ url, variables: variables.length > 0 ? Object.fromEntries(variables) : undefined }];
}
