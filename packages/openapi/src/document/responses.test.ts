import { ClientError, del, get, head, NotFound, onError, post, problemDetails } from "@iolite/core";
import { body, query } from "@iolite/params";
import { allowAny, denyAll, isAdminUser, isAuthenticated } from "@iolite/permissions";
import { named } from "@iolite/schema";
import * as v from "valibot";
import { expect, test } from "vitest";
import { documentOf } from "../../test/start.ts";

const inputs = { q: query(v.number()) };

async function responsesOf(make, options) {
  const { paths } = await documentOf([make("/", options, () => {})]);
  return Object.values(paths["/"])[0].responses;
}

test.each([
  ["a bare GET", get, {}, [200]],
  ["a bare DELETE, which may return nothing", del, {}, [200, 204]],
  ["a status of its own", post, { status: 202 }, [202]],
  ["successes that lack the status of a plain value", post, { responses: { 200: {}, 202: {} } }, [200, 201, 202]],
  ["a redirect", get, { responses: { 302: {} } }, [302]],
  ["a declared error", get, { responses: { 404: {} } }, [200, 404]],
  ["a parameter", get, { inputs }, [200, 422]],
  ["a body", post, { status: 201, inputs: { note: body(v.string()) } }, [201, 400, 413, 415, 422]],
  ["allowAny", get, { permissions: [allowAny] }, [200]],
  ["denyAll", get, { permissions: [denyAll] }, [200, 403]],
  ["isAuthenticated", get, { permissions: [isAuthenticated] }, [200, 401]],
  ["isAdminUser", get, { permissions: [isAdminUser] }, [200, 401, 403]],
])("the statuses of %s", async (_, make, options, statuses) => {
  expect(Object.keys(await responsesOf(make, options)).map(Number)).toEqual(statuses);
});

test("a response is a list of components, text or bytes, or has no body", async () => {
  const Item = named("Item", v.object({ id: v.string() }));
  const responses = {
    200: { schema: v.array(Item), description: "Items" },
    201: { mediaType: "application/xml", schema: Item },
    202: { mediaType: "text/csv" },
    203: { mediaType: "application/pdf" },
    204: v.undefined(),
  };
  const ref = { $ref: "#/components/schemas/Item" };
  expect(await responsesOf(get, { responses })).toEqual({
    200: { description: "Items", content: { "application/json": { schema: { type: "array", items: ref } } } },
    201: { description: "Created", content: { "application/xml": { schema: ref } } },
    202: { description: "Accepted", content: { "text/csv": { schema: { type: "string" } } } },
    203: expect.objectContaining({ content: { "application/pdf": { schema: { type: "string", format: "binary" } } } }),
    204: { description: "No Content" },
  });
  expect((await responsesOf(head, { responses }))[200]).toEqual({ description: "Items" });
});

test("a declared status that the framework gives too has both bodies", async () => {
  const responses = await responsesOf(get, {
    inputs,
    permissions: [denyAll],
    responses: { 403: v.number(), 422: v.number() },
  });
  expect(Object.keys(responses[403].content)).toEqual(["application/json", "text/plain"]);
  expect(responses[422].content["application/json"].schema).toEqual({
    anyOf: [{ type: "number" }, { $ref: "#/components/schemas/ValidationError" }],
  });
});

test("no body is promised for an error that the app renders itself", async () => {
  const contentWith = async (handler) => (await responsesOf(get, { inputs, errors: [handler] }))[422].content;
  for (const handler of [problemDetails(), onError(422, String), onError(ClientError, String)]) {
    expect(await contentWith(handler)).toBeUndefined();
  }
  expect(await contentWith(onError(NotFound, String))).toBeDefined();
});
