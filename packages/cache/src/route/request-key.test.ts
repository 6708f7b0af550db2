import { dependency } from "@iolite/di";
import { cookie, header } from "@iolite/params";
import { permission } from "@iolite/permissions";
import { apiKey } from "@iolite/security";
import { expect, test, vi } from "vitest";
import * as z from "zod";
import { before, cachedApp, drafting } from "../../test/routes.ts";
import { memoryCache } from "../index.ts";

/** Asks in turn, and gives which run of the handler answered each. */
async function answers(options, ...calls) {
  const { read } = await cachedApp(options);
  const all = [];
  for (const call of calls) all.push(await (typeof call === "string" ? read(call) : read("/a", call)));
  return all.join();
}

const loggedInAs = (make) => ({
  middleware: [before((request) => Object.assign(request, { user: make(request.headers.get("x-name")) }))],
});
const [ada, bob] = [{ "x-name": "ada" }, { "x-name": "bob" }];

test("keys on scheme, host, path and query", async () => {
  expect(await answers({}, "/a", "/b", "http://other/a", "https://localhost/a", "/a?x=1", "/a")).toBe("1,2,3,4,5,1");
});

test("ignores the order of names in a query, but not of one name's values", async () => {
  const queries = ["a=1&b=2", "b=2&a=1", "a=1&a=2", "a=2&a=1", "a=1&%61=2", "%61=2&a=1"];
  expect(await answers({}, ...queries.map((query) => `/a?${query}`))).toBe("1,1,2,3,4,5");
});

test("keys on the headers and cookies that inputs read, however nested, and never on a dependency's value", async () => {
  const inputs = { xTenant: header(z.string().optional()), theme: cookie(z.string().optional()) };
  const options = {
    policy: { shared: true, vary: ["X-Extra"] },
    route: { inputs: { context: dependency("context", { inputs }, () => Math.random()) } },
  };
  const calls = [{}, { "x-tenant": "a" }, { cookie: "theme=dark" }, { "x-extra": "1" }];
  expect(await answers(options, ...calls, { "x-other": "1" }, { cookie: "id=1; theme=dark" })).toBe("1,2,3,4,1,3");
});

test("keeps callers apart by Authorization and cookies, unless it is shared", async () => {
  const calls = [
    {},
    { authorization: "Bearer a" },
    { authorization: "Bearer b" },
    { cookie: "id=1" },
    { cookie: "id=1" },
  ];
  expect(await answers({}, ...calls)).toBe("1,2,3,4,4");
  expect(await answers({ policy: { shared: true } }, ...calls)).toBe("1,1,1,1,1");
});

test("keeps callers apart by user, unless it is shared", async () => {
  const level = loggedInAs((name) => name && { name });
  expect(await answers({ level }, ada, bob, {}, ada)).toBe("1,2,3,1");
  expect(await answers({ level, policy: { shared: true } }, ada, bob)).toBe("1,1");
});

test("a user who is no plain data is never cached, until the user option names one", async () => {
  class Account {
    #name;
    constructor(name) {
      this.#name = name;
    }
    get name() {
      return this.#name;
    }
  }
  const level = loggedInAs((name) => new Account(name));
  const { app, read } = await cachedApp({ level });
  expect([await read("/a", ada), await read("/a", ada)]).toEqual(["1", "2"]);
  expect(app.logger.warn).toHaveBeenCalledOnce();
  expect(await answers({ level, policy: { user: ({ user }) => user.name } }, ada, bob, ada)).toBe("1,2,1");
});

test("a user option that finds nothing for someone who is logged in does not make them nobody", async () => {
  const level = loggedInAs((name) => name && { name });
  expect(await answers({ level, policy: { user: ({ user }) => user?.id } }, ada, bob, {}, {})).toBe("1,2,3,3");
});

test.each([
  ["header", (key) => ({ token: key })],
  ["cookie", (key) => ({ cookie: `token=${key}` })],
  ["query", (key) => `/a?token=${key}`],
])("an API key in a %s is a caller, and is not written into the key", async (place, send) => {
  const backend = memoryCache();
  const lock = vi.spyOn(backend, "lock");
  const options = { policy: { backend }, route: { inputs: { key: apiKey({ in: place, name: "token" }) } } };
  expect(await answers(options, send("secret1"), send("secret2"), send("secret1"))).toBe("1,2,1");
  expect(lock.mock.calls.map(([key]) => key)).toEqual(Array(2).fill(expect.not.stringContaining("secret")));
});

test("permissions and security schemes run on a hit", async () => {
  const isAda = permission("isAda", (_, request) => request.headers.get("x-name") === "ada");
  const { ask } = await cachedApp({
    policy: { shared: true },
    route: { permissions: [isAda], inputs: { key: apiKey() } },
  });
  const key = { "x-api-key": "k" };
  const statuses = [];
  for (const headers of [{ ...ada, ...key }, { ...bob, ...key }, ada]) statuses.push((await ask("/a", headers)).status);
  expect(statuses).toEqual([200, 403, 401]);
});

test("a cookie that middleware sets before the handler stops storing, unless the route is shared", async () => {
  const level = { middleware: [before(({ response }) => response.setCookie("csrf", crypto.randomUUID()))] };
  expect(await answers({ level }, {}, {})).toBe("1,2");
  const { ask } = await cachedApp({ level, policy: { shared: true } });
  const [miss, hit] = [await ask(), await ask()];
  expect([await hit.text(), hit.headers.getSetCookie().length]).toEqual(["1", 1]);
  expect(hit.headers.get("set-cookie")).not.toBe(miss.headers.get("set-cookie"));
});

test("a private answer is kept for its own caller alone", async () => {
  const handler = drafting(({ headers }) => headers.set("cache-control", "private"));
  expect(await answers({ handler }, { cookie: "id=1" }, { cookie: "id=1" }, {}, {})).toBe("1,1,2,3");
});
