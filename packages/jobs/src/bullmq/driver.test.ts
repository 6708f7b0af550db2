import { execFile } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { connect, createServer } from "node:net";
import { pipeline } from "node:stream";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { freePort, startRedis } from "@iolite/test-servers";
import { Queue } from "bullmq";
import { Redis } from "ioredis";
import { expect, onTestFinished, test, vi } from "vitest";
import * as z from "zod";
import { describeRedis, run, until } from "../../test/support.ts";
import { bullmq, job, schedule } from "../index.ts";

describeRedis("bullmq", (create, redis) => {
  test("runs what version 1 stored, and keeps what it cannot read as failed", async () => {
    const connection = new Redis(redis().url);
    onTestFinished(() => connection.disconnect());
    const queue = new Queue("mail%3Asample", { connection, prefix: "iolite:jobs" });
    const sample = JSON.parse(readFileSync(new URL("../../test/samples/run-v1.json", import.meta.url), "utf8"));
    await queue.add("mail:sample", sample);
    await queue.add("mail:sample", { ...sample, version: 2 });
    const handler = vi.fn();
    const mail = job("mail:sample", { payload: z.any() }, handler);
    await run({ jobs: [mail], driver: bullmq(redis().url) });
    await until(async () => expect(await mail.pending()).toBe(0));
    expect(handler.mock.calls.map(([{ payload }]) => payload)).toEqual([{ at: new Date(0), file: Buffer.from("hi") }]);
    expect(await mail.failed()).toMatchObject([{ error: expect.stringContaining("IOLITE_JOB_FORMAT_UNKNOWN") }]);
  });

  test("keeps a run whose payload a changed schema refuses", async () => {
    const driver = create();
    await job("mail", { payload: z.string(), driver }, vi.fn()).enqueue("old");
    const mail = job("mail", { payload: z.number(), driver }, vi.fn());
    await run({ jobs: [mail] });
    await until(async () => expect(await mail.failed()).toMatchObject([{ payload: "old", attempts: 1 }]));
  });

  test("a run that a stop interrupts goes back to the queue, and has used no attempt", async () => {
    const driver = create();
    const handler = vi.fn().mockImplementationOnce(() => new Promise(() => {}));
    const slow = job("slow", { retries: 0, driver }, handler);
    const first = await run({ jobs: [slow], shutdownTimeout: "20ms" });
    const { id } = await slow.enqueue();
    await until(() => expect(handler).toHaveBeenCalled());
    await first.stop();
    await run({ jobs: [slow] });
    await until(async () => expect(await slow.pending()).toBe(0));
    const runs = handler.mock.calls.map(([, each]) => [each.id, each.attempt, each.signal.aborted]);
    expect(runs).toEqual([
      [id, 1, true],
      [id, 1, false],
    ]);
  });

  test("a run that falls due while no worker is up is made by the next, unless its schedule is gone", async () => {
    const driver = create();
    const handler = vi.fn();
    const tick = job("tick", { payload: z.string(), driver }, handler);
    vi.useFakeTimers({ toFake: ["Date"] });
    onTestFinished(() => void vi.useRealTimers());
    const at = new Date(Date.now() + 60_000);
    const [kept, removed] = ["kept", "removed"].map((name) => schedule(tick, { at, name, payload: name }));
    const first = await run({ schedules: [kept, removed] });
    await first.stop();
    vi.setSystemTime(at.getTime() + 60_000);
    await run({ schedules: [kept] });
    await until(async () => expect(await tick.pending()).toBe(0));
    expect(handler.mock.calls.map(([{ payload }, { scheduledAt }]) => [payload, scheduledAt])).toEqual([["kept", at]]);
  });

  test("a machine whose clock is behind does not fire a time that has been run", async () => {
    vi.useFakeTimers({ toFake: ["Date"] });
    onTestFinished(() => void vi.useRealTimers());
    const start = Date.now();
    const handler = vi.fn();
    const tick = job("tick", { driver: create() }, handler);
    const schedules = [schedule(tick, { at: new Date(start + 60_000) })];
    for (const time of [start, start + 61_000, start]) {
      vi.setSystemTime(time);
      const { stop } = await run({ schedules });
      if (time > start) await until(() => expect(handler).toHaveBeenCalled());
      await stop();
    }
    expect([await tick.pending(), handler.mock.calls.length]).toEqual([0, 1]);
  });

  test("a failover is followed: every connection that is refused a write is made again", async () => {
    const [old, successor] = await Promise.all([
      startRedis(),
      startRedis({ args: ["--repl-diskless-sync-delay", "0"] }),
    ]);
    onTestFinished(() => Promise.all([old.close(), successor.close()]));
    // It stands for a name that the provider points at whichever server is the primary.
    let primary = old;
    const address = createServer((socket) => {
      const upstream = connect(Number(new URL(primary.url).port), "127.0.0.1");
      pipeline(socket, upstream, socket, () => {});
    }).listen(0, "127.0.0.1");
    onTestFinished(() => void address.close());
    await once(address, "listening");

    const seen = new Set();
    const note = job("note", { payload: z.string() }, ({ payload }) => seen.add(payload));
    const { stop } = await run({ jobs: [note], driver: bullmq(`redis://127.0.0.1:${address.address().port}`) });
    await until(() => note.enqueue("before"));
    await until(() => expect(seen).toContain("before"));
    primary = successor;
    await old.send(`REPLICAOF 127.0.0.1 ${new URL(successor.url).port}`);
    await until(() => note.enqueue("after"));
    await until(() => expect(seen).toContain("after"));
    await stop();
  });

  test("enqueue fails while Redis is frozen or dead, and all resumes with nothing lost", async () => {
    const own = await startRedis({ args: ["--appendonly", "yes", "--appendfsync", "always"] });
    onTestFinished(() => own.close());
    const seen = new Set();
    const note = job("note", { payload: z.string() }, ({ payload }) => seen.add(payload));
    const producer = await run({ jobs: [note], driver: bullmq(own.url, { timeout: "300ms" }), work: false });
    await until(() => note.enqueue("before"));
    own.freeze();
    await expect(note.pending()).rejects.toThrow(/IOLITE_JOBS_UNAVAILABLE.*no answer/);
    await own.stop();
    await expect(note.enqueue("refused")).rejects.toThrow("IOLITE_JOBS_UNAVAILABLE");
    await expect(note.enqueue("refused")).rejects.toThrow("IOLITE_JOBS_UNAVAILABLE");
    expect(producer.logger.error).toHaveBeenCalledOnce();

    const twin = job("note", { payload: z.string() }, ({ payload }) => seen.add(payload));
    await run({ jobs: [twin], driver: bullmq(own.url) });
    await own.restart();
    await until(() => note.enqueue("after"));
    await until(() => expect(seen).toEqual(new Set(["before", "after"])));

    await own.restart();
    await until(() => note.enqueue("again"));
    await until(() => expect(seen).toContain("again"));
  });
});

test("enqueue says so when there is no Redis", async () => {
  const mail = job("mail", vi.fn());
  await run({
    jobs: [mail],
    work: false,
    driver: bullmq(`redis://127.0.0.1:${await freePort()}`, { timeout: "50ms" }),
  });
  await expect(mail.enqueue()).rejects.toThrow("no connection within 50 ms");
});

test.each(["bullmq", "ioredis"])("without %s, a start and an enqueue say how to install it", async (name) => {
  const script = fileURLToPath(new URL("../../test/without-package.ts", import.meta.url));
  const { stdout } = await promisify(execFile)(process.execPath, ["--conditions=iolite-source", script, name]);
  const missing = expect.stringMatching(/^IOLITE_JOBS_DRIVER_MISSING.*npm install bullmq ioredis$/);
  expect(stdout.trim().split("\n")).toEqual([missing, missing]);
});

test("refuses bad options", () => {
  expect(() => bullmq(undefined)).toThrow("IOLITE_JOB_INVALID");
  expect(() => bullmq("redis://jobs", { recoverAfter: 0 })).toThrow("IOLITE_JOB_INVALID");
  expect(() => bullmq("redis://jobs", { queue: "a" })).toThrow("IOLITE_OPTION_UNKNOWN");
});
