import type { Schema } from "@iolite/types";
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
 * Reads a cookie. A list is split at its commas, and an object is read from JSON.
 *
 * @example
 * inputs: { theme: cookie(v.optional(v.picklist(["light", "dark"]), "light")) }
 */
export function cookie<S extends Schema, const Alias extends string | undefined = undefined>(
  schema: S,
  options: ParameterOptions<Alias> = {},
): ParameterInput<"cookie", S, Alias> {
  assertParameter("cookie()", schema, options);
  return declareInput(
    { place: "cookie", alias: options.alias },
    {
      describe: (name) => describeParameter(options, { in: "cookie", name, schema }),
      plan(name, route) {
        const coerce = createCoercer(schema, "cookie", name, route);
        const check = createCheck(schema, ["cookie", name]);
        return ({ request }) => check(coerce(request.cookies.get(name)));
      },
    },
  );
}
