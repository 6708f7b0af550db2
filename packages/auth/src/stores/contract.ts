import assert from "node:assert/strict";
import { randomUUID } from "node:crypto";
import { inspect } from "node:util";
import type { MaybePromise } from "@iolite/types";
import { DuplicateUserError } from "../errors.ts";
import type { UserFields } from "../user.ts";
import type { Family, FamilyStore, UserStore } from "./store.ts";

export interface StoreContractOptions {
  /** The `test` of node:test, Vitest or any runner like them. */
  test(name: string, run: () => Promise<void>): unknown;
  /** Gives the store for one test. It need not be empty: each test adds users of its own, and leaves them there. */
  create(): MaybePromise<UserStore>;
  /** `false` for a store that keeps no refresh tokens. */
  readonly families?: boolean;
}

const RACERS = Array.from({ length: 8 });

function someone(overrides: Partial<UserFields> = {}): UserFields {
  const name = `u${randomUUID()}`;
  return {
    ...{ username: name, email: `${name}@example.com`, firstName: "Zoë 履歴 😀", lastName: "" },
    ...{ password: `$hash$${randomUUID()}`, passwordChangedAt: new Date("2026-01-02T03:04:05.678Z"), lastLogin: null },
    ...{ isActive: true, isStaff: false, isSuperuser: false },
    ...overrides,
  };
}

function assertHolds(user: object | undefined, values: object): void {
  for (const [name, value] of Object.entries(values)) assert.deepEqual(Reflect.get(user ?? {}, name), value, name);
}

const taken = (field: string) => (error: unknown) => error instanceof DuplicateUserError && error.field === field;

const userChecks: Record<string, (store: UserStore) => Promise<void>> = {
  async "finds a new user by id, username and email, with every field as given"(store) {
    const values = someone({ isStaff: true });
    const user = await store.create(values);
    assertHolds(user, values);
    assertHolds(await store.find("id", String(user.id)), { ...values, id: user.id });
    for (const field of ["username", "email"] as const) assertHolds(await store.find(field, values[field]), user);
  },

  async "finds no user by text that is near, or that no user could have"(store) {
    const user = await store.create(someone());
    const odd = ["", "%", ".*", "a\0b", "\ud800", "-1", "1e0", "9".repeat(19), "9".repeat(40), "x".repeat(1000)];
    for (const field of ["id", "username", "email"] as const) {
      for (const value of [...odd, `${user[field]} `, `0${user[field]}`]) {
        assert.equal(await store.find(field, value), undefined, `${field} ${JSON.stringify(value)}`);
      }
    }
    assert.equal(await store.find("username", user.username.toUpperCase()), undefined);
  },

  async "keeps the hash out of JSON, spreads and logs"(store) {
    const { password, ...values } = someone();
    const user = await store.create({ ...values, password });
    for (const each of [user, await store.find("email", user.email), await store.update(user.id, { lastName: "L" })]) {
      assert.equal(each?.password, password);
      assert.ok(!inspect(each).includes(password) && !Object.values({ ...each }).includes(password));
    }
  },

  async "tells a taken username from a taken email"(store) {
    const [first, second] = [await store.create(someone()), await store.create(someone())];
    for (const field of ["username", "email"] as const) {
      await assert.rejects(store.create(someone({ [field]: first[field] })), taken(field));
      await assert.rejects(store.update(second.id, { [field]: first[field] }), taken(field));
    }
  },

  async "lets one of several racing users have a username or an email"(store) {
    for (const field of ["username", "email"] as const) {
      const wanted = { [field]: someone()[field] };
      const results = await Promise.allSettled(RACERS.map(() => store.create(someone(wanted))));
      const losers = results.filter((result) => result.status === "rejected");
      assert.equal(losers.length, RACERS.length - 1);
      for (const { reason } of losers) assert.ok(taken(field)(reason), inspect(reason));
    }
  },

  async "changes only the given fields of the given user"(store) {
    const [values, others] = [someone(), someone()];
    const [{ id }, other] = [await store.create(values), await store.create(others)];
    const changes = { isActive: false, lastLogin: new Date(), password: "$new", passwordChangedAt: new Date(1e12) };
    assertHolds(await store.update(id, changes), { ...values, ...changes });
    assertHolds(await store.update(id, {}), { ...values, ...changes });
    assertHolds(await store.find("id", String(id)), { ...values, ...changes });
    assertHolds(await store.find("id", String(other.id)), others);
  },

  async "lets one of several racing updates replace a hash"(store) {
    const { id, password } = await store.create(someone());
    const results = await Promise.all(RACERS.map((_, n) => store.update(id, { password: `$${n}` }, password)));
    const winners = results.filter((user) => user !== undefined);
    assert.equal(winners.length, 1);
    assert.equal((await store.find("id", String(id)))?.password, winners[0]?.password);
  },
};

async function added(families: FamilyStore, userId: string = randomUUID()): Promise<Family> {
  const family = { id: randomUUID(), userId, tokenId: randomUUID(), expiresAt: new Date(Date.now() + 600_000) };
  await families.add(family);
  return family;
}

const spend = (families: FamilyStore, family: Family, tokenId: string = randomUUID()) =>
  families.rotate({ ...family, tokenId }, family.tokenId);

const familyChecks: Record<string, (families: FamilyStore) => Promise<void>> = {
  async "rotates a family only by its latest token"(families) {
    const family = await added(families);
    const tokenId = randomUUID();
    assert.equal(await spend(families, family, tokenId), true);
    assert.equal(await spend(families, family), false);
    assert.equal(await spend(families, { ...family, id: randomUUID(), tokenId }), false);
    assert.equal(await spend(families, { ...family, tokenId }), true);
  },

  async "lets one of several racing rotations through"(families) {
    const family = await added(families);
    assert.equal((await Promise.all(RACERS.map(() => spend(families, family)))).filter(Boolean).length, 1);
  },

  async "revokes one family, also twice, and leaves the user's others"(families) {
    const first = await added(families);
    const second = await added(families, first.userId);
    await families.revoke(first.id);
    await families.revoke(first.id);
    assert.deepEqual([await spend(families, first), await spend(families, second)], [false, true]);
  },

  async "revokes all of one user's families, and no one else's"(families) {
    const first = await added(families);
    const all = [first, await added(families, first.userId), await added(families)];
    await families.revokeAll(first.userId);
    assert.deepEqual(await Promise.all(all.map((family) => spend(families, family))), [false, false, true]);
  },
};

/** Declares the tests that every user store has to pass. */
export function testUserStore({ test, create, families = true }: StoreContractOptions): void {
  for (const [name, check] of Object.entries(userChecks)) test(name, async () => check(await create()));
  for (const [name, check] of families ? Object.entries(familyChecks) : []) {
    test(name, async () => {
      const store = await create();
      assert.ok(store.families, "The store has no families. If that is meant, pass families: false.");
      await check(store.families);
    });
  }
}
