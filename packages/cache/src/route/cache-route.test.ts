import { abort, createApp, get, include, json, post, redirect, stream, text } from "@iolite/core";
import { dependency } from "@iolite/di";
import { body } from "@iolite/params";
import { AppSettings, fromSettings } from "@iolite/settings";
import { expect, test, vi } from "vitest";
import * as z from "zod";
import { before, cachedApp, drafting, started } from "../../test/routes.ts";
import { describeBackends, gate, until, useClock } from "../../test/support.ts";
import { cacheRoute, invalidateTags, memoryCache } from "../index.ts";

describeBackends("cacheRoute", (create) => {
  test("gives the same status, headers and bytes on a hit", async () => {
    const bytes = new Uint8Array([0, 255, 128]);
    const { ask, cache } = await cachedApp({
      policy: { backend: create() },
      handler(_, { response }) {
        response.status = 203;
        response.headers.set("x-total", "3");
        response.headers.set("content-type", "image/png");
        return bytes;
      },
    });
    for (const state of ["MISS", "HIT"]) {
      const response = await ask();
      expect([response.status, new Uint8Array(await response.arrayBuffer())]).toEqual([
        203,
        new Uint8Array([0, 255, 128]),
      ]);
      expect(Object.fromEntries(response.headers)).toMatchObject({
        "x-cache": state,
        "x-total": "3",
        "content-type": "image/png",
      });
      bytes.fill(1);
    }
    expect(cache.stats()).toEqual({ hits: 1, misses: 1, stale: 0, errors: 0 });
  });

  test("is invalidated by path, by tag and as a whole", async () => {
    const backend = create();
    const { read, cache } = await cachedApp({ policy: { backend, tags: ({ name }) => [`page:${name}`] } });
    const look = async () => [await read("/é"), await read("/é?x=1", { cookie: "a=1" }), await read("/éb")].join();
    expect(await look()).toBe("1,2,3");
    await cache.invalidate("/é");
    expect(await look()).toBe("4,5,3");
    await invalidateTags("page:éb", { backend });
    expect(await look()).toBe("4,5,6");
    await cache.clear();
    expect(await look()).toBe("7,8,9");
  });

  test("keeps one answer for each value of the headers that Vary names", async () => {
    const { ask, read, runs } = await cachedApp({
      policy: { backend: create() },
      handler(_, { headers, response }) {
        response.headers.append("vary", "Accept-Language");
        return text(`${headers.get("accept-language")} ${headers.get("x-theme")}`, { headers: { vary: "X-Theme" } });
      },
    });
    const callers = [{ "accept-language": "pt" }, { "accept-language": "de" }, { "x-theme": "dark" }, {}];
    const look = () => Promise.all(callers.map((headers) => read("/a", headers)));
    for (const _ of [1, 2]) expect(await look()).toEqual(["pt null", "de null", "null dark", "null null"]);
    expect(runs()).toBe(4);
    expect((await ask()).headers.get("vary")).toBe("X-Theme, Accept-Language");
  });
});

test("the vary option is named in Vary beside the handler's own, on a miss, a hit, a 304 and a skipped call", async () => {
  const { ask } = await cachedApp({
    policy: { vary: ["Accept-Language"], skip: ({ name }) => name === "skipped" },
    handler: () => text("hello", { headers: { vary: "X-Theme" } }),
  });
  const answers = [await ask(), await ask(), await ask("/a", { "if-none-match": "*" }), await ask("/skipped")];
  expect(answers.map(({ status, headers }) => [status, headers.get("x-cache"), headers.get("vary")])).toEqual([
    [200, "MISS", "X-Theme, Accept-Language"],
    [200, "HIT", "X-Theme, Accept-Language"],
    [304, "HIT", "X-Theme, Accept-Language"],
    [200, null, "X-Theme, Accept-Language"],
  ]);
});

test("a hit in memory is synchronous, and hands out the same bytes each time", async () => {
  const seen = [];
  const spy = (_, next) => seen[seen.push(next()) - 1];
  const { ask } = await cachedApp({ level: { middleware: [spy] }, handler: () => ({ big: "x".repeat(50_000) }) });
  for (const _ of [1, 2, 3]) await ask();
  expect(seen[1].body).toBeInstanceOf(Uint8Array);
  expect(seen[1].body).toBe(seen[2].body);
});

test("runs the handler once for 1,000 concurrent misses", async () => {
  const { read } = await cachedApp({ handler: async (run) => run });
  expect(new Set(await Promise.all(Array.from({ length: 1000 }, () => read())))).toEqual(new Set(["1"]));
});

test.each([
  ["a cookie on request.response", drafting((response) => response.setCookie("id", "1"))],
  ["a cookie on the response", (run) => json(run, { headers: { "set-cookie": `id=${run}` } })],
  ["a thrown error", (run) => abort(404, `${run}`)],
  ["a returned error", (run) => json(run, { status: 500 })],
  ["a stream", (run) => stream([`${run}`])],
  ["a web Response", (run) => new Response(`${run}`)],
  ["a part", (run) => json(run, { status: 206 })],
  ["no-store", drafting(({ headers }) => headers.set("cache-control", "max-age=1, No-Store"))],
  ["private", (run) => json(run, { headers: { "cache-control": "private" } })],
  ["Vary: *", (run) => json(run, { headers: { vary: "*" } })],
])("never stores or shares %s", async (_, handler) => {
  const { read } = await cachedApp({ policy: { shared: true }, handler: async (...args) => handler(...args) });
  const answers = [...(await Promise.all([read(), read(), read()])), await read()];
  expect(answers.sort()).toEqual(["1", "2", "3", "4"]);
});

test("callers do not queue for an answer that was not for sharing", async () => {
  const slow = gate();
  const { read, runs } = await cachedApp({
    policy: { when: () => false },
    handler: (run) => (run === 2 ? slow.opened.then(() => run) : run),
  });
  await read();
  const second = read();
  await until(() => expect(runs()).toBe(2));
  expect(await read()).toBe("3");
  slow.open();
  expect(await second).toBe("2");
});

test("keeps a permanent redirect, and no other", async () => {
  const { ask, runs } = await cachedApp({ handler: (_, __, { name }) => redirect("/b", { status: Number(name) }) });
  for (const path of ["/308", "/308", "/302", "/302"]) expect((await ask(path)).headers.get("location")).toBe("/b");
  expect(runs()).toBe(3);
});

test("a header that middleware set for one request is not replayed", async () => {
  let id = 0;
  const stamp = before(({ response }) => response.headers.set("x-request-id", `${++id}`));
  const { ask } = await cachedApp({ level: { middleware: [stamp] } });
  await ask();
  expect(Object.fromEntries((await ask()).headers)).toMatchObject({ "x-request-id": "2", "x-cache": "HIT" });
});

test("answers If-None-Match on a hit and on a miss", async () => {
  const { ask, cache } = await cachedApp({
    handler: () => text("same", { headers: { "cache-control": "max-age=5" } }),
  });
  const etag = (await ask()).headers.get("etag");
  for (const sent of [etag, `W/${etag}`, `"a,b", ${etag}`, "*"]) {
    const response = await ask("/a", { "if-none-match": sent });
    expect([response.status, await response.text()]).toEqual([304, ""]);
    expect(Object.fromEntries(response.headers)).toMatchObject({ etag, "cache-control": "max-age=5" });
  }
  await cache.clear();
  expect((await ask("/a", { "if-none-match": etag })).status).toBe(304);
  expect(await (await ask("/a", { "if-none-match": '"other"' })).text()).toBe("same");
});

test("keeps the handler's own ETag", async () => {
  const { ask } = await cachedApp({ handler: (run) => json(run, { headers: { etag: 'W/"v1"' } }) });
  expect((await ask()).headers.get("etag")).toBe('W/"v1"');
  expect((await ask("/a", { "if-none-match": '"v1"' })).status).toBe(304);
});

test("HEAD reads what GET stored, and stores nothing", async () => {
  const { ask, read } = await cachedApp({ handler: (_, { method }) => (method === "HEAD" ? "" : "body") });
  await ask("/a", {}, "HEAD");
  expect(await read()).toBe("body");
  expect(Object.fromEntries((await ask("/a", {}, "HEAD")).headers)).toMatchObject({
    "x-cache": "HIT",
    "content-length": "4",
  });
});

test("renews a stale answer after it has left, while dependencies are still there", async () => {
  const advance = useClock();
  const dispose = (held) => Object.assign(held, { isOpen: false });
  const link = dependency("link", { dispose }, () => ({ isOpen: true }));
  const { app, ask, read } = await cachedApp({
    policy: { ttl: 10, staleWhileRevalidate: 60 },
    route: { inputs: { link } },
    handler: async (run, _, { link }) => `${run} ${await Promise.resolve().then(() => link.isOpen)}`,
  });
  await read();
  advance(20);
  const stale = await ask();
  expect([await stale.text(), stale.headers.get("x-cache")]).toEqual(["1 true", "STALE"]);
  await app.idle();
  expect(await read()).toBe("2 true");
});

test("skip bypasses the cache", async () => {
  const { read } = await cachedApp({ policy: { skip: (_, { headers }) => headers.has("x-fresh") } });
  expect([await read(), await read("/a", { "x-fresh": "1" }), await read()]).toEqual(["1", "2", "1"]);
});

test("on a level it covers the GET routes, and the nearest cache wins", async () => {
  let runs = 0;
  const count = () => ++runs;
  const routes = [get("/a", count), post("/a", count), get("/b", { interceptors: [cacheRoute({ ttl: 0 })] }, count)];
  const { read } = await started({ routes: [include("/x", { interceptors: [cacheRoute()], routes })] });
  const answers = [];
  for (const call of [["/x/a"], ["/x/a", {}, "POST"], ["/x/b"]]) answers.push(await read(...call), await read(...call));
  expect(answers.join()).toBe("1,1,2,3,4,5");
});

test("two apps in one process do not share answers by chance", async () => {
  for (const name of ["one", "two"]) {
    const { read } = await started({ routes: [get("/a", { interceptors: [cacheRoute()] }, () => name)] });
    expect(await read()).toBe(name);
  }
});

test("uses the backend of the app's settings", async () => {
  const backend = memoryCache();
  class Own extends AppSettings {
    cacheBackend = backend;
  }
  const { read } = await started({
    routes: [get("/a", { interceptors: [cacheRoute()] }, () => 1)],
    ...fromSettings(Own),
  });
  await read();
  expect(backend.size).toBe(1);
});

test("an invalidation that names no backend reaches that of a child app's settings, while it runs", async () => {
  const backend = memoryCache();
  class Own extends AppSettings {
    cacheBackend = backend;
  }
  let runs = 0;
  const routes = [get("/a", { interceptors: [cacheRoute({ tags: ["page"] })] }, () => ++runs)];
  const { app, read } = await started({
    routes: [include("/c", { app: createApp({ routes, ...fromSettings(Own) }) })],
  });
  expect([await read("/c/a"), await read("/c/a")]).toEqual(["1", "1"]);
  await invalidateTags("page");
  expect(await read("/c/a")).toBe("2");
  await app.stop();
  const deletion = vi.spyOn(backend, "delete");
  await invalidateTags("page");
  expect(deletion).not.toHaveBeenCalled();
});

test("stops the start where it could never cache", async () => {
  const cache = cacheRoute();
  const interceptors = [cache];
  const apps = [
    { routes: [post("/", { interceptors }, vi.fn())] },
    { routes: [get("/", { interceptors, inputs: { filter: body(z.object({})) } }, vi.fn())] },
    { routes: [get("/", { interceptors }, vi.fn())], interceptors },
  ];
  for (const options of apps) await expect(createApp(options).start()).rejects.toThrow("IOLITE_CACHE_OPTION_INVALID");
  expect(() => cacheRoute({ shared: "yes" })).toThrow("IOLITE_CACHE_OPTION_INVALID");
  expect(() => cacheRoute({ name: "x" })).toThrow("IOLITE_OPTION_UNKNOWN");
  await expect(cache.invalidate("/a?b=1")).rejects.toThrow("IOLITE_CACHE_OPTION_INVALID");
});
