import type { Describer, JsonSchema } from "@iolite/schema/json-schema";
import type { Schema } from "@iolite/types";
import type { Examples } from "./objects.ts";

export const JSON_TYPE = "application/json";
export const SCHEMAS = "#/components/schemas/";

/** JSON Schema would say `contentMediaType`, but viewers and generators know a file by this format. */
export const BINARY: JsonSchema = { type: "string", format: "binary" };

export function isJson(mediaType: string): boolean {
  return /^[^;]*[/+]json\s*(;|$)/i.test(mediaType);
}

/** Describes a body. Where the schema says nothing that JSON Schema can, the media type tells text from bytes. */
export function describeContent(
  describer: Describer,
  side: "input" | "output",
  mediaType: string,
  schema: Schema | undefined,
): JsonSchema {
  const described = schema ? describer.describe(schema, side) : {};
  if (isJson(mediaType) || Object.keys(described).length > 0) return described;
  return /^text\/|[/+](xml|yaml)\s*(;|$)/i.test(mediaType) ? { type: "string" } : BINARY;
}

/** Follows a reference to the component that it names. */
export function resolve(schema: JsonSchema, { components }: Describer): JsonSchema {
  return (typeof schema.$ref === "string" && components[schema.$ref.slice(SCHEMAS.length)]) || schema;
}

export function describeExamples(values: readonly unknown[] | undefined): Examples | undefined {
  if (!values?.length) return undefined;
  return Object.fromEntries(values.map((value, index) => [`example${index + 1}`, { value }]));
}
