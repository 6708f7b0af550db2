import { createApp, del, get, host, include, post, route, websocket } from "@iolite/core";
import { query } from "@iolite/params";
import { named } from "@iolite/schema";
import * as v from "valibot";
import { expect, test, vi } from "vitest";
import { documentOf } from "../../test/start.ts";

const ok = () => "ok";
const idsOf = ({ paths }) =>
  Object.values(paths).flatMap((item) => Object.values(item).map((each) => each.operationId));

test("the smallest document says no more than it knows", async () => {
  expect(await documentOf([get("/ping", { summary: "Ping", description: "Is it *up*?" }, ok)])).toEqual({
    openapi: "3.1.0",
    info: { title: "Iolite", version: "0.1.0" },
    servers: [{ url: "/" }],
    paths: {
      "/ping": {
        get: {
          operationId: "getPing",
          summary: "Ping",
          description: "Is it *up*?",
          responses: { 200: { description: "OK" } },
        },
      },
    },
  });
});

test("the configuration fills in the head of the document", async () => {
  const info = {
    title: "Shop",
    version: "2",
    summary: "Books",
    description: "All of them",
    termsOfService: "https://example.com/terms",
    contact: { email: "help@example.com" },
    license: { name: "MIT", url: "https://example.com/mit" },
  };
  const externalDocs = { url: "https://example.com" };
  const document = await documentOf([], { ...info, externalDocs, openapiVersion: "3.1.1" });
  expect(document).toMatchObject({ openapi: "3.1.1", info, externalDocs });
});

test("tags, deprecation and includeInSchema come from every level, through child apps and lazy includes", async () => {
  const child = createApp({ tags: ["child"], routes: [get("/x", ok), get("/y", { deprecated: false }, ok)] });
  const hidden = [get("/no", ok), get("/yes", { includeInSchema: true }, ok)];
  const { paths, tags } = await documentOf(
    [
      include("/a", { tags: ["a"], deprecated: true, routes: async () => [include("/b", { app: child })] }),
      include("/hidden", { includeInSchema: false, routes: hidden }),
      include("/mounted", { app: { fetch: () => new Response() } }),
      websocket("/socket", {}, () => {}),
      route(["PURGE"], "/cache", ok),
    ],
    { tags: [{ name: "child", description: "First" }, "unused"] },
    { tags: ["app"] },
  );
  expect(Object.keys(paths)).toEqual(["/a/b/x", "/a/b/y", "/hidden/yes"]);
  expect(paths["/a/b/x"].get).toMatchObject({ tags: ["app", "a", "child"], deprecated: true });
  expect(paths["/a/b/y"].get.deprecated).toBeUndefined();
  expect(tags).toEqual([{ name: "child", description: "First" }, { name: "unused" }, { name: "app" }, { name: "a" }]);
});

test("operation ids come from the option, the name or the path, and never repeat", async () => {
  const document = await documentOf([
    get("/", ok),
    get("/books/{id:int}", ok),
    include("/users", { name: "users", routes: [get("/me", { name: "self-view" }, ok)] }),
    route(["GET", "POST"], "/both", { operationId: "both" }, ok),
    get("/other", { operationId: "getRoot" }, ok),
  ]);
  expect(idsOf(document)).toEqual(["getRoot2", "getBooksById", "usersSelfView", "bothGet", "bothPost", "getRoot"]);
});

test("paths that OpenAPI takes for one are one, and a route that has no place is logged", async () => {
  const logger = { ...console, warn: vi.fn() };
  const routes = [get("/a/{id:int}", ok), get("/a/{slug}", ok), del("/a/{name}", ok)];
  const { paths } = await documentOf(routes, {}, { logger });
  expect(Object.keys(paths)).toEqual(["/a/{id}"]);
  expect(paths["/a/{id}"].delete.parameters).toEqual([
    { name: "id", in: "path", required: true, schema: { type: "string" } },
  ]);
  expect(logger.warn.mock.calls.map(([{ route }]) => route)).toEqual(["GET /a/{slug}"]);
});

test.each([
  [{}, ["/api"]],
  [{ servers: [{ url: "https://example.com" }] }, ["/api", "https://example.com"]],
  [{ servers: [{ url: "https://example.com" }, { url: "/api/" }] }, ["https://example.com", "/api/"]],
  [{ servers: [{ url: "https://example.com" }], rootPathInServers: false }, ["https://example.com"]],
])("under a root path, %j gives the servers %j", async (config, urls) => {
  const { servers } = await documentOf([], config, { rootPath: "/api" });
  expect(servers.map(({ url }) => url)).toEqual(urls);
});

test("a route under a host has a server of its own", async () => {
  const { paths } = await documentOf([host("{shop:str}.example.com:8080", { routes: [get("/", ok)] })]);
  expect(paths["/"].get.servers).toEqual([
    { url: "//{shop}.example.com:8080", variables: { shop: { default: "shop" } } },
  ]);
  expect(paths["/"].get.parameters).toBeUndefined();
});

test("a webhook's body is what its schema gives, and its id is its own", async () => {
  const body = v.object({ copies: v.optional(v.number(), 1) });
  const { webhooks } = await documentOf([post("/x", { operationId: "bookSold" }, ok)], {
    webhooks: { "book.sold": { body }, ping: { method: "GET", responses: { 204: { description: "Alive" } } } },
  });
  expect(webhooks["book.sold"].post.operationId).toBe("bookSold2");
  expect(webhooks["book.sold"].post.requestBody.content["application/json"].schema.required).toEqual(["copies"]);
  expect(webhooks.ping).toEqual({ get: { operationId: "ping", responses: { 204: { description: "Alive" } } } });
});

test("an app's own ValidationError keeps its name", async () => {
  const responses = { 200: named("ValidationError", v.string()) };
  const { paths, components } = await documentOf([get("/", { inputs: { q: query(v.string()) }, responses }, ok)]);
  expect(components.schemas.ValidationError).toEqual({ type: "string" });
  expect(paths["/"].get.responses[422].content["application/json"].schema.$ref).toMatch(/ValidationError2$/);
});

test("transform changes the document in place or replaces it, and cannot reach the configuration", async () => {
  const contact = { name: "Support" };
  const transform = (document) => void Object.assign(document.info.contact, { name: "Sales" });
  expect((await documentOf([], { contact, transform })).info.contact.name).toBe("Sales");
  expect(contact.name).toBe("Support");
  expect((await documentOf([], { transform: (document) => ({ ...document, "x-a": 1 }) }))["x-a"]).toBe(1);
});
