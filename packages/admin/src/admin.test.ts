import { AbstractUser } from "@iolite/auth";
import { createApp, get, HttpError, include, NotFound, onError } from "@iolite/core";
import { csrf, currentSession, sessions } from "@iolite/middleware";
import { openapi } from "@iolite/openapi";
import { createRegistry, fields, model } from "@iolite/orm";
import { withOrmSettings } from "@iolite/orm-settings";
import { authenticate, createJwt } from "@iolite/security";
import { describe, expect, test, vi } from "vitest";
import { addBook, openAdmin, openDatabase, PASSWORD, SECRET, startApp } from "../test/harness.ts";
import { library } from "../test/library.ts";
import { Visitor } from "../test/visitor.ts";
import { admin } from "./index.ts";

describe("mounting", () => {
  test.each([{ secretKey: SECRET }, { jwt: { secret: SECRET } }])(
    "takes one line, with the setting %o",
    async (settings) => {
      const { db } = await openDatabase();
      const app = await startApp({ settings, routes: [admin({ db })] });
      const page = await new Visitor(app).logIn("ROOT@example.com", PASSWORD);
      expect(page.path).toBe("/admin");
      expect(page.text).toContain("Users 3 rows");
      expect(page.text).not.toMatch(/Refresh|through/i);
      expect(app.pathFor("admin:index")).toBe("/admin");
    },
  );

  test.each([
    [
      "/proxy/acme/staff",
      (site) => ({ rootPath: "/proxy", routes: [include("/{tenant}", { name: "t", routes: [site("/staff")] })] }),
    ],
    ["/child/admin", (site) => ({ routes: [include("/child", { app: createApp({ routes: [site()] }) })] })],
    [
      "/second",
      (site) => {
        const one = site("/");
        return { routes: [include("/a/first", { name: "a", routes: [one] }), include("/second", { routes: [one] })] };
      },
    ],
    ["", (site) => ({ routes: [site("/")] })],
  ])("keeps every link under the prefix %j", async (base, appOptions) => {
    const { db, accounts } = await openDatabase();
    await addBook(db);
    const visitor = new Visitor(await startApp(appOptions((path) => admin({ db, accounts, path, secret: SECRET }))));
    const list = await visitor.logIn("root", PASSWORD, `${base}/book`);
    const form = await list.follow("Frankenstein");
    for (const [, link] of (list.html + form.html).matchAll(/(?:href|src|action)="([^#"]+)"/g)) {
      expect(link.startsWith(base || "/")).toBe(true);
      expect((await visitor.open(link)).status).toBe(200);
    }
    expect((await form.submit({ title: "Mathilda" })).rows).toEqual(["Mathilda"]);
  });

  test("stands beside the app's error handlers, sessions, CSRF check, bearer tokens and OpenAPI document", async () => {
    const { db, accounts } = await openDatabase();
    const jwt = createJwt({ secret: SECRET });
    const count = get("/count", { inputs: { session: currentSession() } }, ({ session }) => {
      session.data.count = (session.data.count ?? 0) + 1;
      return session.data;
    });
    const app = await startApp({
      middleware: [
        csrf(),
        sessions({ secret: SECRET }),
        authenticate({ jwt, optional: true, loadUser: () => ({ isStaff: true }) }),
      ],
      errors: [NotFound, 403, HttpError].map((match) => onError(match, () => ({ errors: "the app's" }))),
      plugins: [openapi({})],
      routes: [count, admin({ db, accounts, secret: SECRET })],
    });
    const visitor = new Visitor(app);
    const headers = { authorization: `Bearer ${await jwt.sign({ sub: "1" })}` };
    expect((await visitor.open("/admin/user", { headers })).path).toContain("/admin/login");
    await visitor.open("/count");
    await visitor.logIn("root", PASSWORD);
    expect((await visitor.open("/count")).html).toBe('{"count":2}');
    for (const path of ["/admin/book/9/edit", "/admin/no/such/page/here"]) {
      const missing = await visitor.open(path);
      expect([missing.status, missing.headers.get("content-type")]).toEqual([404, "text/html; charset=utf-8"]);
    }
    expect((await visitor.submit("/admin/tag/new", { name: "x", _csrf: [] })).text).toContain("The form has expired");
    expect((await visitor.open("/admin/login", { method: "POST" })).text).toContain("The form has expired");
    expect((await visitor.submit("/admin/tag/new", { name: "x" })).rows).toEqual(["x"]);
    expect((await visitor.open("/elsewhere")).html).toContain("the app's");
    expect(Object.keys(JSON.parse((await visitor.open("/openapi.json")).html).paths)).toEqual(["/count"]);
  });

  test("takes its staff from accounts that are kept elsewhere", async () => {
    const { accounts } = await openDatabase();
    const db = createRegistry({ database: "sqlite::memory:", models: { Tag: library.Tag } });
    await db.createAll();
    const routes = [admin({ db, accounts, secret: SECRET })];
    const visitor = new Visitor(await startApp({ routes, onShutdown: () => db.disconnect() }));
    expect((await visitor.logIn("clerk", PASSWORD)).text).toBe("Overview Tags 0 rows Add");
  });

  test("logs an unexpected error, and shows a page that tells nothing of it", async () => {
    const { db, accounts } = await openDatabase();
    const logger = { debug() {}, info() {}, warn() {}, error: vi.fn() };
    const visitor = new Visitor(await startApp({ logger, routes: [admin({ db, accounts, secret: SECRET })] }));
    await visitor.logIn("root", PASSWORD);
    db.Tag.addHooks({ afterSave: () => Promise.reject(new Error("a private detail")) });
    const page = await visitor.submit("/admin/tag/new", { name: "x" });
    expect([page.status, page.html.includes("private detail"), await db.Tag.count()]).toEqual([500, false, 0]);
    expect(logger.error).toHaveBeenCalledOnce();
  });

  test("gives a model that is named like one of its own pages another address", async () => {
    const { root } = await openAdmin({ registry: { ...library, Login: model("Login", { at: fields.date() }) } });
    expect((await (await root.open("/admin")).follow("Logins")).text).toContain("No logins yet");
  });

  test("forbids outside assets and framing, and lets only its assets be cached", async () => {
    const { root } = await openAdmin();
    const { headers, html } = await root.open("/admin");
    expect(headers.get("content-security-policy")).toMatch(/default-src 'none'.*frame-ancestors 'none'/);
    expect(headers.get("cache-control")).toBe("no-store");
    const sheet = await root.open(/stylesheet" href="(.*?)"/.exec(html)[1]);
    expect(sheet.headers.get("cache-control")).toContain("immutable");
    expect((await root.open("/admin/assets/package.json")).status).toBe(404);
  });
});

describe("adminConfig", () => {
  test.each([
    [{}, "Stacks", 2],
    [{ title: "Desk", pageSize: 1 }, "Desk", 1],
  ])("gives the title and the page size, under the options %o", (options, title, size) =>
    withOrmSettings({ adminConfig: { title: "Stacks", pageSize: 2 } }, async () => {
      const page = await (await openAdmin(options)).root.open("/admin/user");
      expect(page.html).toContain(`<title>Users · ${title}</title>`);
      expect(page.rows).toHaveLength(size);
    }),
  );

  test("has no entry that does nothing", () =>
    withOrmSettings({ adminConfig: { colour: "red" } }, () =>
      expect(openAdmin()).rejects.toMatchObject({ code: "IOLITE_OPTION_UNKNOWN" }),
    ));
});

describe("a mistake stops the start", () => {
  const registry = (models) => createRegistry({ database: "sqlite::memory:", models });
  const two = { ...library, Customer: model("Customer", {}, { extends: [AbstractUser] }) };
  const start = async (options) => startApp({ routes: [admin({ db: registry(library), secret: SECRET, ...options })] });

  test.each([
    ["ADMIN_SECRET_MISSING", { secret: undefined }],
    ["ADMIN_USERS_MISSING", { db: registry({ Tag: library.Tag }) }],
    ["ADMIN_USERS_MISSING", { userModel: "Tag" }],
    ["ADMIN_USERS_AMBIGUOUS", { db: registry(two) }],
    ["ADMIN_OPTION_INVALID", { db: undefined }],
    ["ADMIN_OPTION_INVALID", { accounts: {} }],
    ["ADMIN_OPTION_INVALID", { pageSize: 0 }],
    ["ADMIN_OPTION_INVALID", { timeZone: "Mars/Olympus" }],
    ["ADMIN_OPTION_INVALID", { models: { Boook: false } }],
    ["ADMIN_OPTION_INVALID", { models: { RefreshFamily: {} } }],
    ["ADMIN_OPTION_INVALID", { models: { User: { list: ["password"] } } }],
    ["ADMIN_OPTION_INVALID", { models: { Book: { search: ["price"] } } }],
    ["ADMIN_OPTION_INVALID", { models: { Book: { readOnly: ["prize"] } } }],
    ["ADMIN_OPTION_INVALID", { models: { Book: { permissions: { view: () => true } } } }],
    ["OPTION_UNKNOWN", { models: { Book: { colums: [] } } }],
    ["OPTION_UNKNOWN", { titel: "x" }],
  ])("%s, case %#", (code, options) => expect(start(options)).rejects.toMatchObject({ code: `IOLITE_${code}` }));

  test("and userModel settles which users log in", async () => {
    const { root } = await openAdmin({ registry: two, userModel: "User" });
    expect((await root.open("/admin")).text).toContain("Customers");
  });
});
