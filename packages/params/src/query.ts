import { branchesOf, isOptional, shapeOf } from "@iolite/schema";
import type { HttpRequest, InputReader, RouteInfo, Schema, SchemaOutput } from "@iolite/types";
import { createCheck } from "./check.ts";
import { createCoercer } from "./coerce.ts";
import {
  assertParameter,
  declareInput,
  describeParameter,
  type ParameterInput,
  type ParameterOptions,
} from "./declaration.ts";
import { expandKeys, expandName, isUnder } from "./form/expand-keys.ts";
import { flatKeysOf } from "./query/flat-keys.ts";

const MAY_NEST = /[.[]|%5B|%2E/i;

/**
 * Reads a query parameter, coerced to what the schema wants. A list takes a repeated name. An object or a record
 * takes `name[key]=value`, or else the query's own keys.
 *
 * @example
 * inputs: { limit: query(v.optional(v.number(), 20)), tags: query(v.array(v.string()), { alias: "tag" }) }
 */
export function query<S extends Schema, const Alias extends string | undefined = undefined>(
  schema: S,
  options: ParameterOptions<Alias> = {},
): ParameterInput<"query", S, Alias> {
  assertParameter("query()", schema, options);
  return declareInput(
    { place: "query", alias: options.alias, schema },
    {
      describe: (name, route) =>
        describeParameter(options, { in: "query", name, schema, ...styleOf(name, schema, route) }),
      plan: (name, route) => planQuery(name, schema, route),
    },
  );
}

function planQuery<S extends Schema>(name: string, schema: S, route: RouteInfo): InputReader<SchemaOutput<S>> {
  const { limits } = route;
  const shape = shapeOf(schema);
  const coerce = createCoercer(schema, "query parameter", name, route);
  const check = createCheck(schema, ["query", name]);
  if (!branchesOf(shape).some(({ kind }) => kind === "list" || kind === "object")) {
    return ({ request }) => check(coerce(valuesOf(request, name)));
  }

  const readNamed = (request: HttpRequest) =>
    MAY_NEST.test(request.queryString) ? expandName(request.query, name, shape, limits) : valuesOf(request, name);
  const isFlatKey = flatKeysOf(name, shape, route);
  if (!isFlatKey) return ({ request }) => check(coerce(readNamed(request)));

  const checkFlat = createCheck(schema, ["query"]);
  const mayLack = isOptional(shape);
  return ({ request }) => {
    const pairs = [...request.query];
    const isNamed = pairs.some(([key, text]) => (key === name ? text.startsWith("{") : isUnder(key, name)));
    if (isNamed) return check(coerce(readNamed(request)));
    const own = pairs.filter(([key]) => isFlatKey(key));
    return checkFlat(own.length === 0 && mayLack ? undefined : coerce(expandKeys(own, shape, limits)));
  };
}

/** Several values stay a list, so that a schema that wants one refuses them, where choosing one would lose the rest. */
function valuesOf(request: HttpRequest, name: string): string | string[] | undefined {
  const values = request.query.getAll(name);
  return values.length > 1 ? values : values[0];
}

function styleOf(name: string, schema: Schema, route: RouteInfo) {
  const shape = shapeOf(schema);
  const objects = branchesOf(shape).filter((branch) => branch.kind === "object");
  if (objects.length === 0) return {};
  if (!flatKeysOf(name, shape, route)) return { style: "deepObject", explode: true } as const;
  const required =
    !isOptional(shape) && objects.every(({ fields }) => [...fields.values()].some((each) => !isOptional(each)));
  return { style: "form", explode: true, required } as const;
}
