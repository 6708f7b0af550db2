import { AsyncLocalStorage } from "node:async_hooks";
import { dependency } from "@iolite/di";
import { expect, test, vi } from "vitest";
import * as z from "zod";
import { describeDrivers, latch, run, until } from "../test/support.ts";
import { job, PermanentFailure, schedule } from "./index.ts";

const settled = (each) => until(async () => expect(await each.pending()).toBe(0));

describeDrivers("a job", (create) => {
  test("gets its payload through the schema once, with its types, as it was when enqueued", async () => {
    const payload = z.object({
      at: z.date(),
      big: z.bigint(),
      file: z.any(),
      size: z.string().transform((s) => s.length),
    });
    const handler = vi.fn();
    const note = job("mail:note", { payload }, handler);
    await run({ jobs: [note], driver: create() });
    const sent = { at: new Date(5), big: 1n, file: Buffer.from("hi"), size: "four" };
    const enqueued = note.enqueue(sent);
    sent.size = "changed";
    const { id } = await enqueued;
    await settled(note);
    expect(handler.mock.calls).toStrictEqual([
      [{ payload: { ...sent, size: 4 } }, { id, attempt: 1, scheduledAt: undefined, signal: expect.any(AbortSignal) }],
    ]);
  });

  test("is retried with fresh dependencies, which commit only on success", async () => {
    const events = [];
    const tx = dependency(
      "tx",
      { commit: () => events.push("commit"), dispose: (_, error) => events.push(`dispose ${error?.message}`) },
      () => events.push("begin"),
    );
    const flaky = job("flaky", { inputs: { tx }, backoff: "10ms" }, (_, { attempt }) => {
      if (attempt < 2) throw new Error("early");
    });
    const { logger } = await run({ jobs: [flaky], driver: create() });
    await flaky.enqueue();
    await settled(flaky);
    expect(events).toEqual(["begin", "dispose early", "begin", "commit", "dispose undefined"]);
    expect([await flaky.failed(), logger.error.mock.calls]).toEqual([[], []]);
  });

  test("that keeps failing waits longer each time, is kept, and can be retried with all its attempts", async () => {
    const times = [];
    const doomed = job("doomed", { payload: z.number(), retries: 2, backoff: "30ms" }, () => {
      times.push(Date.now());
      throw new Error("No luck.");
    });
    const { logger } = await run({ jobs: [doomed], driver: create() });
    const { id } = await doomed.enqueue(7);
    await settled(doomed);
    expect(await doomed.failed()).toEqual([
      { id, payload: 7, error: "No luck.", attempts: 3, failedAt: expect.any(Date) },
    ]);
    expect([times[1] - times[0] >= 30, times[2] - times[1] >= 60]).toEqual([true, true]);
    expect(logger.error).toHaveBeenCalledOnce();
    await doomed.retryFailed();
    await settled(doomed);
    expect([times.length, (await doomed.failed()).length]).toEqual([6, 1]);
  });

  test("does not run in the async context of whoever enqueued it", async () => {
    const transaction = new AsyncLocalStorage();
    const handler = vi.fn(() => transaction.getStore() ?? "none");
    const peek = job("peek", handler);
    await run({ jobs: [peek], driver: create() });
    await transaction.run("open", () => peek.enqueue());
    await until(() => expect(handler).toHaveReturnedWith("none"));
  });

  test("is not retried after a PermanentFailure", async () => {
    const gone = job("gone", () => Promise.reject(new PermanentFailure("No such user.")));
    await run({ jobs: [gone], driver: create() });
    await gone.enqueue();
    await settled(gone);
    expect(await gone.failed()).toMatchObject([{ error: "No such user.", attempts: 1 }]);
  });

  test("that takes too long is aborted, and commits nothing", async () => {
    const commit = vi.fn();
    const handler = vi.fn(() => new Promise(() => {}));
    const inputs = { tx: dependency("tx", { commit }, () => 1) };
    const stuck = job("stuck", { inputs, timeout: "20ms", retries: 0 }, handler);
    await run({ jobs: [stuck], driver: create() });
    await stuck.enqueue();
    await settled(stuck);
    expect((await stuck.failed())[0].error).toContain("IOLITE_JOB_TIMEOUT");
    expect([handler.mock.calls[0][1].signal.aborted, commit.mock.calls]).toEqual([true, []]);
  });

  test("waits for its delay or its time, however far off", async () => {
    const ran = new Map();
    const later = job("later", { payload: z.string() }, ({ payload }) => ran.set(payload, Date.now()));
    await run({ jobs: [later], driver: create() });
    const start = Date.now();
    await later.enqueue("far", { delay: "10w" });
    await later.enqueue("delay", { delay: "100ms" });
    await later.enqueue("at", { at: new Date(start + 100) });
    await later.enqueue("past", { at: new Date(0) });
    await until(async () => expect(await later.pending()).toBe(1));
    expect([...ran.keys()].sort()).toEqual(["at", "delay", "past"]);
    expect(Math.min(ran.get("at"), ran.get("delay"))).toBeGreaterThanOrEqual(start + 100);
  });

  test("with a key is not added twice until it has run", async () => {
    const hold = latch();
    const handler = vi.fn(() => hold);
    const once = job("once", handler);
    await run({ jobs: [once], driver: create() });
    const add = () => once.enqueue(undefined, { key: "invoice:7" });
    const [first, second] = await Promise.all([add(), add()]);
    expect(second).toEqual(first);
    hold.release();
    await settled(once);
    expect(await add()).not.toEqual(first);
    await settled(once);
    expect(handler).toHaveBeenCalledTimes(2);
  });

  test("runs no more at a time than its concurrency", async () => {
    let [active, most] = [0, 0];
    const both = latch();
    const narrow = job("narrow", { concurrency: 2 }, async () => {
      most = Math.max(most, ++active);
      if (active === 2) both.release();
      await both.then(() => new Promise((resolve) => setTimeout(resolve, 5)));
      active--;
    });
    await run({ jobs: [narrow], driver: create() });
    await Promise.all(Array.from({ length: 8 }, () => narrow.enqueue()));
    await settled(narrow);
    expect(most).toBe(2);
  });

  test("under way is finished by a stop", async () => {
    const events = [];
    const slow = job("slow", async () => {
      events.push("began");
      await new Promise((resolve) => setTimeout(resolve, 100));
      events.push("ended");
    });
    const { stop } = await run({ jobs: [slow], driver: create() });
    await slow.enqueue();
    await until(() => expect(events).toContain("began"));
    await stop();
    expect(events).toEqual(["began", "ended"]);
  });

  test("runs on its schedules, each with its own payload", async () => {
    const seen = [];
    const tick = job("tick", { payload: z.string() }, ({ payload }) => seen.push(payload));
    const schedules = [
      schedule(tick, { every: "50ms", payload: "a" }),
      schedule(tick, { every: "50ms", payload: "b", name: "second" }),
      schedule(tick, { at: new Date(0), payload: "past" }),
    ];
    await run({ schedules, driver: create() });
    await until(() => expect(seen.toSorted().join("")).toMatch(/^a{3,}b{3,}$/));
  });
});

test("a bad payload or option is refused by enqueue", async () => {
  const mail = job("mail", { payload: z.object({ to: z.string(), extra: z.any().optional() }) }, vi.fn());
  const bare = job("bare", vi.fn());
  await run({ jobs: [mail, bare] });
  await expect(mail.enqueue({ to: 1 })).rejects.toThrow(/IOLITE_JOB_PAYLOAD_INVALID.*payload\.to/);
  await expect(mail.enqueue({ to: "a", extra: () => {} })).rejects.toThrow(
    /IOLITE_JOB_PAYLOAD_INVALID.*payload\.extra/,
  );
  await expect(bare.enqueue({ delay: 5 })).rejects.toThrow("takes none");
  for (const options of [{ dely: 1 }, { delay: -1 }, { delay: 1, at: new Date() }, { at: "soon" }, { key: 7 }]) {
    await expect(bare.enqueue(undefined, options)).rejects.toThrow("IOLITE_");
  }
  expect([await mail.pending(), await bare.pending()]).toEqual([0, 0]);
});

test.each([
  [["", () => {}], "IOLITE_JOB_INVALID"],
  [["a", {}], "IOLITE_JOB_INVALID"],
  [["a", { retry: 1 }, () => {}], "IOLITE_OPTION_UNKNOWN"],
  [["a", { retries: -1 }, () => {}], "IOLITE_JOB_INVALID"],
  [["a", { driver: "redis://" }, () => {}], "IOLITE_JOB_INVALID"],
  [["a", { inputs: { payload: dependency("x", () => 1) } }, () => {}], "IOLITE_JOB_INVALID"],
  [["a", { payload: {} }, () => {}], "IOLITE_SCHEMA"],
])("job(%j) is refused", (args, code) => {
  expect(() => job(...args)).toThrow(code);
});

test("a payload that is a view of some bytes takes no other bytes with it", async () => {
  const handler = vi.fn();
  const scan = job("scan", { payload: z.any() }, handler);
  const { stop } = await run({ jobs: [scan] });
  await scan.enqueue(new Uint8Array([1, 2, 3, 4]).subarray(1, 3));
  await stop();
  expect([...new Uint8Array(handler.mock.calls[0][0].payload.buffer)]).toEqual([2, 3]);
});
