import { expect, onTestFinished, test, vi } from "vitest";
import { createApp, get, include, interceptServe, serve } from "../index.ts";

test("check plans lazy includes and plugins, runs no hook, and leaves the app ready to start", async () => {
  const hook = vi.fn();
  const plugin = {
    name: "health",
    setup({ addRoute, onStartup, onShutdown }) {
      addRoute({ methods: ["GET"], path: "/health", handler: () => "ok" });
      onStartup(hook);
      onShutdown(hook);
    },
  };
  const child = createApp({ routes: [get("/", () => "child")], onStartup: hook });
  const app = createApp({
    routes: [include("/lazy", { app: async () => ({ app: child }) })],
    plugins: [plugin],
    onStartup: hook,
    onShutdown: hook,
    *lifespan() {
      yield hook();
    },
  });
  expect(await app.check(({ routes }) => routes.map(({ label }) => label))).toEqual(["GET /health", "GET /lazy"]);
  expect(hook).not.toHaveBeenCalled();
  expect([app.isRunning, child.isRunning]).toEqual([false, false]);
  expect(await (await app.fetch("/lazy")).text()).toBe("child");
  expect(hook).toHaveBeenCalledTimes(4);
  await app.stop();
});

test("check rejects with the mistake that would stop the start", async () => {
  const app = createApp({ routes: [get("/a", { name: "x" }, () => 1), get("/b", { name: "x" }, () => 2)] });
  const { code } = await app.start().catch((error) => error);
  await expect(app.check()).rejects.toMatchObject({ code });
});

test("an interceptor answers serve in its place, or changes its options, until it is removed", async () => {
  const app = createApp({ routes: [get("/", () => "up")] });
  const standIn = { url: "none" };
  const stopHolding = interceptServe(async () => standIn);
  expect(await serve(app)).toBe(standIn);
  expect(app.isRunning).toBe(false);
  stopHolding();

  const stopMoving = interceptServe((served, options, proceed) => proceed(served, { ...options, port: 0 }));
  const server = await serve(app, { port: -1, signals: false });
  onTestFinished(() => server.close());
  expect(await (await fetch(server.url)).text()).toBe("up");
  stopMoving();
  await expect(serve(app, { port: -1 })).rejects.toMatchObject({ code: "IOLITE_LISTEN_FAILED" });
});
