import { get, include } from "@iolite/core";
import { provide } from "@iolite/di";
import { isAdminUser } from "@iolite/permissions";
import { createJwt, InvalidTokenError } from "@iolite/security";
import { describeDatabases } from "@iolite/test-servers";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import sample from "../../test/stored-v1.json" with { type: "json" };
import { ADA, BOB, callerOf, openAccounts, SECRET } from "../../test/support.ts";
import { createAccounts, ormUserStore } from "../index.ts";

const refused = (promise) => expect(promise).rejects.toBeInstanceOf(InvalidTokenError);

describeDatabases("refresh tokens", ({ createDatabase }) => {
  test("outlive a restart, and of two servers that race for one, a single winner is then revoked", async () => {
    const database = await createDatabase();
    const first = await openAccounts({ database });
    const issued = await first.accounts.issueTokens(await first.accounts.createUser(ADA));
    await first.db.disconnect();

    const servers = [await openAccounts({ database }), await openAccounts({ database })].map((each) => each.accounts);
    const { refresh_token } = await servers[0].refreshTokens(issued.refresh_token);
    const results = await Promise.allSettled([...servers, ...servers].map((each) => each.refreshTokens(refresh_token)));
    const [winner, ...losers] = results.sort((a, b) => a.status.localeCompare(b.status));
    expect(losers.map(({ reason }) => reason)).toEqual(Array(3).fill(expect.any(InvalidTokenError)));
    await refused(servers[1].refreshTokens(winner.value.refresh_token));
  });
});

test("a reused token revokes its own family and no other", async () => {
  const { accounts } = await openAccounts();
  const ada = await accounts.createUser(ADA);
  const [phone, laptop] = [await accounts.issueTokens(ada), await accounts.issueTokens(ada)];
  const next = await accounts.refreshTokens(phone.refresh_token);
  await refused(accounts.refreshTokens(phone.refresh_token));
  await refused(accounts.refreshTokens(next.refresh_token));
  await accounts.refreshTokens(laptop.refresh_token);
});

test.each([
  ["a new password", (accounts, ada) => accounts.setPassword(ada, BOB.password)],
  ["revokeAllTokens", (accounts, ada) => accounts.revokeAllTokens(ada)],
  [
    "a spell of being inactive",
    async (accounts, ada) => accounts.setFlags(await accounts.setFlags(ada, { isActive: false }), { isActive: true }),
  ],
])("%s revokes all of that user's families", async (_, act) => {
  const { accounts, db } = await openAccounts();
  const [ada, bob] = [await accounts.createUser(ADA), await accounts.createUser(BOB)];
  const [phone, laptop, bobs] = await Promise.all([ada, ada, bob].map((user) => accounts.issueTokens(user)));
  await act(accounts, ada);
  expect(await db.RefreshFamily.count()).toBe(1);
  for (const { refresh_token } of [phone, laptop]) await refused(accounts.refreshTokens(refresh_token));
  await accounts.refreshTokens(bobs.refresh_token);
});

test("a login that finishes after the password has changed gets tokens of no use", async () => {
  const { accounts } = await openAccounts({ keepAccessTokens: true });
  const ada = await accounts.createUser(ADA);
  await accounts.setPassword(ada, BOB.password);
  await refused(accounts.refreshTokens((await accounts.issueTokens(ada)).refresh_token));
});

test("an access token, an expired token and a stranger's token refresh nothing", async () => {
  const { accounts } = await openAccounts();
  const issued = await accounts.issueTokens(await accounts.createUser(ADA));
  await refused(accounts.refreshTokens(issued.access_token));
  await refused(accounts.refreshTokens(await createJwt({ secret: SECRET }).signRefresh({ sub: "1" })));
  vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + 86_402_000 });
  onTestFinished(() => vi.useRealTimers());
  await expect(accounts.refreshTokens(issued.refresh_token)).rejects.toMatchObject({ reason: "expired" });
});

test("what is missing is named", async () => {
  const { db, accounts } = await openAccounts();
  const ada = await accounts.createUser(ADA);
  const bare = createAccounts({ store: ormUserStore(db.User) });
  await expect(bare.issueTokens(ada)).rejects.toThrow("IOLITE_AUTH_FAMILIES_MISSING");
  await expect(bare.accessToken(ada)).rejects.toThrow("IOLITE_AUTH_JWT_MISSING");
});

test("the rows and tokens of format 1 still work", async () => {
  const { accounts, db } = await openAccounts();
  await db.User.create({ ...sample.user, passwordChangedAt: new Date(sample.user.passwordChangedAt) });
  await db.RefreshFamily.create({ ...sample.family, expiresAt: new Date(sample.family.expiresAt) });
  expect((await callerOf(accounts)("/auth/me", undefined, { token: sample.tokens.access_token })).status).toBe(200);
  await accounts.refreshTokens(sample.tokens.refresh_token);
  await accounts.checkCredentials(ADA.email, ADA.password);
});

describe("the current user", () => {
  test.each([
    ["is deactivated", ({ db }) => db.User.everyRow().update({ isActive: false })],
    ["is deleted", ({ db }) => db.User.everyRow().delete()],
    ["changes their password", ({ accounts }, ada) => accounts.setPassword(ada, BOB.password)],
  ])("is refused as soon as the user %s", async (_, act) => {
    const opened = await openAccounts();
    const ada = await opened.accounts.createUser(ADA);
    const [call, token] = [callerOf(opened.accounts), await opened.accounts.accessToken(ada)];
    expect((await call("/auth/me", undefined, { token })).status).toBe(200);
    await act(opened, ada);
    expect((await call("/auth/me", undefined, { token })).status).toBe(401);
  });

  test("outlives a new password with keepAccessTokens, and never comes from another kind of token", async () => {
    const { accounts } = await openAccounts({ keepAccessTokens: true });
    const ada = await accounts.createUser(ADA);
    const { access_token, refresh_token } = await accounts.issueTokens(ada);
    await accounts.setPassword(ada, BOB.password);
    const call = callerOf(accounts);
    const tokens = [access_token, refresh_token, await createJwt({ secret: SECRET }).sign({ sub: String(ada.id) })];
    const answers = await Promise.all(tokens.map((token) => call("/auth/me", undefined, { token })));
    expect(answers.map(({ status }) => status)).toEqual([200, 401, 401]);
  });

  test("follows the app's jwt setting, and may be optional", async () => {
    const { accounts } = await openAccounts({ jwt: undefined });
    await accounts.createUser(ADA);
    const routes = [get("/who", { inputs: { user: accounts.optionalUser } }, ({ user }) => user?.username ?? "nobody")];
    const call = callerOf(accounts, { routes, settings: { jwt: { secret: SECRET, scheme: "Token" } } });
    const who = (token) => call("/who", undefined, { headers: { authorization: `Token ${token}` } });
    const { access_token } = (await call("/auth/login", ADA)).json;
    expect([(await call("/who")).text, (await who(access_token)).text]).toEqual(["nobody", "ada"]);
    await accounts.setFlags(await accounts.findByLogin("ada"), { isActive: false });
    expect(await who(access_token)).toMatchObject({
      status: 401,
      headers: { "www-authenticate": expect.stringMatching(/^Token /) },
    });
  });

  test("serves permissions and the handler with one read", async () => {
    const { accounts, store } = await openAccounts();
    const staff = include("/staff", {
      middleware: [accounts.authenticate()],
      permissions: [isAdminUser],
      routes: [get("/", { inputs: { user: accounts.currentUser } }, ({ user }) => user.username)],
    });
    const call = callerOf(accounts, { routes: [staff] });
    const users = [await accounts.createUser(ADA), await accounts.createSuperuser(BOB)];
    const [plain, token] = await Promise.all(users.map((user) => accounts.accessToken(user)));
    expect([(await call("/staff")).status, (await call("/staff", undefined, { token: plain })).status]).toEqual([
      401, 403,
    ]);
    const find = vi.spyOn(store, "find");
    expect((await call("/staff", undefined, { token })).text).toBe("bob");
    expect(find).toHaveBeenCalledOnce();
  });

  test("can be provided in a test", async () => {
    const { accounts } = await openAccounts();
    const ada = await accounts.createUser(ADA);
    const call = callerOf(accounts, { dependencies: [provide(accounts.currentUser, () => ada)] });
    expect((await call("/auth/me")).json.username).toBe("ada");
  });
});
