import { createDescriber } from "@iolite/schema/json-schema";
import { type AppInfo, IoliteError, isIoliteError, type RouteInfo } from "@iolite/types";
import { DEFAULT_TITLE, type OpenApiConfig } from "../config/config.ts";
import { camelCase, claimExplicitIds, derivedId, explicitId } from "../operation-ids.ts";
import { freeName } from "./free-name.ts";
import { groupBy } from "./merge.ts";
import type { Info, OpenApiDocument, PathItem, Tag } from "./objects.ts";
import { describeParameters } from "./parameters.ts";
import { Refusals } from "./refusals.ts";
import { describeRequestBody } from "./request-body.ts";
import { describeResponses } from "./responses.ts";
import { Security } from "./security.ts";
import { describeHost, describeServers } from "./servers.ts";
import { assignSlots } from "./slots.ts";
import { describeWebhook } from "./webhooks.ts";

/** Derives the document from an app's planned routes. */
export function buildDocument(app: AppInfo, config: OpenApiConfig): OpenApiDocument {
  const describer = createDescriber();
  const refusals = new Refusals();
  const security = new Security(app, config);
  const rootPath = config.rootPathInServers === false ? "" : app.rootPath;
  const ids = claimExplicitIds(app.routes, config);
  const newId = (wanted: string) => {
    const id = freeName(wanted, (each) => ids.has(each));
    ids.add(id);
    return id;
  };

  // Responses are described first, so that whatever the order of the routes, `Book` is what callers receive and
  // `BookInput` what they send.
  const slots = assignSlots(app).map((slot) => ({
    ...slot,
    responses: blaming(slot.route, () => describeResponses(slot.route, slot.method, describer, refusals)),
  }));
  const webhooks = Object.entries(config.webhooks ?? {}).map(([name, webhook]): [string, PathItem] => [
    name,
    describeWebhook(webhook, webhook.operationId ?? newId(camelCase(name)), describer),
  ]);

  const paths: Record<string, PathItem> = {};
  for (const { route, method, path, pathNames, responses } of slots) {
    paths[path] ??= {};
    paths[path][method] = blaming(route, () => ({
      operationId: explicitId(route, method) || newId(derivedId(route, method)),
      summary: route.summary,
      description: route.description,
      tags: unlessEmpty(route.tags),
      deprecated: route.deprecated || undefined,
      parameters: unlessEmpty(describeParameters(route, pathNames, describer)),
      requestBody: describeRequestBody(route.describe().body, describer),
      responses,
      security: security.of(route),
      servers: describeHost(route, rootPath),
    }));
  }

  const schemas = unlessEmpty(refusals.addTo(describer.components));
  const securitySchemes = unlessEmpty(security.schemes());
  const document = toPlainData({
    openapi: config.openapiVersion ?? "3.1.0",
    info: describeInfo(config),
    externalDocs: config.externalDocs,
    servers: describeServers(config, rootPath),
    security: security.global,
    tags: unlessEmpty(describeTags(config, [...Object.values(paths), ...webhooks.map(([, item]) => item)])),
    paths,
    webhooks: unlessEmpty(Object.fromEntries(webhooks)),
    components: (schemas || securitySchemes) && { schemas, securitySchemes },
  });
  return config.transform?.(document) ?? document;
}

/** The describer knows only schemas, so its errors are given the route here. */
function blaming<Part>({ label }: RouteInfo, describe: () => Part): Part {
  try {
    return describe();
  } catch (cause) {
    if (!isIoliteError(cause) || cause.route) throw cause;
    const { code, message, hint } = cause;
    const problem = message.replace(`${code}: `, "").replace(` ${hint}`, "");
    throw new IoliteError(code, `${label} cannot be documented. ${problem}`, { hint, route: label, cause });
  }
}

function describeInfo(config: OpenApiConfig): Info {
  const { title = DEFAULT_TITLE, version = "0.1.0", summary, description, termsOfService, contact, license } = config;
  return { title, version, summary, description, termsOfService, contact, license };
}

function describeTags({ tags = [] }: OpenApiConfig, items: readonly PathItem[]): Tag[] {
  const used = items.flatMap((item) => Object.values(item)).flatMap((operation) => operation.tags ?? []);
  const all = [...tags, ...used].map((tag) => (typeof tag === "string" ? { name: tag } : tag));
  return groupBy(all, ({ name }) => name).map(([first]) => first);
}

function unlessEmpty<T extends object>(value: T): T | undefined {
  return Object.keys(value).length > 0 ? value : undefined;
}

/** Drops what is undefined, writes examples as they travel, and shares no object with the configuration. */
function toPlainData(document: OpenApiDocument): OpenApiDocument {
  return JSON.parse(JSON.stringify(document, (_, value) => (typeof value === "bigint" ? String(value) : value)));
}
