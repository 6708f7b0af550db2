import type { AppInfo, RouteInfo } from "@iolite/types";
import { documentedMethods } from "../operation-ids.ts";
import type { Method } from "./objects.ts";

/** The place of one operation in the document. */
export interface Slot {
  readonly route: RouteInfo;
  readonly method: Method;
  readonly path: string;
  /** The names in `path`, in order. */
  readonly pathNames: readonly string[];
}

const PARAMETER = /\{([^{}]*)\}/g;

/**
 * To OpenAPI, paths that differ only in their parameters' names or transformers are one path, with one operation for
 * each method. As in matching, the first declared wins.
 */
export function assignSlots({ routes, logger }: AppInfo): Slot[] {
  const paths = new Map<string, string>();
  const slots = new Map<string, Slot>();
  for (const route of routes) {
    for (const method of documentedMethods(route)) {
      const outline = route.template.replace(PARAMETER, "{}");
      const path = paths.get(outline) ?? route.template;
      paths.set(outline, path);
      const rival = slots.get(`${method} ${path}`);
      if (rival) {
        const fields = { route: route.label, documented: rival.route.label };
        logger.warn(fields, "A route is left out of the OpenAPI document, where another has its path and method");
        continue;
      }
      const pathNames = [...path.matchAll(PARAMETER)].map(([, name = ""]) => name);
      slots.set(`${method} ${path}`, { route, method, path, pathNames });
    }
  }
  return [...slots.values()];
}
