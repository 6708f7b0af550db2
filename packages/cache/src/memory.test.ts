import { expect, test } from "vitest";
import { useClock } from "../test/support.ts";
import { cached, memoryCache } from "./index.ts";

test("drops the entry used longest ago when it has too many", () => {
  const backend = memoryCache({ maxEntries: 2 });
  backend.set("a", 1);
  backend.set("b", 2);
  backend.get("a");
  backend.set("c", 3);
  expect(["a", "b", "c"].map((key) => backend.get(key))).toEqual([1, undefined, 3]);
});

test("stays within its bytes, also for cached functions and text that is not ASCII", async () => {
  const backend = memoryCache({ maxBytes: 10_000 });
  const page = cached((id) => `${id}${"履".repeat(1000)}`, { name: "page", backend });
  for (let id = 0; id < 20; id++) await page(id);
  expect(backend.size).toBe(3);
  expect(backend.bytes).toBeLessThanOrEqual(10_000);
});

test("a value that is too large is not kept, and leaves no older one behind", () => {
  const backend = memoryCache({ maxBytes: 100 });
  backend.set("a", "old");
  backend.set("b", "other");
  backend.set("a", "x".repeat(200));
  expect([backend.get("a"), backend.get("b")]).toEqual([undefined, "other"]);
});

test("takes durations, and tells when a counter starts again", () => {
  const advance = useClock();
  const backend = memoryCache();
  backend.set("a", 1, "1m");
  backend.set("b", 1, 0);
  backend.increment("n", "1m");
  advance(45);
  expect([backend.get("a"), backend.get("b")]).toEqual([1, undefined]);
  expect(backend.increment("n", "1m")).toEqual({ count: 2, resetIn: 15 });
  advance(15);
  expect([backend.get("a"), backend.get("n")]).toEqual([undefined, undefined]);
});

test("refuses bad options and arguments", () => {
  expect(() => memoryCache({ max: 1 })).toThrow("IOLITE_OPTION_UNKNOWN");
  expect(() => memoryCache({ maxEntries: 0 })).toThrow("IOLITE_CACHE_OPTION_INVALID");
  expect(() => memoryCache().increment("n", 0)).toThrow("IOLITE_CACHE_OPTION_INVALID");
  expect(() => memoryCache().increment("n", 1, 0.5)).toThrow("IOLITE_CACHE_OPTION_INVALID");
  expect(() => memoryCache().set("a", 1, "soon")).toThrow("IOLITE_DURATION_INVALID");
});

test("forgets leases that were left to lapse, and keeps those that are held", () => {
  const advance = useClock();
  const backend = memoryCache();
  backend.lock("held", "1d");
  for (let index = 0; index < 5000; index++) {
    backend.lock(`left:${index}`, 1);
    advance(2);
  }
  expect(backend.deleteMatching("left:*")).toBeLessThan(1000);
  expect(backend.lock("held", 1)).toBeUndefined();
});
