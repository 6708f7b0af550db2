import { IoliteError, type RouteInfo } from "@iolite/types";
import type { OpenApiConfig } from "./config/config.ts";
import { METHODS, type Method } from "./document/objects.ts";

/** The methods under which a route appears. OpenAPI has no words for a WebSocket or a mounted handler. */
export function documentedMethods({ kind, includeInSchema, methods }: RouteInfo): Method[] {
  return kind === "http" && includeInSchema ? METHODS.filter((method) => methods.includes(method.toUpperCase())) : [];
}

/** The id that a route asks for. One with several methods is several operations, so each has its method added. */
export function explicitId(route: RouteInfo, method: Method): string | undefined {
  const { operationId, methods } = route;
  return operationId && methods.length > 1 ? operationId + capitalise(method) : operationId;
}

/** Gives the ids that routes and webhooks ask for, and throws if two ask for the same. */
export function claimExplicitIds(routes: readonly RouteInfo[], { webhooks = {} }: OpenApiConfig): Set<string> {
  const owners = new Map<string, string>();
  function claim(id: string | undefined, label: string): void {
    if (!id) return;
    const other = owners.get(id);
    if (other) {
      const problem = `${other} and ${label} both have the operationId "${id}".`;
      throw new IoliteError("IOLITE_OPENAPI_OPERATION_ID_DUPLICATE", problem, {
        hint: "Rename one, or leave it out to have one made.",
        route: label,
      });
    }
    owners.set(id, label);
  }
  for (const route of routes) {
    if (route.operationId) for (const method of documentedMethods(route)) claim(explicitId(route, method), route.label);
  }
  for (const [name, { operationId }] of Object.entries(webhooks)) claim(operationId, `the webhook "${name}"`);
  return new Set(owners.keys());
}

/** `users:detail` is `usersDetail`, and a nameless `GET /books/{id}` is `getBooksById`. */
export function derivedId({ name, methods, template }: RouteInfo, method: Method): string {
  if (name) return camelCase(methods.length > 1 ? `${name} ${method}` : name);
  return camelCase(`${method} ${template === "/" ? "root" : template.replaceAll("{", " by ")}`);
}

export function camelCase(words: string): string {
  const [first = "operation", ...rest] = words.match(/[\p{L}\p{N}]+/gu) ?? [];
  return first + rest.map(capitalise).join("");
}

function capitalise(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}
