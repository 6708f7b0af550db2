import { openapi } from "@iolite/openapi";
import { atomic } from "@iolite/orm";
import { oauth2PasswordBearer } from "@iolite/security";
import { describeDatabases } from "@iolite/test-servers";
import * as v from "valibot";
import { expect, test } from "vitest";
import { ADA, BOB, callerOf, openAccounts } from "../test/support.ts";
import { accountRoutes, createAccounts, ormUserStore } from "./index.ts";

async function loggedIn(options = {}, appOptions = (_db) => ({})) {
  const { accounts, db } = await openAccounts(options);
  const call = callerOf(accounts, appOptions(db));
  const registered = await call("/auth/register", ADA);
  return {
    call,
    db,
    registered,
    login: await call("/auth/login", { email: "ADA@example.com", password: ADA.password }),
  };
}

test("register, log in, me, refresh and log out, with no hash in any answer", async () => {
  const { call, registered, login } = await loggedIn();
  const shown = { id: 1, username: "ada", email: ADA.email, firstName: "", lastName: "" };
  const flags = { isActive: true, isStaff: false, isSuperuser: false };
  expect([registered.status, registered.json]).toEqual([201, { ...shown, ...flags, lastLogin: null }]);
  expect(login).toMatchObject({ status: 200, json: { token_type: "Bearer", expires_in: 300 } });
  const refreshed = await call("/auth/refresh", { refresh_token: login.json.refresh_token });
  const me = await call("/auth/me", undefined, { token: refreshed.json.access_token });
  expect(me.json).toEqual({ ...shown, ...flags, lastLogin: expect.any(String) });
  for (const answer of [login, refreshed, me]) expect(answer.headers["cache-control"]).toBe("no-store");
  for (const { text } of [registered, login, refreshed, me]) expect(text).not.toMatch(/password|scrypt/i);

  const { refresh_token } = refreshed.json;
  for (const token of [refresh_token, refresh_token, "junk"]) {
    expect((await call("/auth/logout", { refresh_token: token })).status).toBe(204);
  }
  expect((await call("/auth/refresh", { refresh_token })).status).toBe(401);
  expect(await call("/auth/me")).toMatchObject({ status: 401, headers: { "www-authenticate": "Bearer" } });
});

test("an OAuth2 client logs in and refreshes with forms", async () => {
  const { call } = await loggedIn();
  const { json } = await call("/auth/token", new URLSearchParams({ grant_type: "password", ...ADA }));
  const form = new URLSearchParams({ grant_type: "refresh_token", refresh_token: json.refresh_token });
  expect(await call("/auth/refresh", form)).toMatchObject({ status: 200, json: { token_type: "Bearer" } });
});

test("registering cannot set a flag or a field that it was not told to take", async () => {
  const { call, db } = await loggedIn();
  await call("/auth/register", { ...BOB, isStaff: true, isSuperuser: true, id: 7, bio: "Mine." });
  expect(await db.User.get({ username: "bob" })).toMatchObject({
    id: 2,
    isStaff: false,
    isSuperuser: false,
    bio: null,
  });
});

test("bad values come in one 422 that does not repeat them", async () => {
  const { call } = await loggedIn();
  const { status, json, text } = await call("/auth/register", { username: "", email: "nope", password: "hunter2" });
  expect([status, ...json.errors.map(({ loc }) => loc.join("."))]).toEqual([
    422,
    "body.username",
    "body.email",
    "body.password",
  ]);
  expect(text).not.toContain("hunter2");
  expect((await call("/auth/login", { password: "x" })).status).toBe(422);
});

describeDatabases("registrations that race", ({ createDatabase }) => {
  test("give one 201, and 409 for the rest", async () => {
    const call = callerOf((await openAccounts({ database: await createDatabase() })).accounts);
    const emails = ["ada@example.com", "ADA@example.com", "Ada@Example.com", "ada@EXAMPLE.COM"];
    const answers = await Promise.all(
      emails.map((email, n) => call("/auth/register", { ...ADA, username: `u${n}`, email })),
    );
    expect(answers.map(({ status, json }) => `${status} ${json.errors?.[0].loc ?? ""}`).sort()).toEqual([
      "201 ",
      ...Array(3).fill("409 email"),
    ]);
  });
});

test("changing the password needs the old one, ends every other token and gives new ones", async () => {
  const { call, login } = await loggedIn();
  const token = login.json.access_token;
  const change = (currentPassword, newPassword) => call("/auth/password", { currentPassword, newPassword }, { token });
  expect((await change("wrong", BOB.password)).json.errors).toMatchObject([{ loc: ["body", "currentPassword"] }]);
  expect((await change(ADA.password, "short")).json.errors).toMatchObject([{ loc: ["body", "newPassword"] }]);
  const { json } = await change(ADA.password, BOB.password);
  const answers = [
    await call("/auth/me", undefined, { token }),
    await call("/auth/refresh", login.json),
    await call("/auth/login", ADA),
    await call("/auth/me", undefined, { token: json.access_token }),
    await call("/auth/refresh", json),
    await call("/auth/login", { ...ADA, password: BOB.password }),
  ];
  expect(answers.map(({ status }) => status)).toEqual([401, 401, 401, 200, 200, 200]);
});

test("guesses at the current password are throttled", async () => {
  const { call, login } = await loggedIn({ throttle: { attempts: 1 } });
  const guess = () =>
    call("/auth/password", { currentPassword: "x", newPassword: BOB.password }, { token: login.json.access_token });
  expect([(await guess()).status, (await guess()).status]).toEqual([422, 429]);
});

test("atomic() over the routes does not undo the revocation of a reused token's family", async () => {
  const { call, login } = await loggedIn({}, (db) => ({ interceptors: [atomic(db)] }));
  const next = await call("/auth/refresh", login.json);
  const statuses = [next.status, (await call("/auth/refresh", login.json)).status];
  expect([...statuses, (await call("/auth/refresh", next.json)).status]).toEqual([200, 401, 401]);
});

test("more fields can be taken and shown, and registration can be closed", async () => {
  const { accounts } = await openAccounts();
  const ready = { register: { bio: v.string() }, show: { bio: v.nullable(v.string()) } };
  expect((await callerOf(accounts, { ready })("/auth/register", { ...ADA, bio: "Counts." })).json.bio).toBe("Counts.");
  expect((await callerOf(accounts, { ready: { register: false } })("/auth/register", BOB)).status).toBe(404);
});

test("options that would give a secret or a privilege away are refused", async () => {
  const { accounts, db } = await openAccounts();
  expect(() => accountRoutes(accounts, { register: { isStaff: v.boolean() } })).toThrow("cannot take isStaff");
  expect(() => accountRoutes(accounts, { show: { password: v.string() } })).toThrow("cannot be shown");
  expect(() => accountRoutes(createAccounts({ store: ormUserStore(db.User) }))).toThrow("IOLITE_AUTH_FAMILIES_MISSING");
});

test("the OpenAPI document has every route, with locks on the two that need a user", async () => {
  const scheme = oauth2PasswordBearer({ tokenUrl: "/auth/token" });
  const { call } = await loggedIn({ scheme }, () => ({ plugins: [openapi()] }));
  const { paths } = (await call("/openapi.json")).json;
  const locked = Object.keys(paths).filter((path) => Object.values(paths[path])[0].security?.length);
  expect([Object.keys(paths).length, locked.sort()]).toEqual([7, ["/auth/me", "/auth/password"]]);
  expect(paths["/auth/me"].get.security).toEqual([{ OAuth2PasswordBearer: [] }]);
  expect(paths["/auth/refresh"].post.requestBody).toBeDefined();
});
