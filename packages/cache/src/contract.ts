import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import type { MaybePromise } from "@iolite/types";
import { type CacheBackend, canCount } from "./backend.ts";

export interface BackendContractOptions {
  /** The `test` of node:test, Vitest or any runner like them. */
  test(name: string, run: () => Promise<void>): unknown;
  /** Makes a backend for one test, which clears it first and last, and then closes it. */
  create(): MaybePromise<CacheBackend>;
}

type Check = (backend: CacheBackend) => Promise<void>;

const LONG = 60;
const BRIEF = 0.05;
const ODD_KEYS = ["a", "A", "a/b", "../a", "a b", 'a:"b"', "a*", "[a]", "a\\", "履歴書", "__proto__", "k".repeat(600)];

/** Which of these keys have a value. */
async function present(backend: CacheBackend, keys: readonly string[]): Promise<string[]> {
  const values = await Promise.all(keys.map((key) => backend.get(key)));
  return keys.filter((_, index) => values[index] !== undefined);
}

async function eventually(what: string, holds: () => Promise<unknown>): Promise<void> {
  const deadline = Date.now() + 5000;
  while (!(await holds())) {
    assert.ok(Date.now() < deadline, `Waited in vain for ${what}.`);
    await sleep(20);
  }
}

const checks: Record<string, Check> = {
  async "a key that was never set is a miss"(backend) {
    assert.equal(await backend.get("absent"), undefined);
  },

  async "gives back each JSON value, also a falsy one"(backend) {
    for (const value of ["text\nä€😀", "", 0, 1.5, false, null, [1, [2]], { a: { b: null } }]) {
      await backend.set("key", value, LONG);
      assert.deepEqual(await backend.get("key"), value);
    }
  },

  async "keeps its value from changes by a caller"(backend) {
    const value = { list: [1] };
    await backend.set("key", value, LONG);
    value.list.push(2);
    Object.assign(Object(await backend.get("key")), { list: [] });
    assert.deepEqual(await backend.get("key"), { list: [1] });
  },

  async "keeps any two keys apart"(backend) {
    for (const key of ODD_KEYS) await backend.set(key, key, LONG);
    for (const key of ODD_KEYS) assert.equal(await backend.get(key), key);
  },

  async "forgets a value after its ttl, which a new set replaces"(backend) {
    await backend.set("for ever", 1, BRIEF);
    await backend.set("for ever", 1, null);
    await backend.set("long", 1, LONG);
    await backend.set("brief", 1, BRIEF);
    await eventually("a value to expire", async () => (await backend.get("brief")) === undefined);
    assert.deepEqual(await present(backend, ["for ever", "long"]), ["for ever", "long"]);
  },

  async "deletes one key, also one that is not there"(backend) {
    for (const key of ["a*", "ab"]) await backend.set(key, 1, LONG);
    await backend.delete("a*");
    await backend.delete("absent");
    assert.deepEqual(await present(backend, ["a*", "ab"]), ["ab"]);
  },

  async "deletes the keys that match a glob"(backend) {
    const keys = ["user:1", "user:é", "user:1/2", "users:1", "a*", "ab", "[a]", "a"];
    const cases = { "user:*": 3, "user:?": 2, "*:1": 2, "a\\*": 1, "[a]": 1, "user.1": 0 };
    for (const [glob, count] of Object.entries(cases)) {
      for (const key of keys) await backend.set(key, 1, LONG);
      await backend.deleteMatching(glob);
      assert.equal(keys.length - (await present(backend, keys)).length, count, `The keys deleted by ${glob}`);
    }
  },

  async "clears everything, and works afterwards"(backend) {
    for (const key of ODD_KEYS) await backend.set(key, 1, null);
    await backend.clear();
    await backend.set("later", 1, LONG);
    assert.deepEqual(await present(backend, [...ODD_KEYS, "later"]), ["later"]);
  },

  async "counts atomically within a fixed window, if it has increment"(backend) {
    if (!canCount(backend)) return;
    const counters = await Promise.all(Array.from({ length: 50 }, () => backend.increment("n", LONG)));
    assert.equal(new Set(counters.map(({ count }) => count)).size, 50);
    const { count, resetIn } = await backend.increment("n", LONG * 10, 5);
    assert.deepEqual([count, await backend.get("n")], [55, 55]);
    assert.ok(resetIn > 0 && resetIn <= LONG, "A later increment must not extend the window.");
    await backend.delete("n");
    assert.equal((await backend.increment("n", BRIEF)).count, 1);
    await eventually("a counter to start again", async () => (await backend.increment("n", LONG)).count === 1);
  },

  async "gives a lease to one at a time, if it has lock"(backend) {
    if (!backend.lock) return;
    const leases = await Promise.all(Array.from({ length: 10 }, () => backend.lock?.("key", LONG)));
    const [first, ...others] = leases.filter((lease) => lease !== undefined);
    assert.deepEqual([others, await backend.get("key")], [[], undefined]);
    await first?.release();
    const lapsed = await backend.lock("key", BRIEF);
    assert.ok(lapsed, "A released key can be locked again.");
    await eventually("a lease to lapse", async () => await (await backend.lock?.("key", LONG))?.commit("new", LONG));
    assert.deepEqual([await lapsed.commit("old", LONG), await backend.get("key")], [false, "new"]);
  },

  async "revokes a lease when its key is set or deleted, if it has lock"(backend) {
    if (!backend.lock) return;
    const changes = [
      () => backend.delete("key"),
      () => backend.deleteMatching("k*"),
      () => backend.clear(),
      () => backend.set("key", "new", LONG),
    ];
    for (const change of changes) {
      const lease = await backend.lock("key", LONG);
      await change();
      await lease?.renew();
      assert.equal(await lease?.commit("old", LONG), false);
      assert.notEqual(await backend.get("key"), "old");
    }
  },
};

/**
 * Declares the tests that every backend must pass.
 *
 * @example testCacheBackend({ test, create: () => fileCache(folder) });
 */
export function testCacheBackend({ test, create }: BackendContractOptions): void {
  for (const [name, check] of Object.entries(checks)) {
    test(name, async () => {
      const backend = await create();
      try {
        await backend.clear();
        await check(backend);
        await backend.clear();
      } finally {
        await backend.close();
      }
    });
  }
}
