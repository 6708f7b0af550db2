import type { JsonSchema } from "@iolite/schema/json-schema";
import type { SecurityDescription } from "@iolite/types";

/** The methods that OpenAPI 3.1 has a place for. */
export const METHODS = ["get", "put", "post", "delete", "options", "head", "patch", "trace"] as const;
export type Method = (typeof METHODS)[number];

interface Extensible {
  [extension: `x-${string}`]: unknown;
}

/** An OpenAPI 3.1 document, as plain JSON data. */
export interface OpenApiDocument extends Extensible {
  openapi: string;
  info: Info;
  servers: Server[];
  paths: Record<string, PathItem>;
  webhooks?: Record<string, PathItem>;
  components?: { schemas?: Record<string, JsonSchema>; securitySchemes?: Record<string, SecurityScheme> };
  security?: SecurityRequirement[];
  tags?: Tag[];
  externalDocs?: ExternalDocs;
}

export interface Info extends Extensible {
  title: string;
  version: string;
  summary?: string;
  /** Markdown. */
  description?: string;
  /** A URL. */
  termsOfService?: string;
  contact?: { name?: string; url?: string; email?: string };
  /** It takes a `url` or an SPDX `identifier`, not both. */
  license?: { name: string; url?: string; identifier?: string };
}

export interface Server {
  url: string;
  description?: string;
  variables?: Record<string, { default: string; enum?: readonly string[]; description?: string }>;
}

export interface ExternalDocs {
  url: string;
  description?: string;
}

export interface Tag {
  name: string;
  description?: string;
  externalDocs?: ExternalDocs;
}

export type SecurityScheme = SecurityDescription["scheme"];

/** The scopes needed of each scheme, by the scheme's name. */
export type SecurityRequirement = Record<string, readonly string[]>;

export type PathItem = { [M in Method]?: Operation };

/** One method of one path in the document. */
export interface Operation extends Extensible {
  operationId: string;
  summary?: string;
  description?: string;
  tags?: readonly string[];
  deprecated?: boolean;
  parameters?: Parameter[];
  requestBody?: RequestBody;
  responses: Record<string, Response>;
  security?: SecurityRequirement[];
  servers?: Server[];
}

export interface Parameter {
  name: string;
  in: "query" | "header" | "cookie" | "path";
  required: boolean;
  /** A parameter has this or `content`. */
  schema?: JsonSchema;
  content?: Content;
  description?: string;
  deprecated?: boolean;
  style?: string;
  explode?: boolean;
  examples?: Examples;
}

export interface RequestBody {
  required: boolean;
  description?: string;
  content: Content;
}

export interface Response {
  description: string;
  headers?: Record<string, { description?: string; schema: JsonSchema }>;
  content?: Content;
}

export type Content = Record<string, MediaType>;

export interface MediaType {
  schema: JsonSchema;
  examples?: Examples;
  encoding?: Record<string, { contentType?: string; style?: string; explode?: boolean }>;
}

export type Examples = Record<string, { value: unknown }>;
