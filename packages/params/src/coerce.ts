import { assertSendable, createTextCoercer, type TextCoercer } from "@iolite/schema";
import type { RouteInfo, Schema } from "@iolite/types";

/** What text means in each place, beyond what its schema says. */
const PLACES = {
  "query parameter": {},
  "path parameter": { separator: "," },
  header: { separator: "," },
  cookie: { separator: "," },
  "form input": { checkboxes: true },
};

/** Makes the coercer for text from one place of a request, within the route's limits. */
export function createCoercer(schema: Schema, place: keyof typeof PLACES, name: string, route: RouteInfo): TextCoercer {
  const owner = `In ${route.label}, the ${place} "${name}"`;
  assertSendable(schema, owner, route.label);
  return createTextCoercer(schema, { ...PLACES[place], owner, route: route.label, maxDepth: route.limits.depth });
}
