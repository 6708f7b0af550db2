import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { memoryCache, redisCache } from "@iolite/cache";
import { describeWith, startRedis } from "@iolite/test-servers";
import { afterAll, beforeAll, describe, onTestFinished, vi } from "vitest";
import { fileCache } from "./file-cache.ts";

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "iolite-cache-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** A suite for each kind of backend. `create` gives an empty one. */
export function describeBackends(name, define) {
  describe(`${name} in memory`, () => define(() => memoryCache()));
  describe(`${name} in files`, () => define(() => fileCache(scratchFolder())));
  describeWith("redis", `${name} on Redis`, () => {
    let redis;
    beforeAll(async () => {
      redis = await startRedis();
    });
    afterAll(() => redis.close());
    define(() => {
      const backend = redisCache(redis.url, { prefix: crypto.randomUUID(), timeout: 10 });
      onTestFinished(() => backend.close());
      return backend;
    });
  });
}

/** Gives the function that moves the clock on by some seconds. */
export function useClock() {
  vi.useFakeTimers({ toFake: ["Date"] });
  onTestFinished(() => void vi.useRealTimers());
  return (seconds) => vi.setSystemTime(Date.now() + seconds * 1000);
}

export function gate() {
  let open = () => {};
  const opened = new Promise<void>((resolve) => {
    open = resolve;
  });
  return { open, opened };
}

export const until = (check) => vi.waitFor(check, { timeout: 15_000, interval: 10 });
export const quietLogger = () => ({ debug: vi.fn(), info: vi.fn(), warn: vi.fn(), error: vi.fn() });
