import type { Schema } from "@iolite/types";
import { createCheck } from "./check.ts";
import { createCoercer } from "./coerce.ts";
import {
  assertParameter,
  declareInput,
  describeParameter,
  invalidOption,
  type ParameterInput,
  type ParameterOptions,
} from "./declaration.ts";

const TOKEN = /^[\w!#$%&'*+.^`|~-]+$/;

/**
 * Reads a header. With no alias, the key `userAgent` reads `User-Agent`. A list is split at its commas.
 *
 * @example
 * inputs: { token: header(v.string(), { alias: "X-API-Token" }) }
 */
export function header<S extends Schema, const Alias extends string | undefined = undefined>(
  schema: S,
  options: ParameterOptions<Alias> = {},
): ParameterInput<"header", S, Alias> {
  assertParameter("header()", schema, options);
  const { alias } = options;
  return declareInput(
    { place: "header", alias },
    {
      describe: (key) => describeParameter(options, { in: "header", name: alias ?? hyphenate(key), schema }),
      plan(key, route) {
        const name = alias ?? hyphenate(key);
        if (!TOKEN.test(name)) {
          throw invalidOption(
            `${route.label} reads the header "${name}", a name that no header can have.`,
            'Give an alias such as "X-API-Token".',
          );
        }
        const coerce = createCoercer(schema, "header", name, route);
        const check = createCheck(schema, ["header", name]);
        const lowerCase = name.toLowerCase();
        return ({ request }) => check(coerce(request.headers.get(lowerCase) ?? undefined));
      },
    },
  );
}

/** `userAgent` and `user_agent` are `user-agent`; `xAPIKey` is `x-api-key`. */
function hyphenate(key: string): string {
  return key.replace(/_|(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, "-").toLowerCase();
}
