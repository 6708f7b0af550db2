import { appendFileSync } from "node:fs";
import { createApp } from "@iolite/core";
import { bullmq, job, jobs, runWorker, schedule } from "@iolite/jobs";
import * as z from "zod";

const { url, file, every, hangAfter = Infinity, recoverAfter } = JSON.parse(process.argv[2] ?? "");
let taken = 0;

const record = job("record", { payload: z.string(), retries: 0 }, async ({ payload }, { scheduledAt }) => {
  if (++taken > hangAfter) {
    process.send?.("hanging");
    await new Promise(() => {});
  }
  appendFileSync(file, `${payload}${scheduledAt?.toJSON() ?? ""}\n`);
});
const timings = every
  ? [
      { every, payload: "every" },
      { cron: "* * * * * *", payload: "cron" },
    ]
  : [];
const schedules = timings.map((timing) => schedule(record, timing));

const driver = bullmq(url, { recoverAfter });
const logger = { debug() {}, info() {}, warn() {}, error() {} };
const app = createApp({ logger, plugins: [jobs({ jobs: [record], schedules, driver, shutdownTimeout: "500ms" })] });
const stop = new AbortController();
process.once("SIGTERM", () => stop.abort());
await app.start();
process.send?.("started");
await runWorker(app, { signal: stop.signal });
await app.stop();
