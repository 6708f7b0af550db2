import { setTimeout as sleep } from "node:timers/promises";
import { expect, test, vi } from "vitest";
import { recordingLogger } from "../../test/transports.ts";
import { createApp, get, include } from "../index.ts";

function traced(name, events, options = {}) {
  return createApp({
    async *lifespan(app) {
      events.push(`enter ${name}`);
      app.onDispose(() => events.push(`dispose ${name}`));
      yield;
      events.push(`leave ${name}`);
    },
    onStartup: () => events.push(`start ${name}`),
    onShutdown: [() => events.push(`stop ${name}`)],
    ...options,
  });
}

test("a parent starts before its child and stops after it, once however often it is asked", async () => {
  const events = [];
  const app = traced("parent", events, { routes: [include("/c", { app: traced("child", events) })] });
  await Promise.all([app.start(), app.start(), app.fetch("/")]);
  await Promise.all([app.stop(), app.stop()]);
  expect(events.join(", ")).toBe(
    "enter parent, start parent, enter child, start child, " +
      "stop child, dispose child, leave child, stop parent, dispose parent, leave parent",
  );
});

test("a plugin's work begins after every app's start-up hooks, and ends before any shutdown hook", async () => {
  const events = [];
  const worker = (name, begin = () => events.push(`work ${name}`)) => ({
    name,
    setup({ afterStartup, beforeShutdown }) {
      afterStartup(begin);
      beforeShutdown(() => events.push(`rest ${name}`));
    },
  });
  const tree = (begin) => {
    const child = traced("child", events, { plugins: [worker("child", begin)], lifespan: [] });
    const routes = [include("/c", { app: child })];
    return traced("parent", events, { routes, plugins: [worker("parent")], lifespan: [] });
  };
  const app = tree();
  await app.check();
  await app.start();
  await app.stop();
  expect(events.splice(0).join(", ")).toBe(
    "start parent, start child, work parent, work child, rest child, rest parent, stop child, stop parent",
  );
  await expect(tree(() => Promise.reject(new Error("no queue"))).start()).rejects.toThrow("no queue");
  expect(events.slice(2).join(", ")).toBe("work parent, rest parent, stop child, stop parent");
});

test("a failed start unwinds what had started, and can be tried again", async () => {
  const events = [];
  const onStartup = vi.fn().mockRejectedValueOnce(new Error("no database"));
  const app = traced("parent", events, { routes: [include("/c", { app: traced("child", events, { onStartup }) })] });
  await expect(app.start()).rejects.toThrow("no database");
  expect(events.slice(3).join(", ")).toBe("dispose child, leave child, stop parent, dispose parent, leave parent");
  expect((await app.fetch("/")).status).toBe(404);
  await app.stop();
});

test("a shutdown hook that throws stops no other step, and rejects the stop", async () => {
  const events = [];
  const app = traced("app", events, {
    onShutdown: [() => Promise.reject(new Error("stuck")), () => events.push("next")],
  });
  await app.start();
  await expect(app.stop()).rejects.toThrow("stuck");
  expect(events.slice(2)).toEqual(["next", "dispose app", "leave app"]);
});

test("a lifespan that does not yield stops the start", async () => {
  await expect(createApp({ lifespan: async () => {} }).start()).rejects.toThrow("IOLITE_LIFESPAN_INVALID");
});

test("stop waits for background tasks and refuses new requests, but only until its deadline", async () => {
  const events = [];
  const logger = recordingLogger();
  const routes = [
    get("/short", { background: async () => events.push(await sleep(30, "task")) }, () => ""),
    get("/endless", { background: () => new Promise(() => {}) }, () => ""),
  ];
  const app = createApp({ routes, logger, onShutdown: () => events.push("stop") });
  await app.fetch("/short");
  const stopping = app.stop();
  expect((await app.fetch("/short")).status).toBe(503);
  await stopping;
  await app.fetch("/endless");
  await app.stop({ timeout: "10ms" });
  expect(events).toEqual(["task", "stop", "stop"]);
  expect(logger.lines).toMatchObject([{ level: "warn", requests: 1 }]);
});

test("defaults fill in only what the call left out, and a child has its own settings", async () => {
  const show = get("/", (_, { app }) => [app.debug, app.settings]);
  const child = createApp({ routes: [show], settings: { own: 1 } });
  const defaults = async () => ({ debug: true, settings: { from: "defaults" } });
  const app = createApp({ routes: [show, include("/c", { app: child })], debug: false, settings: undefined, defaults });
  expect(await (await app.fetch("/")).json()).toEqual([false, { from: "defaults" }]);
  expect(await (await app.fetch("/c")).json()).toEqual([false, { own: 1 }]);
  await expect(child.start()).rejects.toThrow("IOLITE_APP_RUNNING");

  const twin = app.copy();
  await twin.start();
  await app.stop();
  expect((await twin.fetch("/c")).status).toBe(200);
  await twin.stop();
});
