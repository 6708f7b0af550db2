import { setImmediate } from "node:timers/promises";
import { abort, createApp, get, include, post, stream } from "@iolite/core";
import { header, query } from "@iolite/params";
import * as v from "valibot";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { createContainer, currentRequest, dependency, provide } from "../src/index.ts";

function open(options) {
  const logger = { debug() {}, info() {}, warn() {}, error: vi.fn() };
  const app = createApp({ logger, ...options });
  onTestFinished(() => app.stop());
  const call = (path, init) => app.fetch(new Request(`http://localhost${path}`, init));
  return { app, logger, call, read: async (path, init) => (await call(path, init)).json() };
}

const show = (path, value, options) => get(path, { inputs: { value }, ...options }, ({ value }) => [value]);

test("a dependency takes query values, headers, the request and other dependencies, and describes them", async () => {
  const inputs = { limit: query(v.number()), xTenant: header(v.string()), request: currentRequest };
  const page = dependency("page", { inputs }, async ({ limit, xTenant, request }) => [limit, xTenant, request.path]);
  const report = dependency("report", { inputs: { page } }, ({ page }) => page.join());
  const { app, read, call } = open({ routes: [show("/", report)] });
  expect(await read("/?limit=3", { headers: { "x-tenant": "acme" } })).toEqual(["3,acme,/"]);
  expect((await call("/?limit=x")).status).toBe(422);
  expect(app.routes[0].describe().parameters.map((each) => each.in)).toEqual(["query", "header"]);
});

test("a value is made once per request, however many ask", async () => {
  let made = 0;
  const id = dependency("id", async () => ++made);
  const twice = dependency("twice", { inputs: { id } }, ({ id }) => id);
  const { read } = open({ routes: [get("/", { inputs: { id, twice } }, (inputs) => inputs)] });
  expect([await read("/"), await read("/")]).toEqual([
    { id: 1, twice: 1 },
    { id: 2, twice: 2 },
  ]);
});

describe("provide", () => {
  test("the nearest level wins, also inside other dependencies", async () => {
    const size = dependency("size");
    const label = dependency("label", { inputs: { size } }, ({ size }) => `by ${size}`);
    const at = (value) => ({ dependencies: [provide(size, () => value)] });
    const inner = include("/in", { ...at("include"), routes: [show("/", label), show("/own", label, at("route"))] });
    const { read } = open({ ...at("app"), routes: [show("/", label), inner] });
    expect([await read("/"), await read("/in"), await read("/in/own")].flat()).toEqual([
      "by app",
      "by include",
      "by route",
    ]);
  });

  test("an app-scoped value is separate where it, or what it needs, is overridden, and shared elsewhere", async () => {
    let made = 0;
    const url = dependency("url", { scope: "app" }, () => "main");
    const pool = dependency("pool", { scope: "app", inputs: { url } }, ({ url }) => `${url} ${++made}`);
    const repo = dependency("repo", { scope: "app", inputs: { pool } }, ({ pool }) => pool);
    const branch = (prefix, binding) =>
      include(prefix, { dependencies: [binding], routes: [show("/1", repo), show("/2", pool)] });
    const { read } = open({
      routes: [
        show("/", repo),
        branch(
          "/replica",
          provide(url, () => "replica"),
        ),
        branch(
          "/fake",
          provide(pool, () => `fake ${++made}`),
        ),
        branch(
          "/other",
          provide(dependency("unrelated"), () => 0),
        ),
      ],
    });
    const seen = [];
    for (const path of ["/", "/replica/1", "/replica/2", "/fake/1", "/fake/2", "/other/1"]) seen.push(await read(path));
    expect(seen.flat()).toEqual(["main 1", "replica 2", "replica 2", "fake 3", "fake 3", "main 1"]);
  });

  test("a child app has its own bindings and its own app-scoped values", async () => {
    const dispose = vi.fn();
    let made = 0;
    const owner = dependency("owner", () => "default");
    const pool = dependency("pool", { scope: "app", dispose }, () => ++made);
    const routes = [get("/", { inputs: { owner, pool } }, (inputs) => inputs)];
    const { app, read } = open({
      dependencies: [provide(owner, () => "parent")],
      routes: [...routes, include("/child", { app: createApp({ routes }) })],
    });
    expect(await read("/")).toEqual({ owner: "parent", pool: 1 });
    expect(await read("/child")).toEqual({ owner: "default", pool: 2 });
    await app.stop();
    expect(dispose).toHaveBeenCalledTimes(2);
  });
});

describe("app scope", () => {
  test("concurrent first requests share one value, which a stop disposes of and a new start makes again", async () => {
    const dispose = vi.fn();
    let made = 0;
    const pool = dependency("pool", { scope: "app", dispose }, () => setImmediate(++made));
    const { app, read } = open({ routes: [show("/", pool)] });
    for (const round of [1, 2]) {
      await app.start();
      expect(await Promise.all([read("/"), read("/"), read("/")])).toEqual([[round], [round], [round]]);
      expect(dispose).toHaveBeenCalledTimes(round - 1);
      await app.stop();
      expect(dispose).toHaveBeenLastCalledWith(round, undefined);
    }
  });

  test.each([
    ["rejects", () => Promise.reject(new Error("down"))],
    ["throws", () => abort(500)],
  ])("a factory that %s once is tried again by the next request", async (_, fail) => {
    const pool = dependency("pool", { scope: "app" }, vi.fn().mockImplementationOnce(fail).mockReturnValue("up"));
    const { call, read } = open({ routes: [show("/", pool)] });
    expect((await call("/")).status).toBe(500);
    expect(await read("/")).toEqual(["up"]);
  });

  test("a container shares the app's values and bindings, and leaves their disposal to the app", async () => {
    const dispose = vi.fn();
    let made = 0;
    const url = dependency("url", { scope: "app" });
    const pool = dependency("pool", { scope: "app", inputs: { url }, dispose }, ({ url }) => `${url} ${++made}`);
    const { app, read } = open({ dependencies: [provide(url, () => "main")], routes: [show("/", pool)] });
    expect(await read("/")).toEqual(["main 1"]);
    const container = createContainer({ app });
    const overridden = createContainer({ app, dependencies: [provide(url, () => "other")] });
    expect(await container.run({ pool }, ({ pool }) => pool)).toBe("main 1");
    expect(await overridden.run({ pool }, ({ pool }) => pool)).toBe("other 2");
    await container.close();
    expect(dispose).not.toHaveBeenCalled();
    await app.stop();
    expect(dispose.mock.calls.map(([value]) => value)).toEqual(["other 2", "main 1"]);
  });
});

describe("commit and dispose", () => {
  function transaction(log, name = "tx", options = {}) {
    const commit = () => setImmediate().then(() => log.push(`commit ${name}`));
    const dispose = (_, error) => log.push(`dispose ${name} ${error?.status ?? error?.message ?? "ok"}`);
    return dependency(name, { commit, dispose, ...options }, () => name);
  }

  test("commit precedes the response, and dispose follows the background tasks", async () => {
    const log = [];
    const route = post("/", { inputs: { a: transaction(log, "a"), b: transaction(log, "b") } }, (_, request) => {
      request.background(() => setImmediate().then(() => log.push("task")));
      return "made";
    });
    const response = await open({ routes: [route] }).call("/", { method: "POST" });
    expect(log.slice(0, 2)).toEqual(["commit b", "commit a"]);
    await response.text();
    await vi.waitFor(() => expect(log.slice(2)).toEqual(["task", "dispose b ok", "dispose a ok"]));
  });

  test("an abort commits nothing, and dispose is told the error", async () => {
    const log = [];
    const { call } = open({ routes: [get("/", { inputs: { tx: transaction(log) } }, () => abort(409))] });
    await (await call("/")).text();
    await vi.waitFor(() => expect(log).toEqual(["dispose tx 409"]));
  });

  test("a commit that fails is the answer", async () => {
    const log = [];
    const tx = transaction(log, "tx", { commit: () => Promise.reject(new Error("conflict")) });
    const response = await open({ routes: [show("/", tx)] }).call("/");
    expect([response.status, await response.text()]).toEqual([500, "Internal Server Error"]);
    await vi.waitFor(() => expect(log).toEqual(["dispose tx conflict"]));
  });

  test("dispose follows the last byte of a stream", async () => {
    const log = [];
    async function* rows() {
      for (const row of ["a", "b"]) yield await setImmediate(row);
      log.push("last byte");
    }
    const { call } = open({ routes: [get("/", { inputs: { tx: transaction(log) } }, () => stream(rows()))] });
    expect(await (await call("/")).text()).toBe("ab");
    await vi.waitFor(() => expect(log).toEqual(["commit tx", "last byte", "dispose tx ok"]));
  });

  test("a dispose that throws is logged, and stops no other", async () => {
    const log = [];
    const inputs = { a: transaction(log, "a"), b: transaction(log, "b", { dispose: () => abort(500) }) };
    const { call, logger } = open({ routes: [get("/", { inputs }, () => "fine")] });
    expect(await (await call("/")).text()).toBe("fine");
    await vi.waitFor(() => expect(log.at(-1)).toBe("dispose a ok"));
    expect(logger.error).toHaveBeenCalledOnce();
  });
});

describe("the start fails, with the route and the chain of names,", () => {
  const start = (value, dependencies = []) => createApp({ dependencies, routes: [show("/books", value)] }).start();
  const needing = (name, input, scope) => dependency(name, { scope, inputs: { input } }, () => {});

  test.each(["request", "app"])("on a missing binding in %s scope", async (scope) => {
    await expect(start(needing("report", dependency("pageSize"), scope))).rejects.toThrow(
      /IOLITE_DEPENDENCY_MISSING: GET \/books needs "pageSize".*report → pageSize/,
    );
  });

  test.each(["request", "app"])("on a cycle in %s scope", async (scope) => {
    const a = dependency("a", { scope });
    const dependencies = [provide(a, { inputs: { b: needing("b", a, scope) } }, () => {})];
    await expect(start(a, dependencies)).rejects.toThrow(/IOLITE_INPUT_CYCLE.*GET \/books.*a.+b.+a/);
  });

  test.each([
    ["user", dependency("user", () => {})],
    ["currentRequest", currentRequest],
    ["input", query(v.string())],
  ])("on an app-scoped dependency that needs %s", async (name, input) => {
    await expect(start(needing("cache", needing("pool", input, "app"), "app"))).rejects.toThrow(
      new RegExp(`IOLITE_DEPENDENCY_SCOPE.*GET /books: cache → pool → ${name}`),
    );
  });
});
