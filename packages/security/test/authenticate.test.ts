import { abort, createApp, get, include, options, post, serve } from "@iolite/core";
import { dependency } from "@iolite/di";
import { anyOf, isAdminUser, isAuthenticated, permission } from "@iolite/permissions";
import { describe, expect, onTestFinished, test } from "vitest";
import {
  apiKey,
  authenticate,
  createJwt,
  hashPassword,
  httpBearer,
  jwtOf,
  oauth2PasswordBearer,
  oauth2PasswordForm,
  tokenClaims,
  verifyPassword,
} from "../src/index.ts";
import { bearer, openApp } from "./open-app.ts";

const secret = "s".repeat(32);
const jwt = createJwt({ secret });
const as = async (claims, signer = jwt) => bearer(await signer.sign(claims));
const me = get("/", (_, { user }) => user?.name ?? user?.sub ?? "nobody");
const guarded = (config, more) => openApp({ middleware: [authenticate(config)], routes: [me], ...more });
const invalid = (why) => `401 Bearer error="invalid_token", error_description="The token ${why}."`;

describe("authenticate", () => {
  test("sets the user, or answers 401 with the reason", async () => {
    const { ask } = guarded({ jwt });
    expect(await ask("/", await as({ sub: "7" }))).toBe("200 7");
    expect(await ask("/")).toBe("401 Bearer");
    expect(await ask("/", bearer("nonsense"))).toBe(invalid("is not valid"));
    expect(await ask("/", await as({ exp: 1 }))).toBe(invalid("has expired"));
    expect(await ask("/", bearer(await jwt.signRefresh({})))).toBe(invalid("is of the wrong kind"));
  });

  test("when optional, lets a caller with no token in, but not one with a bad token", async () => {
    const { app, ask } = guarded({ jwt, optional: true });
    expect([await ask("/"), await ask("/", await as({ sub: "7" }))]).toEqual(["200 nobody", "200 7"]);
    expect(await ask("/", bearer("nonsense"))).toBe(invalid("is not valid"));
    expect(app.routes[0].describe().security).toMatchObject([[{ name: "HTTPBearer" }], []]);
  });

  test("asks loadUser on every request, and refuses a user who is gone", async () => {
    const users = new Map([["7", { name: "Ada" }]]);
    const { ask } = guarded({ jwt, loadUser: async ({ sub }) => (sub === "0" ? Promise.reject() : users.get(sub)) });
    const headers = await as({ sub: "7" });
    expect(await ask("/", headers)).toBe("200 Ada");
    users.clear();
    expect(await ask("/", headers)).toBe(invalid("is not valid"));
    expect(await ask("/", await as({ sub: "0" }))).toMatch(/^500/);
  });

  test("reads the header and the word that the Jwt names, or another scheme", async () => {
    const token = await jwt.sign({ sub: "7" });
    const word = guarded({ jwt: createJwt({ secret, scheme: "Token" }) });
    expect(await word.ask("/", { authorization: `Token ${token}` })).toBe("200 7");
    expect(await word.ask("/", bearer(token))).toBe("401 Token");
    const bare = guarded({ jwt: createJwt({ secret, header: "X-Auth", scheme: "" }) });
    expect(await bare.ask("/", { "x-auth": token })).toBe("200 7");
    const inQuery = guarded({ jwt, scheme: apiKey({ in: "query", name: "token" }) });
    expect(await inQuery.ask(`/?token=${token}`)).toBe("200 7");
    expect(await inQuery.ask("/?token=x")).toMatch(/^401 APIKey error="invalid_token"/);
  });

  test("covers its own level only", async () => {
    const inner = include("/in", { middleware: [authenticate({ jwt })], routes: [me] });
    const { ask } = openApp({ routes: [me, inner] });
    expect([await ask("/"), await ask("/in"), await ask("/in/none")]).toEqual([
      "200 nobody",
      "401 Bearer",
      "401 Bearer",
    ]);
  });

  test("lets a preflight through to the automatic answer, never to a handler", async () => {
    const { ask } = guarded({ jwt }, { routes: [me, options("/own", () => "secret")] });
    const preflight = [{ origin: "http://localhost:1", "access-control-request-method": "GET" }, { method: "OPTIONS" }];
    expect([await ask("/", ...preflight), await ask("/own", ...preflight)]).toEqual(["204", "401 Bearer"]);
  });

  test("with a permission and a dependency, answers a repeated token with no promise", async () => {
    const promised = [];
    const watch = (_, next) => {
      const response = next();
      promised.push(typeof response.then === "function");
      return response;
    };
    const inputs = {
      shelf: dependency("shelf", { scope: "app" }, async () => "shelf"),
      name: dependency("name", { inputs: { claims: tokenClaims({ jwt }) } }, ({ claims }) => claims.sub),
    };
    const permissions = [anyOf(isAdminUser, isAuthenticated)];
    const route = get("/", { inputs, permissions }, ({ shelf, name }) => `${shelf} ${name}`);
    const server = await serve(createApp({ middleware: [watch, authenticate({ jwt })], routes: [route] }), { port: 0 });
    onTestFinished(() => server.close());
    const headers = await as({ sub: "repeated" });
    for (const _ of [1, 2, 3]) expect(await (await fetch(server.url, { headers })).text()).toBe("shelf repeated");
    expect(promised).toEqual([true, false, false]);
  });
});

describe("the jwt setting", () => {
  const other = createJwt({ secret: "o".repeat(32) });

  test.each([
    ["options", { secret }],
    ["a Jwt", jwt],
  ])("may hold %s", async (_, setting) => {
    const login = get("/login", (_, { app }) => jwtOf(app).sign({ sub: "7" }));
    const routes = [login, include("/me", { middleware: [authenticate()], routes: [me] })];
    const { ask, call } = openApp({ settings: { jwt: setting }, routes });
    expect(await ask("/me", bearer(await (await call("/login")).text()))).toBe("200 7");
  });

  test("stops the start if it is absent or unsafe", async () => {
    await expect(guarded().app.start()).rejects.toThrow("IOLITE_JWT_NOT_CONFIGURED");
    await expect(guarded({}, { settings: { jwt: { secret: "short" } } }).app.start()).rejects.toThrow("SECRET_SHORT");
    const route = get("/", { inputs: { claims: tokenClaims() } }, () => {});
    await expect(openApp({ routes: [route] }).app.start()).rejects.toThrow("IOLITE_JWT_NOT_CONFIGURED");
  });

  test("is read again when the app starts again", async () => {
    const settings = [{ jwt: { secret } }, { jwt: other }];
    const { app, ask } = guarded({}, { defaults: () => ({ settings: settings.shift() }) });
    const headers = await as({ sub: "7" });
    expect(await ask("/", headers)).toBe("200 7");
    await app.stop();
    await app.start();
    expect(await ask("/", headers)).toBe(invalid("is not valid"));
  });

  test("of the parent guards a child app's routes", async () => {
    const child = createApp({ settings: { jwt: other }, routes: [me] });
    const { ask } = guarded({}, { settings: { jwt }, routes: [include("/child", { app: child })] });
    expect(await ask("/child", await as({ sub: "7" }))).toBe("200 7");
    expect(await ask("/child", await as({ sub: "7" }, other))).toMatch(/^401/);
    expect(await ask("/child/none", await as({}))).toMatch(/^404/);
  });

  test("of each app is kept apart when they share the middleware, unless one holds the other", async () => {
    const middleware = [authenticate()];
    const child = (jwt) => ({ app: createApp({ middleware, settings: { jwt }, routes: [me] }) });
    const { ask } = openApp({ routes: [include("/a", child(jwt)), include("/b", child(other))] });
    const headers = await as({ sub: "7" });
    expect([await ask("/a", headers), await ask("/b", headers)]).toEqual(["200 7", invalid("is not valid")]);
    const nested = openApp({ middleware, settings: { jwt }, routes: [include("/b", child(other))] });
    await expect(nested.app.start()).rejects.toThrow("IOLITE_AUTHENTICATE_AMBIGUOUS");
  });
});

describe("scopes", () => {
  const scheme = oauth2PasswordBearer({ tokenUrl: "token", scopes: { read: "Read", write: "Write" } });
  const config = { jwt, scheme, scopes: ["read", "write"] };
  const withInput = (claims) => openApp({ routes: [get("/", { inputs: { claims } }, ({ claims }) => claims.sub)] });

  test.each([
    ["authenticate", () => guarded(config)],
    ["tokenClaims", () => withInput(tokenClaims(config))],
  ])("%s demands all of them, and documents them", async (_, open) => {
    const { app, ask } = open();
    for (const granted of [{ scope: "write more read" }, { scp: ["read", "write"] }, { scopes: ["read", "write"] }]) {
      expect(await ask("/", await as({ sub: "7", ...granted }))).toBe("200 7");
    }
    for (const granted of [{}, { scope: "read" }, { scope: "read rewrite" }, { scope: 7 }]) {
      expect(await ask("/", await as(granted))).toBe('403 Bearer error="insufficient_scope", scope="read write"');
    }
    const { security, statuses } = app.routes[0].describe();
    expect(security).toMatchObject([[{ name: "OAuth2PasswordBearer", scopes: ["read", "write"] }]]);
    expect(statuses).toEqual([401, 403]);
  });

  test("verify looks up a token that is no JWT", async () => {
    const verify = async (token) => ({ known: { sub: "7", scope: "read" } })[token];
    const { ask } = withInput(tokenClaims({ verify, scopes: ["read"] }));
    expect([await ask("/", bearer("known")), await ask("/", bearer("x"))]).toEqual(["200 7", invalid("is not valid")]);
  });

  test.each([{ scopes: "read" }, { scopes: ["a b"] }, { jwt: { secret } }, { scheme: "Token" }, { jwt, verify() {} }])(
    "the options %o are refused at once",
    (config) => expect(() => authenticate(config)).toThrow("IOLITE_SECURITY_OPTION_INVALID"),
  );
});

test("anyOf takes either of two schemes, and invites the caller to both", async () => {
  const byToken = permission("byToken", { inputs: { claims: tokenClaims({ jwt }) } }, () => true);
  const byKey = permission("byKey", { inputs: { key: apiKey() } }, ({ key }) => key === "k1");
  const { app, ask } = openApp({ permissions: [anyOf(byToken, byKey)], routes: [me] });
  expect([await ask("/", await as({})), await ask("/", { "x-api-key": "k1" })]).toEqual(["200 nobody", "200 nobody"]);
  expect(await ask("/")).toBe("401 Bearer, APIKey");
  expect(await ask("/", await as({ exp: 1 }))).toBe(`${invalid("has expired")}, APIKey`);
  const names = app.routes[0].describe().security.map((schemes) => schemes.map(({ name }) => name));
  expect(names).toEqual([["HTTPBearer"], ["APIKey.header.X-API-Key"]]);
});

test("a caller with no token is refused before the body is looked at", async () => {
  const user = dependency("user", { inputs: { token: httpBearer() } }, ({ token }) => jwt.verify(token));
  const { ask } = openApp({ routes: [post("/", { inputs: { form: oauth2PasswordForm(), user } }, () => {})] });
  const unreadable = { method: "POST", body: "not a form" };
  expect(await ask("/", {}, unreadable)).toBe("401 Bearer");
  expect(await ask("/", bearer("x"), unreadable)).toBe(invalid("is not valid"));
  expect(await ask("/", await as({}), unreadable)).toMatch(/^415/);
});

test("the password flow leads from a form to an admin-only route", async () => {
  const cheap = { cost: 6 };
  const hash = await hashPassword("open sesame", cheap);
  const users = { ada: { name: "Ada", hash, isStaff: true }, bob: { name: "Bob", hash } };
  const claims = tokenClaims({ jwt, scheme: oauth2PasswordBearer({ tokenUrl: "token" }) });
  const user = dependency("currentUser", { inputs: { claims } }, ({ claims }) => users[claims.sub]);
  const { ask, call } = openApp({
    routes: [
      post("/token", { inputs: { form: oauth2PasswordForm() } }, async ({ form }) => {
        if (!(await verifyPassword(form.password, users[form.username]?.hash, cheap))) abort(400);
        return jwt.sign({ sub: form.username });
      }),
      get("/admin", { inputs: { user }, permissions: [isAdminUser.with({ user })] }, ({ user }) => user.name),
    ],
  });
  const logIn = (username, password = "open sesame") =>
    call("/token", {}, { method: "POST", body: new URLSearchParams({ username, password }) });
  expect([(await logIn("ada", "wrong")).status, (await logIn("nobody")).status]).toEqual([400, 400]);
  expect(await ask("/admin", bearer(await (await logIn("ada")).text()))).toBe("200 Ada");
  expect(await ask("/admin", bearer(await (await logIn("bob")).text()))).toBe("403 Forbidden");
  expect(await ask("/admin")).toBe("401 Bearer");
});
