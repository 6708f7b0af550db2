import { branchesOf, shapeOf } from "@iolite/schema";
import { IoliteError, type RouteInfo, type Schema } from "@iolite/types";
import { createCheck } from "./check.ts";
import { createCoercer } from "./coerce.ts";
import {
  assertParameter,
  declareInput,
  describeParameter,
  type ParameterInput,
  type ParameterOptions,
} from "./declaration.ts";

/**
 * Reads a parameter of the path or the host, from any level, and refines it. A value that fails is a 422, where one
 * that the path's transformer refuses is a 404.
 *
 * @example
 * get("/{id:int}", { inputs: { id: param(v.pipe(v.number(), v.minValue(1))) } }, ({ id }) => id)
 */
export function param<S extends Schema, const Alias extends string | undefined = undefined>(
  schema: S,
  options: ParameterOptions<Alias> = {},
): ParameterInput<"path", S, Alias> {
  assertParameter("param()", schema, options);
  return declareInput(
    { place: "path", alias: options.alias },
    {
      describe: (name, route) =>
        placeOf(name, route) === "path"
          ? describeParameter(options, { in: "path", name, schema, required: true })
          : { statuses: [422] },
      plan(name, route) {
        const check = createCheck(schema, [placeOf(name, route), name]);
        const coerce = createCoercer(schema, "path parameter", name, route);
        const wantsDigits = branchesOf(shapeOf(schema)).every(({ kind }) => kind === "string" || kind === "bigint");
        return ({ request }) => {
          // A transformer may have parsed it already.
          const value = request.params[name];
          const isText = typeof value === "string" || (wantsDigits && typeof value === "number");
          return check(isText ? coerce(String(value)) : value);
        };
      },
    },
  );
}

function placeOf(name: string, route: RouteInfo): "path" | "host" {
  const found = route.params.find((each) => each.name === name);
  if (found) return found.in;
  throw new IoliteError(
    "IOLITE_PARAM_NOT_IN_PATH",
    `${route.label} reads the parameter "${name}", which its path lacks.`,
    {
      hint: `Add {${name}} to the path, or give param() the { alias } of one that is there.`,
      route: route.label,
    },
  );
}
