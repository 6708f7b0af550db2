import { isSchema } from "@iolite/schema";
import { type AnyInput, IoliteError } from "@iolite/types";
import { METHODS } from "../document/objects.ts";
import type { OpenApiConfig } from "./config.ts";
import { anObject, fields, invalidConfig, listOf, matching, orFalse, type Rule, recordOf, rule } from "./rules.ts";

export function isInput(value: unknown): value is AnyInput {
  return typeof Object(value).plan === "function";
}

const text = rule("a string", (value) => typeof value === "string");
const flag = rule("true or false", (value) => typeof value === "boolean");
const aFunction = rule("a function", (value) => typeof value === "function");
const schema = rule("a schema", isSchema);
const link = rule("a URL", (value) => typeof value === "string" && URL.canParse(value, "http://localhost"));
const path = matching('a path with no parameters, such as "/docs"', /^\/(?!\/)[^{}?#\s]*$/);
const externalDocs = fields({ url: link, description: text }, "url");
const tag = fields({ name: text, description: text, externalDocs }, "name");
const variable = fields({ default: text, enum: listOf(text), description: text }, "default");
const responseSpec = fields({ schema, description: text, mediaType: text });
const requirement = recordOf(listOf(text));
const schemeType = matching("an OpenAPI scheme's type", /^(apiKey|http|mutualTLS|oauth2|openIdConnect)$/);
const attributes = recordOf(
  rule("a string, a number or a boolean", (value) => ["string", "number", "boolean"].includes(typeof value)),
  matching("letters, digits and hyphens", /^[a-z][a-z\d-]*$/i),
);

/** These are written into a page, where a function would be dropped in silence. */
const json: Rule = (value, at) => {
  anObject(value, at);
  JSON.stringify(value, (key, item: unknown) => {
    if (!["function", "bigint", "symbol"].includes(typeof item)) return item;
    throw invalidConfig(`${at} holds "${key}", which JSON cannot carry to the browser.`, "Give plain data.");
  });
};

const webhook = fields({
  method: matching("an HTTP method, such as POST", new RegExp(`^(${METHODS.join("|")})$`, "i")),
  body: schema,
  responses: recordOf((value, at) => isSchema(value) || responseSpec(value, at), matching("a status", /^[1-5]\d\d$/)),
  summary: text,
  description: text,
  operationId: text,
  tags: listOf(text),
  deprecated: flag,
});

const viewer = (own: Record<string, Rule>) => orFalse(fields({ url: path, jsUrl: link, faviconUrl: link, ...own }));

const checkFields = fields({
  title: text,
  version: text,
  summary: text,
  description: text,
  termsOfService: link,
  contact: fields({ name: text, url: link, email: matching("an email address", /^\S+@\S+$/) }),
  license: fields({ name: text, url: link, identifier: text }, "name"),
  openapiVersion: matching('a 3.1 version, such as "3.1.1": older ones have another kind of schema', /^3\.1\.\d+$/),
  externalDocs,
  servers: listOf(fields({ url: text, description: text, variables: recordOf(variable) }, "url")),
  rootPathInServers: flag,
  tags: listOf((value, at) => typeof value === "string" || tag(value, at)),
  security: listOf((value, at) => isInput(value) || requirement(value, at)),
  securitySchemes: recordOf(
    (value, at) => schemeType(Object(value).type, `${at}.type`),
    matching("letters, digits, _, . and -", /^[\w.-]+$/),
  ),
  webhooks: recordOf(webhook),
  transform: aFunction,
  jsonUrl: orFalse(path),
  yamlUrl: orFalse(path),
  assetsUrl: orFalse(path),
  swagger: viewer({ cssUrl: link, oauth2RedirectUrl: orFalse(path), initOAuth: json, parameters: json }),
  redoc: viewer({ googleFonts: flag, options: json }),
  elements: viewer({ cssUrl: link, attributes }),
  rapidoc: viewer({ attributes }),
  permissions: listOf(rule("a permission", (value) => typeof Object(value).plan === "function")),
  middleware: listOf(aFunction),
} satisfies Record<keyof OpenApiConfig, Rule>);

/** Refuses a configuration that would give an invalid document, or an option that would do nothing. */
export function checkConfig(config: OpenApiConfig): void {
  checkFields(config, "openapi");
  const { license, security = [], securitySchemes = {} } = config;
  if (license?.url !== undefined && license.identifier !== undefined) {
    throw invalidConfig("openapi.license has both a url and an identifier.", "OpenAPI allows one of them.");
  }
  const unknown = security
    .flatMap((entry) => (isInput(entry) ? [] : Object.keys(entry)))
    .find((name) => !Object.hasOwn(securitySchemes, name));
  if (unknown !== undefined) {
    throw new IoliteError("IOLITE_OPENAPI_SCHEME_UNKNOWN", `openapi.security names the unknown scheme "${unknown}".`, {
      hint: "Define it in securitySchemes, or list the scheme itself, such as httpBearer().",
    });
  }
}
