import { STATUS_CODES } from "node:http";
import type { Describer } from "@iolite/schema/json-schema";
import type { ResponseSpec, RouteInfo } from "@iolite/types";
import { describeContent, JSON_TYPE } from "./content.ts";
import type { Content, Method, Response } from "./objects.ts";
import type { Refusals } from "./refusals.ts";

const BODILESS = [204, 205, 304];
const CHALLENGE = { "WWW-Authenticate": { description: "How to log in.", schema: { type: "string" } } };

/** What a route declares, its success, and the errors that its inputs and permissions can answer with. */
export function describeResponses(route: RouteInfo, method: Method, describer: Describer, refusals: Refusals) {
  const responses: Record<string, Response> = {};
  for (const [status, spec] of [...impliedSuccesses(route, method), ...route.responses]) {
    responses[status] = describeResponse(status, spec, describer, "output");
  }
  for (const status of route.describe().statuses) {
    const declared = responses[status] ?? describeResponse(status, {}, describer, "output");
    const content = either(declared.content, refusals.contentOf(status, route));
    responses[status] = { ...declared, headers: status === 401 ? CHALLENGE : undefined, content };
  }
  if (method === "head") for (const response of Object.values(responses)) response.content = undefined;
  return responses;
}

export function describeResponse(
  status: number,
  { schema, description = STATUS_CODES[status] ?? `Status ${status}`, mediaType }: ResponseSpec,
  describer: Describer,
  side: "input" | "output",
): Response {
  if (BODILESS.includes(status) || !(schema || mediaType)) return { description };
  const type = mediaType ?? JSON_TYPE;
  return { description, content: { [type]: { schema: describeContent(describer, side, type, schema) } } };
}

function impliedSuccesses({ status, responses, levels }: RouteInfo, method: Method): [number, ResponseSpec][] {
  if (responses.has(status)) return [];
  const successes = [...responses].filter(([code]) => code < 300);
  const hasOwnStatus = Object(levels.at(-1)).status !== undefined;
  // A success under a status of its own is held to the declared schema all the same.
  const schema = status < 300 ? successes.find(([, spec]) => spec.schema)?.[1].schema : undefined;
  if (hasOwnStatus || successes.length > 0) return [[status, { schema }]];
  // A route that lists redirects has said how it ends.
  if ([...responses.keys()].some((code) => code < 400)) return [];
  // Nothing tells whether the handler returns a value. One that reads surely does.
  const statuses = method === "get" || method === "head" ? [status] : [status, 204];
  return statuses.map((code) => [code, {}]);
}

function either(declared: Content | undefined, refusal: Content | undefined): Content | undefined {
  if (!declared || !refusal) return declared ?? refusal;
  const content = { ...declared };
  for (const [type, { schema }] of Object.entries(refusal)) {
    content[type] = { schema: declared[type] ? { anyOf: [declared[type].schema, schema] } : schema };
  }
  return content;
}
