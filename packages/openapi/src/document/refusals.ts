import type { JsonSchema } from "@iolite/schema/json-schema";
import { HttpError, type RouteInfo, ValidationError } from "@iolite/types";
import { JSON_TYPE, SCHEMAS } from "./content.ts";
import { freeName } from "./free-name.ts";
import type { Content } from "./objects.ts";

const VALIDATION_ERROR: JsonSchema = {
  type: "object",
  properties: {
    detail: { type: "string" },
    errors: {
      type: "array",
      items: {
        type: "object",
        properties: {
          loc: { type: "array", items: { type: ["string", "integer"] }, examples: [["query", "limit"]] },
          type: { type: "string", examples: ["missing"] },
          msg: { type: "string", examples: ["Required."] },
        },
        required: ["loc", "type", "msg"],
      },
    },
  },
  required: ["detail", "errors"],
};

/** The bodies of the errors that inputs and permissions answer with, in one document. */
export class Refusals {
  /** Shared by every use, and pointed at its component once the names of the app's own schemas are known. */
  #reference: JsonSchema | undefined;

  /** There is no answer where one of the app's error handlers writes the body. */
  contentOf(status: number, route: RouteInfo): Content | undefined {
    const error = status === 422 ? new ValidationError([]) : new HttpError(status);
    const isHandled = route.levels
      .flatMap(({ errors }) => errors ?? [])
      .some(({ match }) => (typeof match === "number" ? match === status : error instanceof match));
    if (isHandled) return undefined;
    if (status !== 422) return { "text/plain": { schema: { type: "string" } } };
    this.#reference ??= {};
    return { [JSON_TYPE]: { schema: this.#reference } };
  }

  /** Gives the app's schemas with the validation error's among them, if anything refers to it. */
  addTo(schemas: Readonly<Record<string, JsonSchema>>): Record<string, JsonSchema> {
    if (!this.#reference) return schemas;
    const name = freeName("ValidationError", (each) => Object.hasOwn(schemas, each));
    this.#reference.$ref = SCHEMAS + name;
    return { ...schemas, [name]: VALIDATION_ERROR };
  }
}
