import type { Describer, JsonSchema } from "@iolite/schema/json-schema";
import type { BodyDescription } from "@iolite/types";
import { BINARY, describeContent, describeExamples, isJson, resolve } from "./content.ts";
import { allOf, groupBy } from "./merge.ts";
import type { MediaType, RequestBody } from "./objects.ts";

const MULTIPART = "multipart/form-data";
const URL_ENCODED = "application/x-www-form-urlencoded";
const REPEATED = { style: "form", explode: true };

type Properties = Record<string, JsonSchema>;

/** Puts together the body from its parts, once for each media type that the route takes. */
export function describeRequestBody(parts: readonly BodyDescription[], describer: Describer): RequestBody | undefined {
  if (parts.length === 0) return undefined;
  const types = [...new Set(parts.flatMap(({ mediaTypes }) => mediaTypes))];
  return {
    required: parts.some(({ required }) => required),
    description: parts.find(({ part }) => part === "whole")?.description,
    content: Object.fromEntries(types.map((type) => [type, describeMediaType(type, parts, describer)])),
  };
}

function describeMediaType(type: string, all: readonly BodyDescription[], describer: Describer): MediaType {
  const parts = all.filter((part) => part.mediaTypes.includes(type) && (type === MULTIPART || !isFile(part)));
  const wholes = parts.filter(({ part }) => part === "whole");
  const keyed = parts.filter(({ part }) => part !== "whole");
  const examples = describeExamples(wholes[0]?.examples);
  const isForm = type === MULTIPART || type === URL_ENCODED;
  if (!isForm && !isJson(type)) {
    return { schema: describeContent(describer, "input", type, wholes[0]?.schema), examples };
  }

  const whole = allOf(wholes.map(({ schema }) => (schema ? describer.describe(schema, "input") : {})));
  const schema = keyed.length > 0 ? withKeys(whole, keyed, describer) : whole;
  return { schema, examples, encoding: isForm ? describeEncoding(schema, keyed, describer) : undefined };
}

function withKeys(whole: JsonSchema, parts: readonly BodyDescription[], describer: Describer): JsonSchema {
  const groups = groupBy(parts, ({ name = "" }) => name);
  const properties: Properties = Object.fromEntries(
    groups.map((group) => [group[0].name, allOf(group.map((part) => describeKey(part, describer)))]),
  );
  const required = parts.flatMap(({ name, required }) => (required && name) || []);
  const object = (base: JsonSchema) => {
    const names = [...new Set([base.required ?? [], required].flat())];
    const own = { ...propertiesOf(base), ...properties };
    return { type: "object", ...base, properties: own, required: names.length > 0 ? names : undefined };
  };
  // One flat object is what viewers can make a form of, and a strict one would refuse the keys of an `allOf`.
  const base = resolve(whole, describer);
  return base.type === "object" || Object.keys(base).length === 0 ? object(base) : allOf([whole, object({})]);
}

function describeKey({ part, schema, description, examples, required }: BodyDescription, describer: Describer) {
  const notes = { ...(description && { description }), ...(examples && { examples }) };
  if (part === "file") return { ...BINARY, ...notes };
  if (part === "files") return { type: "array", items: BINARY, ...(required && { minItems: 1 }), ...notes };
  return { ...(schema && describer.describe(schema, "input")), ...notes };
}

/** Objects need no entry: OpenAPI sends them as JSON text, which a form's field may hold. */
function describeEncoding(schema: JsonSchema, parts: readonly BodyDescription[], describer: Describer) {
  const entries = Object.entries(propertiesOf(resolve(schema, describer))).flatMap(([name, property]) => {
    const file = parts.find((part) => part.name === name && isFile(part));
    const isList = [resolve(property, describer).type].flat().includes("array");
    const encoding = file ? file.fileTypes && { contentType: file.fileTypes.join(", ") } : isList && REPEATED;
    return encoding ? [[name, encoding] as const] : [];
  });
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

function propertiesOf(schema: JsonSchema): Properties {
  // In JSON Schema this keyword holds schemas by name.
  return (schema.properties ?? {}) as Properties;
}

function isFile({ part }: BodyDescription): boolean {
  return part === "file" || part === "files";
}
