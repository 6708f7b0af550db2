import { branchesOf, shapeOf } from "@iolite/schema";
import type { Describer, JsonSchema } from "@iolite/schema/json-schema";
import type { ParameterDescription, RouteInfo, RouteParam } from "@iolite/types";
import { describeExamples, JSON_TYPE, resolve } from "./content.ts";
import { allOf, groupBy } from "./merge.ts";
import type { Parameter } from "./objects.ts";

/** How a list is read when its input does not say: a query repeats the name, and the others use commas. */
const LIST_STYLES = {
  query: { style: "form", explode: true },
  cookie: { style: "form", explode: false },
  header: { style: "simple", explode: false },
  path: { style: "simple", explode: false },
};

/** The parameters of a route, those of its path first. `pathNames` are the names that the document gives to those. */
export function describeParameters(route: RouteInfo, pathNames: readonly string[], describer: Describer): Parameter[] {
  const declared = groupBy(
    route.describe().parameters,
    (each) => `${each.in} ${each.in === "header" ? each.name.toLowerCase() : each.name}`,
  ).map((readers) => describeParameter(readers, describer));

  const inPath = route.params
    .filter((param) => param.in === "path")
    .map((param, index): Parameter => {
      const refined = declared.find((each) => each.in === "path" && each.name === param.name);
      const sent = refined?.schema ? refine(param, refined.schema, route, describer) : param.jsonSchema;
      const schema = refined?.content ? undefined : sent;
      return { ...refined, name: pathNames[index] ?? param.name, in: "path", required: true, schema };
    });
  return [...inPath, ...declared.filter((each) => each.in !== "path")];
}

/** Several inputs may read one parameter, which then has to satisfy them all. */
function describeParameter(
  readers: readonly [ParameterDescription, ...ParameterDescription[]],
  describer: Describer,
): Parameter {
  const [first] = readers;
  const told = <Key extends keyof ParameterDescription>(key: Key) =>
    readers.find((each) => each[key] !== undefined)?.[key];
  const schemas = readers.flatMap(({ schema }) => schema ?? []);
  const schema = allOf(schemas.map((each) => describer.describe(each, "input")));
  const parameter = {
    name: first.name,
    in: first.in,
    required: readers.some(({ required }) => required),
    description: told("description"),
    deprecated: told("deprecated") || undefined,
  };
  const examples = describeExamples(told("examples"));
  const kinds = schemas.flatMap((each) => branchesOf(shapeOf(each))).map(({ kind }) => kind);
  // Only a query has keys to spread an object over. Elsewhere it is sent as JSON.
  if (first.in !== "query" && !told("style") && kinds.includes("object")) {
    return { ...parameter, content: { [JSON_TYPE]: { schema, examples } } };
  }
  const usual = kinds.includes("list") ? LIST_STYLES[first.in] : undefined;
  return {
    ...parameter,
    style: told("style") ?? usual?.style,
    explode: told("explode") ?? usual?.explode,
    schema: schemas.length > 0 ? schema : { type: "string" },
    examples,
  };
}

/** A transformer decides what matches, and `param()` checks the value that it parsed. */
function refine(param: RouteParam, check: JsonSchema, { path }: RouteInfo, describer: Describer): JsonSchema {
  const { name, jsonSchema: sent } = param;
  if (["", ":str", ":path"].some((kind) => path.includes(`{${name}${kind}}`))) return check;

  const own = resolve(check, describer);
  const isNumeric = [sent.type, own.type].every((type) => type === "integer" || type === "number");
  if (!isNumeric) return sent.type === own.type ? { ...own, ...sent } : sent;

  const bound = (key: string, tightest: (...values: number[]) => number) => {
    const values = [sent[key], own[key]].filter((value) => typeof value === "number");
    return values.length > 0 ? tightest(...values) : undefined;
  };
  const type = sent.type === own.type ? sent.type : "integer";
  return { ...sent, ...own, type, minimum: bound("minimum", Math.max), maximum: bound("maximum", Math.min) };
}
