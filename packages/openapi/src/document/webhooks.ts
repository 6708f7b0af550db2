import { isSchema } from "@iolite/schema";
import type { Describer } from "@iolite/schema/json-schema";
import type { Webhook } from "../config/config.ts";
import { JSON_TYPE } from "./content.ts";
import type { PathItem } from "./objects.ts";
import { describeResponse } from "./responses.ts";

/** The sides are the reverse of a route's: the app writes the request and reads the response. */
export function describeWebhook(webhook: Webhook, operationId: string, describer: Describer): PathItem {
  const { method = "POST", body, responses = { 200: {} }, ...notes } = webhook;
  const answers = Object.entries(responses).map(([status, entry]) => [
    status,
    describeResponse(Number(status), isSchema(entry) ? { schema: entry } : entry, describer, "input"),
  ]);
  const content = body && { [JSON_TYPE]: { schema: describer.describe(body, "output") } };
  return {
    [method.toLowerCase()]: {
      ...notes,
      operationId,
      requestBody: content && { required: true, content },
      responses: Object.fromEntries(answers),
    },
  };
}
