export type {
  ElementsConfig,
  OpenApiConfig,
  RapiDocConfig,
  RedocConfig,
  SwaggerConfig,
  Webhook,
} from "./config/config.ts";
export type { OpenApiDocument, Operation } from "./document/objects.ts";
export { formatDocument } from "./format.ts";
export { openApiDocument, openapi } from "./plugin.ts";
