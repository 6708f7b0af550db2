import { assertSchema, isOptional, shapeOf } from "@iolite/schema";
import {
  type AnyInput,
  assertKnownOptions,
  type Description,
  type Input,
  type InputReader,
  type InputSite,
  IoliteError,
  type ParameterDescription,
  type RouteInfo,
  type Schema,
  type SchemaInput,
  type SchemaOutput,
  type WirePart,
  type WirePlace,
} from "@iolite/types";

const DECLARATION = Symbol.for("iolite.params.declaration");

/** Notes for the OpenAPI document. */
export interface Notes {
  readonly description?: string;
  readonly examples?: readonly unknown[];
}

export interface ParameterOptions<Alias extends string | undefined = string | undefined> extends Notes {
  /** The name that callers use, where it is not the input's key. */
  readonly alias?: Alias;
  readonly deprecated?: boolean;
}

/** An input that gives what its schema gives, from what a caller sends in one place. */
export type ParameterInput<Place extends WirePlace, S extends Schema, Alias = undefined, Also = never> = Input<
  SchemaOutput<S>,
  WirePart<Place, SchemaInput<S>, NoInfer<Alias>> | Also
>;

/** What the inputs of one route need to know of each other. */
export interface Declaration {
  readonly place: WirePlace;
  readonly alias?: string;
  readonly schema?: Schema;
  /** The media types that the input asks for. */
  readonly accept?: readonly string[];
  readonly isRequiredFile?: boolean;
}

/** A declaration where a route uses it. */
export interface Sibling extends Declaration {
  readonly input: AnyInput;
  readonly name: string;
}

/** `name` is the alias, or else the key. */
interface Behaviour<Value> {
  describe(name: string, route: RouteInfo): Description;
  plan(name: string, route: RouteInfo): InputReader<Value>;
}

export function declareInput<Value>(declaration: Declaration, behaviour: Behaviour<Value>): Input<Value> {
  const { alias } = declaration;
  if (alias !== undefined && (typeof alias !== "string" || alias === "")) {
    throw invalidOption("An alias is empty or not a string.", "Give the name that callers use, or leave it out.");
  }
  return Object.freeze({
    phase: "parameter",
    [DECLARATION]: declaration,
    describe: (site: InputSite) => behaviour.describe(alias ?? site.key, routeOf(site)),
    plan: (site: InputSite) => behaviour.plan(alias ?? site.key, routeOf(site)),
  });
}

export function declarationOf(input: AnyInput): Declaration | undefined {
  return (input as { [DECLARATION]?: Declaration })[DECLARATION];
}

/** This package's inputs on a route, however nested, that read one of the given places. */
export function siblingsIn(route: RouteInfo, ...places: WirePlace[]): Sibling[] {
  const siblings: Sibling[] = [];
  for (const { input, site } of route.inputs) {
    const declaration = declarationOf(input);
    if (!declaration || !places.includes(declaration.place)) continue;
    siblings.push({ ...declaration, input, name: declaration.alias ?? site.key });
  }
  return siblings;
}

/** Checks the arguments that `query`, `header`, `cookie` and `param` have in common. */
export function assertParameter(owner: string, schema: Schema, options: ParameterOptions): void {
  assertSchema(schema, owner);
  assertKnownOptions(options, ["alias", "description", "examples", "deprecated"], owner);
}

export function describeParameter(
  { alias: _, ...notes }: ParameterOptions,
  parameter: Pick<ParameterDescription, "in" | "name"> & { schema: Schema } & Partial<ParameterDescription>,
): Description {
  return {
    parameters: [{ required: !isOptional(shapeOf(parameter.schema)), ...notes, ...parameter }],
    statuses: [422],
  };
}

export function invalidOption(problem: string, hint: string): IoliteError {
  return new IoliteError("IOLITE_PARAMETER_OPTION_INVALID", problem, { hint });
}

function routeOf({ route, key }: InputSite): RouteInfo {
  if (route) return route;
  throw new IoliteError(
    "IOLITE_PARAMETER_WITHOUT_REQUEST",
    `"${key}" is read from a request, and there is none here.`,
    {
      hint: "Declare it on a route, a permission or a dependency of request scope.",
    },
  );
}
