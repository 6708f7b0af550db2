import { get } from "@iolite/core";
import { createRegistry, fields, model } from "@iolite/orm";
import { expectTypeOf, test } from "vitest";
import { AbstractUser, type Accounts, accountRoutes, createAccounts, ormUserStore, RefreshFamily } from "./index.ts";
import { mongoUserStore } from "./mongodb.ts";
import { testUserStore } from "./testing.ts";

const User = model("User", { bio: fields.text({ null: true }), age: fields.integer() }, { extends: [AbstractUser] });
const Plain = model("Plain", { bio: fields.text({ null: true }) }, { extends: [AbstractUser] });
const db = createRegistry({ database: "sqlite::memory:", models: { User, Plain, RefreshFamily } });
const accounts = createAccounts({ store: ormUserStore(db.User, db.RefreshFamily) });
const ada = { username: "ada", email: "ada@example.com", password: "analytical" };

test("the current user is the model's row", () => {
  get("/", { inputs: { user: accounts.currentUser, maybe: accounts.optionalUser } }, ({ user, maybe }) => {
    expectTypeOf(user.id).toEqualTypeOf<number>();
    expectTypeOf(user.bio).toEqualTypeOf<string | null>();
    expectTypeOf(maybe).toEqualTypeOf<typeof user | undefined>();
  });
  accountRoutes(accounts);
});

test("a new user takes the model's own fields, and no flag", async () => {
  const user = await accounts.createUser({ ...ada, age: 36 });
  await accounts.updateUser(user, { bio: null });
  // @ts-expect-error age is required
  await accounts.createUser(ada);
  // @ts-expect-error flags go second
  await accounts.createUser({ ...ada, age: 36, isStaff: true });
  // @ts-expect-error not a user model
  ormUserStore(db.RefreshFamily);
});

test("a MongoDB user has a text id and the stated fields", async () => {
  const user = await createAccounts({ store: mongoUserStore<{ bio?: string }>("mongodb://localhost") }).createUser(ada);
  expectTypeOf(user.id).toEqualTypeOf<string>();
  expectTypeOf(user.bio).toEqualTypeOf<string | undefined>();
});

test("typed accounts and stores fit where any are taken", () => {
  const any: Accounts = createAccounts({ store: ormUserStore(db.Plain) });
  testUserStore({ test, create: () => any.store });
  testUserStore({ test, create: () => ormUserStore(db.Plain) });
});
