import { scrypt } from "node:crypto";
import { hashPassword } from "@iolite/security";
import { expect, test, vi } from "vitest";
import { ADA, BOB, CHEAP, callerOf, openAccounts } from "../../test/support.ts";
import { createAccounts, InvalidCredentialsError, passwordStamp } from "../index.ts";

vi.mock("node:crypto", async (original) => {
  const crypto = await original();
  return { ...crypto, scrypt: vi.fn(crypto.scrypt) };
});

const BCRYPT_OF_ADA = "$2b$04$Izr1zxvS2Xd4Uu5wqsJnM.27Zt8LF8Gkvy57O6PjCufX3nhsQWMCK";

test("an unknown user, a wrong password and an inactive user get the same answer for the same work", async () => {
  const { accounts, db } = await openAccounts();
  await accounts.createUser(ADA);
  await accounts.createUser(BOB, { isActive: false });
  await db.User.create({ username: "locked", email: "locked@example.com", password: "!" });
  const call = callerOf(accounts);
  const outcomes = [];
  for (const username of ["nobody", "ada", "bob", "locked", "a\0b", "", "x".repeat(100_000)]) {
    scrypt.mockClear();
    const answer = await call("/auth/login", { username, password: BOB.password });
    outcomes.push({ answer, work: scrypt.mock.calls.map(([, , length, options]) => [length, options]) });
  }
  expect(outcomes[0]).toMatchObject({ answer: { status: 401 }, work: [[expect.any(Number), { N: 16 }]] });
  for (const outcome of outcomes) expect(outcome).toEqual(outcomes[0]);
  expect(await db.User.exclude({ lastLogin: null }).count()).toBe(0);
});

test("a login is recorded, and leaves a current hash alone", async () => {
  const { accounts } = await openAccounts();
  const { password } = await accounts.createUser(ADA);
  const user = await accounts.checkCredentials("ADA@example.com", ADA.password);
  expect([user.lastLogin, user.password]).toEqual([expect.any(Date), password]);
});

test.each([
  ["bcrypt", async () => BCRYPT_OF_ADA],
  ["weaker", () => hashPassword(ADA.password, { cost: 2 })],
])("a %s hash is upgraded by logins that race, and no session ends", async (_, hash) => {
  const { accounts, db } = await openAccounts();
  const old = await db.User.create({ ...ADA, password: await hash(), passwordChangedAt: new Date(0) });
  scrypt.mockClear();
  await expect(accounts.checkCredentials("ada", "wrong")).rejects.toBeInstanceOf(InvalidCredentialsError);
  expect(scrypt.mock.calls.map((call) => call[3].N)).toContain(16);
  expect((await accounts.findById(old.id)).password).toBe(old.password);

  for (const user of await Promise.all([1, 2, 3].map(() => accounts.checkCredentials("ada", ADA.password)))) {
    expect(user.password).toMatch(/^\$scrypt\$v=1\$ln=4,/);
    expect(passwordStamp(user)).toBe(passwordStamp(old));
  }
  await accounts.checkCredentials("ada", ADA.password);
});

test("an upgrade never puts back a password that was changed during the login", async () => {
  const { accounts, store, db } = await openAccounts();
  const old = await db.User.create({ ...ADA, password: BCRYPT_OF_ADA });
  const update = async (...args) => {
    await accounts.setPassword(old, BOB.password);
    return store.update(...args);
  };
  const overtaken = createAccounts({ store: { ...store, update }, hashing: CHEAP });
  await expect(overtaken.checkCredentials("ada", ADA.password)).rejects.toBeInstanceOf(InvalidCredentialsError);
  await accounts.checkCredentials("ada", BOB.password);
});
