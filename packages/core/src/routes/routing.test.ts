import { expect, test } from "vitest";
import { eachTransport } from "../../test/transports.ts";
import { createApp, del, get, head, host, include, options, patch, post, put, route, transformer } from "../index.ts";

const tag = (name) => async (_, next) => {
  const response = await next();
  response.headers.append("x-via", name);
  return response;
};
const textOf = async (response) => (await response).text();

eachTransport((open) => {
  test("each verb reaches its own route, and POST answers 201", async () => {
    const makers = { GET: get, POST: post, PUT: put, PATCH: patch, DELETE: del, OPTIONS: options };
    const routes = Object.entries(makers).map(([method, make]) => make("/", () => method));
    const fetch = await open(createApp({ routes: [...routes, route(["search", "LINK"], "/", (_, r) => r.method)] }));
    for (const method of [...Object.keys(makers), "SEARCH", "LINK"]) {
      const response = await fetch("/", { method });
      expect([response.status, await response.text()]).toEqual([method === "POST" ? 201 : 200, method]);
    }
  });

  test("path parameters arrive parsed, split first and decoded once", async () => {
    const routes = [get("/files/{name}", (inputs) => inputs), get("/items/{id:int}", (inputs) => inputs)];
    const fetch = await open(createApp({ routes }));
    expect(await (await fetch("/files/a%2Fb%2520")).json()).toEqual({ name: "a/b%20" });
    expect(await (await fetch("/items/7")).json()).toEqual({ id: 7 });
    expect((await fetch("/files/%E0%A4")).status).toBe(400);
    expect((await fetch("/items/9007199254740993")).status).toBe(404);
  });

  test("a route's own transformer parses its parameter", async () => {
    const ip = transformer({
      pattern: /\d+\.\d+/,
      parse: (text) => text.split(".").map(Number),
      format: (v) => v.join("."),
    });
    const app = createApp({
      routes: [get("/{address:ip}", { name: "ip", transformers: { ip } }, ({ address }) => address)],
    });
    const fetch = await open(app);
    expect(await (await fetch(app.pathFor("ip", { address: [10, 2] }))).json()).toEqual([10, 2]);
  });

  test("outer parameters are in request.params but not among the inputs", async () => {
    const leaf = get("/{id:int}", (inputs, request) => ({ inputs, params: request.params }));
    const fetch = await open(
      createApp({ routes: [include("/{org}", { routes: [include("/a", { routes: [leaf] })] })] }),
    );
    expect(await (await fetch("/acme/a/1")).json()).toEqual({ inputs: { id: 1 }, params: { org: "acme", id: 1 } });
  });

  test("a wrong method is 405 and OPTIONS is automatic, both through the route's middleware", async () => {
    const routes = [
      get("/a", { middleware: [tag("get")] }, () => ""),
      post("/a", { middleware: [tag("post")] }, () => ""),
    ];
    const fetch = await open(createApp({ routes }));
    const summary = (response) => [response.status, response.headers.get("allow"), response.headers.get("x-via")];
    expect(summary(await fetch("/a", { method: "PUT" }))).toEqual([405, "GET, POST, HEAD, OPTIONS", "get"]);
    const headers = { "access-control-request-method": "POST" };
    expect(summary(await fetch("/a", { method: "OPTIONS", headers }))).toEqual([
      204,
      "GET, POST, HEAD, OPTIONS",
      "post",
    ]);
  });

  test("HEAD has the headers of GET unless it has a route of its own", async () => {
    const routes = [get("/a", () => "héllo"), get("/b", () => "x"), head("/b", () => undefined)];
    const fetch = await open(createApp({ routes: [...routes, include("/", { app: (_) => new Response("mount") })] }));
    const response = await fetch("/a", { method: "HEAD" });
    expect([response.headers.get("content-length"), await response.text()]).toEqual(["6", ""]);
    expect((await fetch("/b", { method: "HEAD" })).status).toBe(204);
  });

  test("the other trailing-slash spelling is a 308 that keeps the query and stays on this host", async () => {
    const routes = [
      include("/books", { routes: [get("/", () => "")] }),
      get("/x/", () => ""),
      get("/{all:path}/z", () => ""),
    ];
    const fetch = await open(createApp({ routes }));
    const response = await fetch("/books/?a=%20b");
    expect([response.status, response.headers.get("location")]).toEqual([308, "/books?a=%20b"]);
    expect((await fetch("/x")).headers.get("location")).toBe("/x/");
    expect((await fetch("//evil.example/z/")).status).toBe(404);
  });

  test("a 404 passes through the levels of the longest prefix", async () => {
    const inner = include("/v1", { middleware: [tag("v1")], routes: [] });
    const routes = [
      include("", { middleware: [tag("bare")], routes: [] }),
      include("/api", { middleware: [tag("api")], routes: [inner] }),
    ];
    const fetch = await open(createApp({ routes, middleware: [tag("app")] }));
    expect((await fetch("/api/v1/none")).headers.get("x-via")).toBe("v1, api, app");
    expect((await fetch("/api/v12")).headers.get("x-via")).toBe("api, app");
    expect((await fetch("/none")).headers.get("x-via")).toBe("app");
  });

  test("lazy includes take the usual export, a pattern or an app", async () => {
    const load = () => import("../../test/fixtures/urls.ts");
    const routes = [
      include("/a", { routes: load }),
      include("/b", { routes: load, pattern: "others" }),
      include("/c", { app: load }),
    ];
    const fetch = await open(createApp({ routes }));
    expect(await Promise.all(["/a", "/b", "/c"].map((path) => textOf(fetch(path))))).toEqual([
      "usual",
      "other",
      "child",
    ]);
  });

  test("hosts match with parameters and without the port", async () => {
    const tenant = get("/", { name: "home" }, (_, request) => request.urlFor("site:home", request.params));
    const routes = [host("{tenant}.example.com", { name: "site", routes: [tenant] }), get("/", () => "any")];
    const fetch = await open(createApp({ routes }));
    expect(await textOf(fetch("/", { headers: { host: "acme.example.com:8443" } }))).toBe(
      "http://acme.example.com:8443/",
    );
    expect(await textOf(fetch("/", { headers: { host: "example.org" } }))).toBe("any");
  });

  test("a root path is put before the paths that the app makes, whether or not the proxy strips it", async () => {
    const me = get("/me", { name: "me" }, (_, request) => [request.path, request.url.pathname, request.pathFor("me")]);
    const fetch = await open(createApp({ rootPath: "/api/", routes: [me] }));
    for (const path of ["/me", "/api/me"])
      expect(await (await fetch(path)).json()).toEqual(["/me", "/api/me", "/api/me"]);
    expect((await fetch("/me/")).headers.get("location")).toBe("/api/me");
    expect((await fetch("/api/api/me")).status).toBe(404);
  });

  test("reverse lookup joins names, encodes and round-trips", async () => {
    const detail = get("/{username}", { name: "detail" }, ({ username }) => username);
    const app = createApp({ baseUrl: "https://example.com" }).add(
      include("/users", { name: "users", routes: [detail] }),
    );
    const path = app.pathFor("users:detail", { username: "a/b é?" });
    const fetch = await open(app);
    expect(await textOf(fetch(path))).toBe("a/b é?");
    expect(app.urlFor("users:detail", { username: "x" })).toBe("https://example.com/users/x");
    expect(() => app.pathFor("detail")).toThrow('Did you mean "users:detail"?');
    expect(() => app.add(detail)).toThrow("IOLITE_APP_RUNNING");
  });

  test("a child app finds its own names under any mount", async () => {
    const child = createApp({ routes: [get("/", { name: "home" }, (_, request) => request.pathFor("home"))] });
    const routes = [include("/a", { name: "a", app: child }), include("/b", { name: "b", app: child })];
    const fetch = await open(createApp({ routes }));
    expect([await textOf(fetch("/a")), await textOf(fetch("/b"))]).toEqual(["/a", "/b"]);
  });
});

const ok = () => "ok";
const loop = [];
loop.push(include("/again", { routes: loop }));

test.each([
  ["an unreachable route", { routes: [get("/{name}", ok), get("/me", ok)] }, /GET \/me/],
  [
    "a duplicate name",
    { routes: [get("/a", { name: "n" }, ok), get("/b", { name: "n" }, ok)] },
    /IOLITE_NAME_DUPLICATE/,
  ],
  [
    "an unknown route option",
    { routes: [get("/", { permission: [] }, ok)] },
    /IOLITE_OPTION_UNKNOWN: GET \/ .*"permission"/,
  ],
  ["an unknown app option", { middlewares: [] }, /IOLITE_OPTION_UNKNOWN/],
  ["an unknown limit", { limits: { body: 1 } }, /IOLITE_OPTION_UNKNOWN.*bodySize/],
  ["a limit that is no number", { limits: { bodySize: "1mb" } }, /IOLITE_OPTION_INVALID/],
  ["a function as a permission", { permissions: [() => true] }, /IOLITE_OPTION_INVALID/],
  [
    "a misspelt response entry",
    { routes: [get("/", { responses: { 200: { shema: {} } } }, ok)] },
    /IOLITE_OPTION_INVALID/,
  ],
  ["a missing handler", { routes: [get("/", {})] }, /IOLITE_ROUTE_INVALID/],
  ["an app among routes", { routes: [createApp()] }, /IOLITE_ROUTE_INVALID/],
  ["an input that is none", { routes: [get("/", { inputs: { a: undefined } }, ok)] }, /IOLITE_INPUT_INVALID/],
  ["routes beside an app", { routes: [include("/", { routes: [], app: createApp() })] }, /IOLITE_INCLUDE_INVALID/],
  ["a missing export", { routes: [include("/", { routes: async () => ({ a: 1 }) })] }, /It exports a;/],
  ["an include inside itself", { routes: loop }, /holds itself/],
  ["a wrong proxy range", { trustProxy: ["10.0.0.0/"] }, /IOLITE_OPTION_INVALID/],
  ["a wrong root path", { rootPath: "//api" }, /IOLITE_OPTION_INVALID/],
])("%s stops the start", async (_, config, message) => {
  await expect(createApp(config).start()).rejects.toThrow(message);
});
