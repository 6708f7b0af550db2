import { cached, memoryCache } from "@iolite/cache";
import { createApp, get, include } from "@iolite/core";
import { afterEach, expect, test, vi } from "vitest";
import { open } from "../../test/harness.ts";
import { rateLimit } from "../index.ts";

const routes = [get("/", () => "ok"), get("/other", () => "ok")];
const limited = (options, more) =>
  open({ middleware: [rateLimit({ limit: 1, window: "1m", ...options })], routes, ...more });
async function statuses(call, ...requests) {
  const all = [];
  for (const each of requests) all.push((await call(...(each.length ? [each] : ["/", { headers: each }]))).status);
  return all;
}
afterEach(() => vi.useRealTimers());

test("a caller over the limit is told how long to wait, and is served after that", async () => {
  vi.setSystemTime(Date.now());
  const { call } = await limited({ limit: 2 });
  const told = { "ratelimit-limit": "2", "ratelimit-remaining": "1", "ratelimit-reset": "60" };
  expect((await call("/")).headers).toMatchObject(told);
  expect((await call("/other")).status).toBe(200);
  vi.setSystemTime(Date.now() + 20_500);
  expect(await call("/")).toMatchObject({ status: 429, headers: { "retry-after": "40", "ratelimit-remaining": "0" } });
  vi.setSystemTime(Date.now() + 40_000);
  expect((await call("/")).status).toBe(200);
});

test("of many requests at once, exactly the limit pass", async () => {
  const { call } = await limited({ limit: 7 });
  const answers = await Promise.all(Array.from({ length: 30 }, () => call("/")));
  expect(answers.filter(({ status }) => status === 200)).toHaveLength(7);
});

test("a forwarded address counts only from a trusted proxy", async () => {
  const callers = ["192.0.2.1", "192.0.2.2"].map((address) => ({ "x-forwarded-for": address }));
  expect(await statuses((await limited()).call, ...callers)).toEqual([200, 429]);
  expect(await statuses((await limited({}, { trustProxy: true })).call, ...callers)).toEqual([200, 200]);
});

test("the addresses of one IPv6 /64 are one caller", async () => {
  const callers = ["2001:db8::1", "2001:db8::2", "2001:db8:0:1::1"].map((address) => ({ "x-forwarded-for": address }));
  expect(await statuses((await limited({}, { trustProxy: true })).call, ...callers)).toEqual([200, 429, 200]);
});

test("a key sets callers apart, is stored only as a hash, and falls back to the address", async () => {
  const backend = memoryCache();
  const increment = vi.spyOn(backend, "increment");
  const { call } = await limited({ backend, key: async ({ headers }) => headers.get("key") });
  const [a, b] = [{ key: "secret-a" }, { key: "127.0.0.1" }];
  expect(await statuses(call, a, b, a, {}, {})).toEqual([200, 200, 429, 200, 429]);
  expect(String(increment.mock.calls)).not.toContain("secret-a");
  expect((await (await limited({ key: () => ({ id: 1 }) })).call("/")).status).toBe(500);
});

test("exempt requests and automatic OPTIONS are not counted", async () => {
  const { call } = await limited({ exempt: ({ path }) => path === "/other" });
  await call("/", { method: "OPTIONS" });
  expect(await statuses(call, "/other", "/", "/", "/other")).toEqual([200, 200, 429, 200]);
});

test("limits on one backend count apart unless they share a name, and the closest is reported", async () => {
  const backend = memoryCache();
  const on = (path, name) =>
    get(path, { middleware: [rateLimit({ limit: 1, window: 60, backend, name })] }, () => "ok");
  const { call } = await limited({ limit: 9, backend }, { routes: [on("/a"), on("/b"), on("/c", "n"), on("/d", "n")] });
  expect((await call("/a")).headers["ratelimit-limit"]).toBe("1");
  expect(await statuses(call, "/b", "/a", "/c", "/d")).toEqual([200, 429, 200, 429]);
});

test("the default backend is that of the app that declared the limit", async () => {
  const cacheBackend = memoryCache();
  const child = include("/child", { app: createApp({ routes }) });
  const { call } = await limited({}, { settings: { cacheBackend }, routes: [...routes, child] });
  expect([await statuses(call, "/", "/child"), cacheBackend.size]).toEqual([[200, 429], 1]);
  await expect(limited({}, { settings: { cacheBackend: {} } })).rejects.toThrow("cannot count in the app's");
});

test("clearing a cached function on the same backend resets no limit", async () => {
  const backend = memoryCache();
  const middleware = [rateLimit({ limit: 1, window: "1h", backend })];
  const { call } = await open({ middleware, routes: [get("/", () => "ok")] });
  await call("/");
  await cached(() => 1.08, { name: "rate", backend }).clear();
  expect((await call("/")).status).toBe(429);
});
