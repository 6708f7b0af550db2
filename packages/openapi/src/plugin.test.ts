import { createApp, get } from "@iolite/core";
import { denyAll } from "@iolite/permissions";
import { named } from "@iolite/schema";
import * as v from "valibot";
import { expect, test, vi } from "vitest";
import { parse } from "yaml";
import { appWith } from "../test/start.ts";
import { formatDocument, openApiDocument, openapi } from "./index.ts";

const VIEWERS = ["/docs/swagger", "/docs/redoc", "/docs/elements", "/docs/rapidoc"];
const REDIRECT = "/docs/oauth2-redirect";
const ASSETS = "/docs/viewer-assets/{file}";
const ALL = ["/openapi.json", "/openapi.yaml", ...VIEWERS, REDIRECT, ASSETS];
const allBut = (...paths) => ALL.filter((path) => !paths.includes(path));
const withId = (path, options = {}) => get(path, { operationId: "same", ...options }, () => {});

test.each([
  [{}, ALL],
  [{ jsonUrl: false }, []],
  [{ yamlUrl: false, redoc: false }, allBut("/openapi.yaml", "/docs/redoc")],
  [{ swagger: false }, allBut("/docs/swagger", REDIRECT)],
  [{ swagger: { oauth2RedirectUrl: false } }, allBut(REDIRECT)],
  [{ jsonUrl: false, yamlUrl: "/openapi.yaml" }, allBut("/openapi.json")],
  [{ swagger: false, redoc: false, elements: false, rapidoc: false }, ["/openapi.json", "/openapi.yaml"]],
  [
    {
      jsonUrl: "/api/schema",
      assetsUrl: "/s/",
      swagger: { url: "/", oauth2RedirectUrl: "/back" },
      redoc: { url: "/r" },
      elements: { url: "/e" },
      rapidoc: { url: "/p" },
    },
    ["/api/schema", "/api/schema.yaml", "/s/{file}", "/", "/back", "/r", "/e", "/p"],
  ],
])("%j serves %j", async (config, paths) => {
  const app = await appWith(config);
  expect(app.routes.map(({ path }) => path).sort()).toEqual(paths.toSorted());
  for (const path of paths) expect((await app.fetch(path.replace("{file}", "swagger-ui.css"))).status).toBe(200);
});

test("the document is built by the first request, once a run, and is the same in YAML", async () => {
  const transform = vi.fn();
  const app = await appWith({ transform, title: "no", version: "2024-01-01" });
  expect(transform).not.toHaveBeenCalled();
  const [json, yaml] = await Promise.all([app.fetch("/openapi.json"), app.fetch("/openapi.yaml")]);
  expect(parse(await yaml.text(), { version: "1.1" })).toEqual(await json.json());
  const again = new Request("http://localhost/openapi.json", {
    headers: { "if-none-match": json.headers.get("etag") },
  });
  expect((await app.fetch(again)).status).toBe(304);
  expect(transform).toHaveBeenCalledOnce();

  await app.stop();
  app.add(get("/new", () => {}));
  expect((await (await app.fetch("/openapi.json")).json()).paths).toHaveProperty("/new");
});

test("permissions and middleware cover all that is served, and nothing else", async () => {
  const seen = vi.fn((_, next) => next());
  const app = await appWith({ permissions: [denyAll], middleware: [seen] }, { routes: [get("/", () => "")] });
  for (const path of ALL) expect((await app.fetch(path)).status).toBe(403);
  expect((await app.fetch("/")).status).toBe(200);
  expect(seen).toHaveBeenCalledTimes(ALL.length);
});

test("openApiDocument takes the app's own configuration, and needs no plugin, but a started app", async () => {
  const document = await openApiDocument(await appWith({ title: "Shop", jsonUrl: false }), { version: "9" });
  expect(document.info).toEqual({ title: "Shop", version: "9" });
  expect(JSON.parse(await formatDocument(document, "json"))).toEqual(document);

  const bare = createApp({ routes: [get("/", () => {})] });
  await expect(openApiDocument(bare)).rejects.toMatchObject({ code: "IOLITE_OPENAPI_APP_NOT_STARTED" });
  await bare.start();
  expect((await openApiDocument(bare)).paths).toHaveProperty("/");
  await bare.stop();
});

test.each([
  [{ titel: "Shop" }, 'IOLITE_OPTION_UNKNOWN: openapi has no option "titel"'],
  [{ redoc: { cssUrl: "/a.css" } }, 'openapi.redoc has no option "cssUrl"'],
  [{ version: 2 }, "IOLITE_OPENAPI_CONFIG_INVALID: openapi.version"],
  [{ openapiVersion: "3.0.3" }, "openapi.openapiVersion"],
  [{ jsonUrl: "openapi.json" }, "openapi.jsonUrl"],
  [{ servers: [{ description: "Live" }] }, "openapi.servers[0].url"],
  [{ license: { name: "MIT", url: "/mit", identifier: "MIT" } }, "both a url and an identifier"],
  [{ webhooks: { sold: { body: {} } } }, "openapi.webhooks.sold.body"],
  [{ swagger: { parameters: { requestInterceptor() {} } } }, '"requestInterceptor"'],
  [{ rapidoc: { attributes: { "a b": 1 } } }, "The name of openapi.rapidoc.attributes.a b"],
  [{ redoc: { url: "/docs/swagger" } }, "two things at /docs/swagger"],
  [{ jsonUrl: false, redoc: {} }, "no document to show"],
  [{ assetsUrl: false, swagger: { jsUrl: "/a.js" } }, "leaves swagger with nothing to load"],
  [{ security: [{ bearer: [] }] }, "IOLITE_OPENAPI_SCHEME_UNKNOWN"],
])("%j stops the start", async (config, message) => {
  await expect(createApp({ plugins: [openapi(config)] }).start()).rejects.toThrow(message);
});

test("two operations with one explicit id stop the start, unless one is not in the document", async () => {
  const failure = { code: "IOLITE_OPENAPI_OPERATION_ID_DUPLICATE" };
  await expect(appWith({}, { routes: [withId("/a"), withId("/b")] })).rejects.toMatchObject({
    ...failure,
    route: "GET /b",
  });
  const webhooks = { sold: { operationId: "same" } };
  await expect(appWith({ webhooks }, { routes: [withId("/a")] })).rejects.toMatchObject(failure);
  expect((await appWith({}, { routes: [withId("/a"), withId("/b", { includeInSchema: false })] })).isRunning).toBe(
    true,
  );
});

test("two schemas with one name are an error that names the route, and with debug they stop the start", async () => {
  const at = (path, schema) => get(path, { responses: { 200: named("Book", schema) } }, () => {});
  const routes = [at("/new", v.object({ title: v.string() })), at("/old", v.object({ name: v.string() }))];
  const clash = {
    code: "IOLITE_SCHEMA_NAME_TAKEN",
    route: "GET /old",
    message: expect.stringContaining('GET /old cannot be documented. Two different schemas are named "Book". Give'),
  };
  await expect(openApiDocument(await appWith({}, { routes }))).rejects.toMatchObject(clash);
  await expect(appWith({}, { routes, debug: true })).rejects.toMatchObject(clash);

  const logged = [];
  const logger = { ...console, error: ({ err }) => logged.push(err) };
  const app = await appWith({}, { routes: [...routes, get("/ok", () => "ok")], logger });
  const statusOf = async (path) => (await app.fetch(`http://localhost${path}`)).status;
  expect(await Promise.all(["/openapi.json", "/docs/swagger", "/ok"].map(statusOf))).toEqual([500, 500, 200]);
  expect(logged).toMatchObject([clash, clash]);
});
