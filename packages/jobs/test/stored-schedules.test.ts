import { Queue } from "bullmq";
import { Redis } from "ioredis";
import { expect, onTestFinished, test, vi } from "vitest";
import * as z from "zod";
import { bullmq, job, schedule } from "../src/index.ts";
import samples from "./samples/scheduled-v1.json" with { type: "json" };
import { describeRedis, run, until } from "./support.ts";

// A stored run names its schedule by a key, and is skipped if none has that key. Never change the sample.
describeRedis("scheduled runs that version 1 stored", (_, redis) => {
  test("still find their schedules", async () => {
    const connection = new Redis(redis().url);
    onTestFinished(() => connection.disconnect());
    const queue = new Queue("tick", { connection, prefix: "iolite:jobs" });
    for (const sample of samples) await queue.add("tick", sample);

    const at = new Date("2026-01-01T02:00:00Z");
    const handler = vi.fn();
    const tick = job("tick", { payload: z.string() }, handler);
    const schedules = [
      schedule(tick, { cron: "0 3 1 1 *", timeZone: "Europe/Paris", payload: "cron" }),
      schedule(tick, { every: "365d", name: "yearly", payload: "every" }),
      schedule(tick, { at, payload: "at" }),
    ];
    await run({ schedules, driver: bullmq(redis().url) });

    const runs = () => handler.mock.calls.map(([{ payload }, { scheduledAt }]) => [payload, scheduledAt]);
    await until(() => expect(Object.fromEntries(runs())).toEqual({ cron: at, every: at, at }));
  });
});
