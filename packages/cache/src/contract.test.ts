import { describe, expect, test } from "vitest";
import { describeBackends } from "../test/support.ts";
import { memoryCache } from "./index.ts";
import { testCacheBackend } from "./testing.ts";

describeBackends("the contract", (create) => testCacheBackend({ test, create }));

describe("the contract test", () => {
  test("fails a backend that ignores the glob", async () => {
    const create = () => {
      const backend = memoryCache();
      return Object.assign(backend, { deleteMatching: () => backend.clear() });
    };
    const tests = new Map();
    testCacheBackend({ test: (name, run) => tests.set(name, run), create });
    await expect(tests.get("deletes the keys that match a glob")()).rejects.toThrow("user:*");
  });
});
