import { assertSchema, assertSendable, branchesOf, createJsonReviver, isOptional, shapeOf } from "@iolite/schema";
import {
  assertKnownOptions,
  type InputReader,
  type RouteInfo,
  type Schema,
  type SchemaOutput,
  ValidationError,
} from "@iolite/types";
import { type Accept, type EncodingPart, isForm, isJson, toMediaTypes } from "./body/media-types.ts";
import { readBody } from "./body/read-body.ts";
import { describeBodyPart, planRouteBody } from "./body/route-body.ts";
import { createCheck } from "./check.ts";
import { createCoercer } from "./coerce.ts";
import { declareInput, invalidOption, type Notes, type ParameterInput } from "./declaration.ts";
import { expandKeys, expandName, isUnder } from "./form/expand-keys.ts";

export interface BodyOptions<A extends Accept = Accept> extends Notes {
  /** How the body may be sent, in place of JSON and of what `inferBody` allows. */
  readonly accept?: A;
}

export interface FieldOptions<Alias extends string | undefined = string | undefined, A extends Accept = Accept>
  extends BodyOptions<A> {
  /** The key in the body, where it is not the input's. */
  readonly alias?: Alias;
}

/**
 * Reads the whole body. One schema serves JSON and forms, but a route takes forms only if it says so.
 *
 * @example
 * inputs: { order: body(Order, { accept: ["json", "form"] }) }
 */
export function body<S extends Schema, const A extends Accept = never>(
  schema: S,
  options: BodyOptions<A> = {},
): ParameterInput<"body", S, undefined, EncodingPart<A>> {
  assertSchema(schema, "body()");
  assertKnownOptions(options, ["accept", "description", "examples"], "body()");
  const { accept, ...notes } = options;
  return declareInput(
    { place: "body", accept: toMediaTypes(accept, "body()") },
    {
      describe: (_, route) =>
        describeBodyPart(route, { ...notes, part: "whole", schema, required: !isOptional(shapeOf(schema)) }),
      plan: (key, route) => planWhole(key, schema, route),
    },
  );
}

/**
 * Reads one top-level key of the body.
 *
 * @example
 * inputs: { user: field(User), note: field(v.optional(v.string())) }
 */
export function field<
  S extends Schema,
  const Alias extends string | undefined = undefined,
  const A extends Accept = never,
>(schema: S, options: FieldOptions<Alias, A> = {}): ParameterInput<"field", S, Alias, EncodingPart<A>> {
  assertSchema(schema, "field()");
  assertKnownOptions(options, ["alias", "accept", "description", "examples"], "field()");
  const { alias, accept: accepted, ...notes } = options;
  const accept = toMediaTypes(accepted, "field()");
  const keyless = accept?.find((type) => !isJson(type) && !isForm(type));
  if (keyless) throw invalidOption(`field() cannot find a key in ${keyless}.`, "Accept JSON or a form, or use body().");
  return declareInput(
    { place: "field", alias, accept },
    {
      describe: (name, route) =>
        describeBodyPart(route, { ...notes, part: "field", name, schema, required: !isOptional(shapeOf(schema)) }),
      plan: (name, route) => planField(name, schema, route),
    },
  );
}

function planWhole<S extends Schema>(key: string, schema: S, route: RouteInfo): InputReader<SchemaOutput<S>> {
  assertSendable(schema, `In ${route.label}, the body "${key}"`, route.label);
  const { mediaTypes, takesForms, fileNames } = planRouteBody(route);
  const shape = shapeOf(schema);
  const check = createCheck(schema, ["body"]);
  const revive = createJsonReviver(schema);
  const coerce = takesForms ? createCoercer(schema, "form input", key, route) : undefined;
  const wantsText = branchesOf(shape).some(({ kind }) => kind === "string");
  return readBody(mediaTypes, {
    json: revive ? (value) => check(revive(value)) : check,
    form(form) {
      const pairs = [...form].filter(([sent]) => !fileNames.some((name) => isUnder(sent, name)));
      return check(
        pairs.length === 0 && isOptional(shape) ? undefined : coerce?.(expandKeys(pairs, shape, route.limits)),
      );
    },
    async other(request, type) {
      const content = await (wantsText || type.startsWith("text/") ? request.text() : request.bytes());
      return check(content.length === 0 && isOptional(shape) ? undefined : content);
    },
  });
}

function planField<S extends Schema>(name: string, schema: S, route: RouteInfo): InputReader<SchemaOutput<S>> {
  assertSendable(schema, `In ${route.label}, the field "${name}"`, route.label);
  const { mediaTypes, takesForms } = planRouteBody(route);
  const shape = shapeOf(schema);
  const check = createCheck(schema, ["body", name]);
  const revive = createJsonReviver(schema);
  const coerce = takesForms ? createCoercer(schema, "form input", name, route) : undefined;
  return readBody(mediaTypes, {
    json(whole = {}) {
      if (typeof whole !== "object" || whole === null || Array.isArray(whole)) {
        throw new ValidationError([
          { loc: ["body", name], type: "invalid_type", msg: "Expected in a body that is an object." },
        ]);
      }
      const value: unknown = Object.hasOwn(whole, name) ? Reflect.get(whole, name) : undefined;
      return check(revive ? revive(value) : value);
    },
    form: (form) => check(coerce?.(expandName(form, name, shape, route.limits))),
  });
}
