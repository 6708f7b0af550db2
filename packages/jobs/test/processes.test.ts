import { fork } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { bullmq, job } from "@iolite/jobs";
import { describeWith, startRedis } from "@iolite/test-servers";
import { expect, onTestFinished, test, vi } from "vitest";
import * as z from "zod";
import { run, until } from "./support.ts";

vi.setConfig({ testTimeout: 120_000 });

/** A Redis, a file that workers append to, and their job as a producer knows it. */
async function setUp() {
  const redis = await startRedis();
  const folder = mkdtempSync(join(tmpdir(), "iolite-jobs-"));
  const file = join(folder, "runs");
  writeFileSync(file, "");
  onTestFinished(() => redis.close().then(() => rmSync(folder, { recursive: true })));
  const record = job("record", { payload: z.string(), retries: 0 }, () => {});
  await run({ jobs: [record], driver: bullmq(redis.url, { timeout: 20 }), work: false });

  async function startWorker(options) {
    const args = [JSON.stringify({ url: redis.url, file, ...options })];
    const child = fork(new URL("worker.ts", import.meta.url), args, { execArgv: ["--conditions=iolite-source"] });
    onTestFinished(() => void child.kill("SIGKILL"));
    await once(child, "message");
    return child;
  }
  return { redis, record, startWorker, lines: () => readFileSync(file, "utf8").split("\n").filter(Boolean) };
}

const end = (child, signal) => child.kill(signal) && once(child, "exit");

describeWith("redis", "worker processes on one Redis", () => {
  test("lose none of 1,000 jobs when one is killed in the middle", async () => {
    const { record, startWorker, lines } = await setUp();
    const payloads = Array.from({ length: 1000 }, (_, index) => `${index}`);
    await Promise.all(payloads.map((payload) => record.enqueue(payload)));
    const doomed = await startWorker({ hangAfter: 400, recoverAfter: "1s" });
    await once(doomed, "message");
    await end(doomed, "SIGKILL");
    expect(lines()).toHaveLength(400);

    const heir = await startWorker({ recoverAfter: "1s" });
    await until(async () => expect(await record.pending()).toBe(0));
    expect(new Set(lines())).toEqual(new Set(payloads));
    expect([await record.failed(), await end(heir, "SIGTERM")]).toEqual([[], [0, null]]);
  });

  test("fire each time of a schedule once between them, and end at SIGTERM with Redis frozen or dead", async () => {
    const { redis, startWorker, lines } = await setUp();
    const [one, two] = await Promise.all([1, 2].map(() => startWorker({ every: "100ms" })));
    const count = (kind) => lines().filter((line) => line.startsWith(kind)).length;
    const before = count("cron");
    await until(() => expect(count("cron")).toBeGreaterThanOrEqual(before + 2));
    expect(count("every")).toBeGreaterThan(0);
    expect(lines()).toEqual([...new Set(lines())]);

    redis.freeze();
    expect(await end(one, "SIGTERM")).toEqual([0, null]);
    await redis.stop();
    expect(await end(two, "SIGTERM")).toEqual([0, null]);
  });
});
