import { randomUUID } from "node:crypto";
import { createRegistry, fields, model, UniqueViolation } from "@iolite/orm";
import { describeDatabases } from "@iolite/test-servers";
import { afterAll, beforeAll, expect, test } from "vitest";
import { ADA, BOB, CHEAP, openAccounts, User } from "../../test/support.ts";
import { AbstractUser, createAccounts, ormUserStore, passwordStamp, RefreshFamily } from "../index.ts";
import { testUserStore } from "../testing.ts";

const keyed = (name, id) => model(name, { id }, { extends: [AbstractUser] });
const models = {
  User,
  RefreshFamily,
  ByUuid: keyed("ByUuid", fields.uuid({ primaryKey: true, default: () => randomUUID() })),
  ByInteger: keyed("ByInteger", fields.integer({ primaryKey: true, autoIncrement: true })),
  ByBigInteger: keyed("ByBigInteger", fields.bigInteger({ primaryKey: true, autoIncrement: true })),
  Member: model("Member", { badge: fields.char({ maxLength: 9, unique: true }) }, { extends: [AbstractUser] }),
};

describeDatabases("the ORM store", ({ createDatabase }) => {
  let db;
  beforeAll(async () => {
    db = createRegistry({ database: await createDatabase(), models });
    await db.createAll();
  });
  afterAll(() => db?.disconnect());

  testUserStore({ test, create: () => ormUserStore(db.User, db.RefreshFamily) });

  test.each(["ByUuid", "ByInteger", "ByBigInteger"])("finds a user %s, and none by an unfit id", async (name) => {
    const accounts = createAccounts({ store: ormUserStore(db[name]), hashing: CHEAP });
    const { id } = await accounts.createUser(ADA);
    expect(await accounts.findById(String(id))).toMatchObject({ id });
    for (const unfit of ["x", 2 ** 31, 2n ** 63n]) expect(await accounts.findById(unfit)).toBeUndefined();
  });

  test("leaves the violation of another unique field as it is", async () => {
    const accounts = createAccounts({ store: ormUserStore(db.Member), hashing: CHEAP });
    await accounts.createUser({ ...ADA, badge: "1" });
    await expect(accounts.createUser({ ...BOB, badge: "1" })).rejects.toBeInstanceOf(UniqueViolation);
  });

  test("sweeps expired families away", async () => {
    const family = (life) => ({
      id: randomUUID(),
      userId: "swept",
      tokenId: randomUUID(),
      expiresAt: new Date(Date.now() + life),
    });
    const [expired, live, added] = [family(-1000), family(60_000), family(60_000)];
    await db.RefreshFamily.bulkCreate([expired, live]);
    await ormUserStore(db.User, db.RefreshFamily).families.add(added);
    expect((await db.RefreshFamily.filter({ userId: "swept" }).pluck("id")).sort()).toEqual([live.id, added.id].sort());
  });
});

test("a write straight to the model lowers the email, and a new hash changes the stamp", async () => {
  const { db } = await openAccounts();
  const user = await db.User.create({ ...ADA, email: "ADA@Example.com", passwordChangedAt: new Date(0) });
  expect(user).toMatchObject({ email: ADA.email, isActive: true, isStaff: false, isSuperuser: false });
  const query = db.User.filter({ id: user.id });
  expect(passwordStamp(await query.updateOne({ bio: "Counts." }))).toBe(passwordStamp(user));
  expect(passwordStamp(await query.updateOne({ password: "$other" }))).not.toBe(passwordStamp(user));
});

test("refuses what is not a query on the right model", async () => {
  const { db } = await openAccounts();
  expect(() => ormUserStore(db.RefreshFamily)).toThrow(/IOLITE_AUTH_MODEL_INVALID.*has no username/);
  expect(() => ormUserStore(User)).toThrow(/no query/);
  expect(() => ormUserStore(db.User, db.User)).toThrow(/db.RefreshFamily second/);
});

test("the contract fails a store that ignores ifPassword", async () => {
  const { store } = await openAccounts();
  const tests = new Map();
  const create = () => ({ ...store, update: (id, changes) => store.update(id, changes) });
  testUserStore({ test: (name, run) => tests.set(name, run), create });
  await expect(tests.get("lets one of several racing updates replace a hash")()).rejects.toThrow();
});
