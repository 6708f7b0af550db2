import { readFileSync } from "node:fs";
import { memoryCache } from "@iolite/cache";
import { expect, onTestFinished, test, vi } from "vitest";
import { openAdmin, openDatabase, PASSWORD, SECRET, startApp } from "../../test/harness.ts";
import { Visitor } from "../../test/visitor.ts";
import { admin } from "../index.ts";

const isIn = async (visitor) => (await visitor.open("/admin")).path === "/admin";
const setClock = (time) => {
  vi.setSystemTime(time);
  onTestFinished(() => vi.useRealTimers());
};

test("every page asks for a login", async () => {
  const stranger = new Visitor((await openAdmin()).app);
  for (const page of [
    "",
    "/password",
    "/user",
    "/user/new",
    "/book/options?field=author",
    "/user/1/edit",
    "/user/1/delete",
    "/book/1/file",
  ]) {
    expect((await stranger.open(`/admin${page}`)).path).toMatch(/^\/admin\/login/);
  }
});

test("a wrong password, an unknown user and a user who is not staff get one answer", async () => {
  const visitor = new Visitor((await openAdmin()).app);
  for (const [name, password] of [
    ["root", "wrong"],
    ["nobody", PASSWORD],
    ["reader", PASSWORD],
  ]) {
    const page = await visitor.logIn(name, password);
    expect([page.status, page.form.get("username"), page.form.get("password")]).toEqual([403, name, ""]);
    expect(page.text).toContain("No staff account has this login and password.");
  }
  expect(await isIn(visitor)).toBe(false);
});

test("logins are throttled", async () => {
  const visitor = new Visitor((await openAdmin()).app);
  for (let attempt = 0; attempt < 10; attempt++) await visitor.logIn("clerk", "wrong");
  const page = await visitor.logIn("clerk", PASSWORD);
  expect([page.status, page.headers.has("retry-after")]).toEqual([429, true]);
});

test.each([
  ["/admin/user?q=a", "/admin/user?q=a"],
  ["https://other.example/admin/user", "/admin"],
  ["//other.example/admin/", "/admin"],
  ["/admin/../elsewhere", "/admin"],
  ["http://[", "/admin"],
])("after a login, next=%s leads to %s", async (next, path) => {
  const visitor = new Visitor((await openAdmin()).app);
  expect((await visitor.logIn("root", PASSWORD, `/admin/login?next=${encodeURIComponent(next)}`)).path).toBe(path);
});

test.each([{ isStaff: false }, { isActive: false }, { password: "another hash" }])(
  "a login ends at once on %o",
  async (change) => {
    const { db, as, users } = await openAdmin();
    const clerk = await as("clerk");
    expect(await isIn(clerk)).toBe(true);
    await db.User.filter({ id: users.clerk.id }).update(change);
    expect(await isIn(clerk)).toBe(false);
  },
);

test("a login ends when it has gone unused for maxAge", async () => {
  const { root } = await openAdmin({ session: { maxAge: "1h" } });
  setClock(Date.now() + 2 * 3_600_000);
  expect(await isIn(root)).toBe(false);
});

test("only a POST logs out, and with a backend that ends copies of the cookie too", async () => {
  const { app, root } = await openAdmin({ session: { backend: memoryCache(), cookie: { name: "desk" } } });
  const copy = Object.assign(new Visitor(app), { cookies: new Map(root.cookies) });
  expect([...root.cookies.keys()].sort()).toEqual(["desk", "desk-csrf"]);
  await (await root.open("/admin/logout")).submit({ _csrf: [] }, "/admin/logout");
  expect(await isIn(copy)).toBe(true);
  await (await root.open("/admin")).submit({}, "/admin/logout");
  expect([await isIn(root), await isIn(copy)]).toEqual([false, false]);
});

test("a write with no token, or from another origin, changes nothing", async () => {
  const { db, root } = await openAdmin();
  const page = await root.open("/admin/user/3/delete");
  expect((await page.submit({ _csrf: [] })).status).toBe(403);
  const foreign = { method: "POST", body: page.form, headers: { origin: "https://other.example" } };
  expect((await root.open(page.path, foreign)).status).toBe(403);
  expect(await db.User.count()).toBe(3);
});

test("staff change their own password, which ends their other logins", async () => {
  const { as, accounts } = await openAdmin();
  const [here, there] = [await as("clerk"), await as("clerk")];
  const change = (current, password, again = password) => here.submit("/admin/password", { current, password, again });
  expect((await change("wrong", "a new password")).errors).toHaveProperty("current");
  expect((await change(PASSWORD, "short")).errors).toEqual({ password: "Expected at least 8 characters." });
  expect((await change(PASSWORD, "a new password", "a typo")).errors).toHaveProperty("again");
  await change(PASSWORD, "a new password");
  expect([await isIn(here), await isIn(there)]).toEqual([true, false]);
  expect(await accounts.checkPassword(await accounts.findByLogin("clerk"), "a new password")).toBe(true);
});

test("a cookie of the first format still opens", async () => {
  setClock(new Date("2026-01-01T00:00:00Z"));
  const { db, accounts } = await openDatabase();
  const visitor = new Visitor(await startApp({ settings: { secretKey: SECRET }, routes: [admin({ db, accounts })] }));
  visitor.cookies.set("admin", readFileSync(new URL("../../test/login-v1.txt", import.meta.url), "utf8").trim());
  expect(await isIn(visitor)).toBe(true);
});
