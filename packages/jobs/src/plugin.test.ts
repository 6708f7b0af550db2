import { setTimeout as sleep } from "node:timers/promises";
import { createApp, include, post } from "@iolite/core";
import { currentRequest, dependency, provide } from "@iolite/di";
import { AppSettings, fromSettings, withSettings } from "@iolite/settings";
import { expect, onTestFinished, test, vi } from "vitest";
import * as z from "zod";
import { describeRedis, quietLogger, run, until } from "../test/support.ts";
import { job, jobs, runWorker, schedule } from "./index.ts";

async function started(options) {
  const app = createApp({ logger: quietLogger(), ...options });
  await app.start();
  onTestFinished(() => app.stop());
  return app;
}

test("jobs share the app's dependencies, and drain before those are disposed of", async () => {
  const events = [];
  const name = dependency("name", { scope: "app" });
  const pool = dependency(
    "pool",
    { scope: "app", inputs: { name }, dispose: () => events.push("dispose") },
    ({ name }) => {
      events.push("open");
      return name;
    },
  );
  const second = job("second", { inputs: { pool } }, ({ pool }) => events.push(`second ${pool}`));
  const first = job("first", () => new Promise((resolve) => setTimeout(resolve, 30)).then(() => second.enqueue()));
  const app = await started({
    routes: [post("/", { inputs: { pool } }, () => first.enqueue())],
    dependencies: [provide(name, () => "main")],
    plugins: [jobs({ jobs: [second, first] })],
  });
  expect((await app.fetch(new Request("http://localhost", { method: "POST" }))).status).toBe(201);
  await app.stop();
  expect(events).toEqual(["open", "second main", "dispose"]);
  await expect(first.enqueue()).rejects.toThrow("IOLITE_JOB_NOT_STARTED");

  await app.start();
  await second.enqueue();
  await app.stop();
  expect(events.slice(3)).toEqual(["open", "second main", "dispose"]);
});

test("jobs run only between the app's onStartup and its onShutdown", async () => {
  const events = [];
  const note = job("note", { payload: z.string() }, async ({ payload }) => events.push(await sleep(20, payload)));
  const app = await started({
    plugins: [jobs({ jobs: [note] })],
    async onStartup() {
      await note.enqueue("early");
      events.push(await sleep(60, "connect"));
    },
    async onShutdown() {
      events.push("disconnect");
      await expect(note.enqueue("too late")).rejects.toThrow("IOLITE_JOB_NOT_STARTED");
    },
  });
  await note.enqueue("late");
  await app.stop();
  expect(events).toEqual(["connect", "early", "late", "disconnect"]);
});

test("the default driver says that it is not durable, and what it has lost", async () => {
  const stuck = job("stuck", () => new Promise(() => {}));
  const app = await started({ plugins: [jobs({ jobs: [stuck], shutdownTimeout: "20ms" })] });
  expect(app.logger.warn).toHaveBeenCalledWith({ jobs: ["stuck"] }, expect.stringContaining("not durable"));
  await stuck.enqueue();
  await stuck.enqueue(undefined, { delay: "1h" });
  await app.stop();
  expect(app.logger.error.mock.calls).toEqual([[{ job: "stuck", lost: 2 }, expect.stringContaining("lost")]]);
});

const noop = () => {};
const typed = job("typed", { payload: z.number() }, noop);
const hourly = schedule(typed, { every: "1h", payload: 1 });

test.each([
  ["IOLITE_DEPENDENCY_MISSING", { jobs: [job("a", { inputs: { size: dependency("size") } }, noop)] }],
  ["currentRequest", { jobs: [job("a", { inputs: { currentRequest } }, noop)] }],
  ["IOLITE_JOB_DUPLICATE", { jobs: [job("a", noop), job("a", noop)] }],
  ["IOLITE_JOB_DUPLICATE", { schedules: [hourly, hourly] }],
  ["IOLITE_JOB_PAYLOAD_INVALID", { schedules: [schedule(typed, { every: 1, payload: "1" })] }],
  ["IOLITE_JOB_INVALID", { jobs: [undefined] }],
  ["IOLITE_JOB_INVALID", { schedules: [typed] }],
  ["IOLITE_JOB_INVALID", { work: "false" }],
])("a mistake stops the start, with or without an app: %s", async (code, options) => {
  await expect(started({ plugins: [jobs(options)] })).rejects.toThrow(code);
  await expect(run(options)).rejects.toThrow(code);
});

test("a start that fails later leaves no job attached", async () => {
  const onStartup = () => Promise.reject(new Error("No database."));
  await expect(started({ plugins: [jobs({ schedules: [hourly] })], onStartup })).rejects.toThrow("No database.");
  await expect(typed.enqueue(1)).rejects.toThrow("IOLITE_JOB_NOT_STARTED");
});

test("runWorker needs jobs, says when none is durable, and ends with the app", async () => {
  await expect(runWorker(await started({}))).rejects.toThrow("IOLITE_JOBS_MISSING");
  const app = await started({ plugins: [jobs({ jobs: [typed] })] });
  const working = runWorker(app);
  await app.stop();
  await working;
  expect(app.logger.warn).toHaveBeenLastCalledWith({}, expect.stringContaining("No job has a durable driver"));
});

describeRedis("durable jobs in an app", (create) => {
  test("are only enqueued until runWorker runs them, also those of a child app with no routes", async () => {
    const driver = create();
    class Own extends AppSettings {
      scheduler = driver;
    }
    const handler = vi.fn();
    const [mail, tidy] = [job("mail", handler), job("tidy", { driver }, handler)];
    const grandchild = createApp({ plugins: [jobs({ jobs: [tidy] })] });
    const child = createApp({ routes: [include("/inner", { app: grandchild })] });
    const app = await started({
      routes: [include("/child", { app: child })],
      plugins: [jobs({ jobs: [mail] })],
      ...fromSettings(Own),
    });
    await Promise.all([mail.enqueue(), tidy.enqueue()]);
    await new Promise((resolve) => setTimeout(resolve, 100));
    expect([await mail.pending(), await tidy.pending()]).toEqual([1, 1]);

    const stop = new AbortController();
    const working = runWorker(app, { signal: stop.signal });
    await until(() => expect(handler).toHaveBeenCalledTimes(2));
    stop.abort();
    await working;
    await mail.enqueue();
    expect([await mail.pending(), handler.mock.calls.length, app.logger.error.mock.calls]).toEqual([1, 2, []]);
  });

  test("can be enqueued by an onShutdown hook, for another process to run", async () => {
    const handler = vi.fn();
    const mail = job("mail", { driver: create() }, handler);
    const app = await started({ plugins: [jobs({ jobs: [mail], work: true })], onShutdown: () => mail.enqueue() });
    await app.stop();
    expect([await mail.pending(), handler.mock.calls]).toEqual([1, []]);
  });

  test("run in the app with work: true, after being enqueued with nothing started", async () => {
    const driver = create();
    const handler = vi.fn();
    const mail = job("mail", handler);
    await withSettings({ scheduler: driver }, () => Promise.all([mail.enqueue(), mail.enqueue()]));
    await started({ plugins: [jobs({ jobs: [mail], driver, work: true })] });
    await until(() => expect(handler).toHaveBeenCalledTimes(2));
  });
});
