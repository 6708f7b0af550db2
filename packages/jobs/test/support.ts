import { bullmq, inProcess, startJobs } from "@iolite/jobs";
import { describeWith, startRedis } from "@iolite/test-servers";
import { afterAll, beforeAll, describe, onTestFinished, vi } from "vitest";

export const until = (check) => vi.waitFor(check, { timeout: 20_000, interval: 10 });
export const quietLogger = () => ({ debug: vi.fn(), info: vi.fn(), warn: vi.fn(), error: vi.fn() });

/** Starts jobs for the length of a test. */
export async function run(options) {
  const logger = quietLogger();
  const running = await startJobs({ logger, ...options });
  onTestFinished(() => running.stop());
  return { logger, stop: running.stop };
}

/** A suite with a Redis. `create` gives a driver whose queues are empty. */
export function describeRedis(name, define) {
  describeWith("redis", name, () => {
    let redis;
    beforeAll(async () => {
      redis = await startRedis();
    });
    afterAll(() => redis.close());
    define(
      (options) => bullmq(redis.url, { prefix: crypto.randomUUID(), timeout: 20, ...options }),
      () => redis,
    );
  });
}

export function describeDrivers(name, define) {
  describe(`${name} in process`, () => define(inProcess));
  describeRedis(`${name} on BullMQ`, define);
}

/** A promise with its `resolve` on it. */
export function latch() {
  let release = () => {};
  const promise = new Promise<void>((resolve) => {
    release = resolve;
  });
  return Object.assign(promise, { release });
}
