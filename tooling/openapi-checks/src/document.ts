import { Ajv2020, type ValidateFunction } from "ajv/dist/2020.js";
import formats from "ajv-formats";

export type JsonSchema = Record<string, unknown>;
export type Content = Record<string, { schema: JsonSchema; encoding?: Record<string, { contentType?: string }> }>;

export interface Parameter {
  name: string;
  in: string;
  required: boolean;
  schema?: JsonSchema;
  content?: Content;
  style?: string;
  explode?: boolean;
}

export interface Operation {
  parameters?: Parameter[];
  requestBody?: { required: boolean; content: Content };
  responses: Record<string, { content?: Content; headers?: object }>;
  servers?: { url: string }[];
}

/** The parts of a document that these checks read. */
export interface Document {
  paths: Record<string, Record<string, Operation>>;
  components?: { schemas?: Record<string, JsonSchema> };
}

// Shared, because each new one would compile JSON Schema's meta-schema again.
const ajv = new Ajv2020({ strict: false, logger: false });
formats.default(ajv);

/** Gives the function that compiles a schema of this document, references included. */
export function compilerFor({ components }: Document): (schema: JsonSchema) => ValidateFunction {
  const compiled = new Map<JsonSchema, ValidateFunction>();
  return (schema) => {
    const validate = compiled.get(schema) ?? ajv.compile({ ...schema, components });
    compiled.set(schema, validate);
    return validate;
  };
}
