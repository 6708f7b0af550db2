import { describe, expect, test } from "vitest";
import { ADA, BOB, openAccounts } from "../test/support.ts";
import { createAccounts, DuplicateUserError, InvalidUserError, passwordStamp, UserNotFoundError } from "./index.ts";

describe("createUser", () => {
  test("stores a hash, a lower-case email and the model's own fields", async () => {
    const { accounts } = await openAccounts();
    const user = await accounts.createUser({ ...ADA, email: " Ada@EXAMPLE.com ", bio: "Counts." });
    expect(user).toMatchObject({ email: ADA.email, bio: "Counts.", isActive: true, isStaff: false, lastLogin: null });
    expect(user.password).toMatch(/^\$scrypt\$/);
    expect(await accounts.checkPassword(user, ADA.password)).toBe(true);
    expect(await accounts.checkPassword(user, BOB.password)).toBe(false);
    for (const login of ["ADA@example.COM", "ada", "ａｄａ"]) expect(await accounts.findByLogin(login)).toEqual(user);
  });

  test("takes flags only apart from the values", async () => {
    const { accounts } = await openAccounts();
    for (const field of ["isStaff", "isSuperuser", "isActive", "id", "lastLogin", "passwordChangedAt"]) {
      await expect(accounts.createUser({ ...ADA, [field]: true })).rejects.toMatchObject({
        errors: [{ loc: [field] }],
      });
    }
    await expect(accounts.createUser(ADA, { isStaff: "no" })).rejects.toThrow("IOLITE_AUTH_OPTION_INVALID");
    expect(await accounts.createUser(ADA, { isStaff: true })).toMatchObject({ isStaff: true, isSuperuser: false });
    expect(await accounts.createSuperuser(BOB)).toMatchObject({ isStaff: true, isSuperuser: true });
  });

  test.each([
    ["username", "  ", "too_small"],
    ["username", undefined, "missing"],
    ["username", "bob@example.com", "invalid_format"],
    ["username", "ad\u200ba", "invalid_format"],
    ["username", "a".repeat(151), "too_big"],
    ["email", "ada", "invalid_format"],
    ["email", { $ne: "" }, "invalid_type"],
    ["firstName", "a\0b", "invalid_format"],
    ["password", "😀".repeat(7), "too_small"],
    ["password", "a".repeat(5000), "too_big"],
    ["password", "password", "custom"],
  ])("refuses a bad %s (%#)", async (field, value, type) => {
    const { accounts } = await openAccounts({
      validatePassword: async (text) => (text === "password" ? "No." : undefined),
    });
    const error = await accounts.createUser({ ...ADA, [field]: value }).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(InvalidUserError);
    expect(error.errors).toMatchObject([{ loc: [field], type }]);
  });

  test("names each field that is taken", async () => {
    const { accounts } = await openAccounts();
    await accounts.createUser(ADA);
    await expect(accounts.createUser(ADA)).rejects.toMatchObject({ status: 409, fields: ["username", "email"] });
    await expect(accounts.createUser({ ...BOB, email: "ADA@example.com" })).rejects.toMatchObject({ field: "email" });
  });
});

describe("changing a user", () => {
  test("keeps what is not given, and lets users keep their own email but not take another's", async () => {
    const { accounts } = await openAccounts();
    const [ada] = [await accounts.createUser(ADA), await accounts.createUser(BOB)];
    const changed = await accounts.updateUser(ada, { email: "ADA@example.com", bio: "New.", password: undefined });
    expect(changed).toEqual({ ...ada, bio: "New." });
    await expect(accounts.updateUser(ada, { email: BOB.email })).rejects.toBeInstanceOf(DuplicateUserError);
    await expect(accounts.updateUser(ada, { isStaff: true })).rejects.toBeInstanceOf(InvalidUserError);
  });

  test("setPassword changes the stamp, also where the clock is behind", async () => {
    const { accounts, store } = await openAccounts({ minPasswordLength: 12 });
    const ada = await store.update((await accounts.createUser(ADA)).id, { passwordChangedAt: new Date(4e12) });
    for (const bad of [undefined, "eleven long"])
      await expect(accounts.setPassword(ada, bad)).rejects.toThrow("password");
    const changed = await accounts.setPassword(ada, BOB.password);
    expect(passwordStamp(changed)).not.toBe(passwordStamp(ada));
    expect(await accounts.checkPassword(changed, BOB.password)).toBe(true);
  });

  test("says so when the user is gone", async () => {
    const { accounts, db } = await openAccounts();
    const ada = await accounts.createUser(ADA);
    await db.User.filter({ id: ada.id }).delete();
    await expect(accounts.setFlags(ada, { isStaff: true })).rejects.toBeInstanceOf(UserNotFoundError);
  });
});

test("createAccounts refuses bad options at once", async () => {
  const { store } = await openAccounts();
  const bad = [
    { store: {} },
    { hash: {} },
    { hashing: { cost: 99 } },
    { minPasswordLength: 0 },
    { validatePassword: 1 },
  ];
  for (const options of [
    ...bad,
    { throttle: { attempts: 0 } },
    { throttle: { window: 0 } },
    { throttle: { limit: 1 } },
  ]) {
    expect(() => createAccounts({ store, ...options })).toThrow(/^IOLITE_/);
  }
});
