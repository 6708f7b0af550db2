import { branchesOf, type ObjectShape, type Shape, shapeOf } from "@iolite/schema";
import type { RouteInfo } from "@iolite/types";
import { declarationOf, siblingsIn } from "../declaration.ts";
import { isUnder } from "../form/expand-keys.ts";

/**
 * Tells which of a query's own keys belong to an object input: its fields and, if it is open, whatever no other input
 * declares. There is no answer where another input could mean the same key; callers must then write `name[key]`.
 */
export function flatKeysOf(name: string, shape: Shape, route: RouteInfo): ((key: string) => boolean) | undefined {
  const objects = objectsOf(shape);
  if (objects.length === 0) return undefined;
  const fields = fieldsOf(objects);

  const taken = foreignNames(route);
  let isAnotherOpen = false;
  for (const sibling of siblingsIn(route, "query")) {
    if (sibling.name === name || !sibling.schema) continue;
    const theirs = objectsOf(shapeOf(sibling.schema));
    taken.push(sibling.name, ...fieldsOf(theirs));
    isAnotherOpen ||= isOpen(theirs);
  }

  if (fields.some((field) => taken.includes(field))) return undefined;
  if (!isOpen(objects)) return (key) => fields.some((field) => isUnder(key, field));
  return isAnotherOpen ? undefined : (key) => !taken.some((other) => isUnder(key, other));
}

/** The branches of a shape that can be nothing but an object. */
function objectsOf(shape: Shape): ObjectShape[] {
  const branches = branchesOf(shape).filter((branch) => branch.kind !== "literal");
  return branches.every((branch) => branch.kind === "object") ? branches : [];
}

function fieldsOf(objects: readonly ObjectShape[]): string[] {
  return objects.flatMap((object) => [...object.fields.keys()]);
}

function isOpen(objects: readonly ObjectShape[]): boolean {
  return objects.some((object) => object.rest);
}

/** The query names of other packages' inputs. An API key is one, and must not end up in a dictionary of filters. */
function foreignNames(route: RouteInfo): string[] {
  return route.inputs.flatMap(({ input, site }) => {
    const { parameters = [], security = [] } = (!declarationOf(input) && input.describe?.(site)) || {};
    const schemes = security.flat().map(({ scheme }) => ({ in: scheme.in, name: scheme.name }));
    return [...parameters, ...schemes].filter((each) => each.in === "query").map((each) => String(each.name));
  });
}
