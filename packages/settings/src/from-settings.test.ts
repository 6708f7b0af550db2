import { fileURLToPath } from "node:url";
import { createApp as createCoreApp, get, include, onError, serve, text } from "@iolite/core";
import { afterEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { Base } from "../test/fixtures/several.ts";
import {
  AppSettings,
  configureSettings,
  fromSettings,
  loadSettings,
  reloadSettings,
  setting,
  settings,
  settingsOf,
  withSettings,
} from "./index.ts";

const MODULE = fileURLToPath(new URL("../test/fixtures/several.ts", import.meta.url));

function createApp(options = {}) {
  const app = createCoreApp({ ...options, ...fromSettings(options.settings) });
  onTestFinished(() => app.stop());
  return app;
}

const read = async (app, path = "/") => (await app.fetch(path)).json();
const show = (name) => get("/", (_, request) => [request.app.settings[name]]);
const typed = get("/", { inputs: { config: settingsOf(Base) } }, ({ config }) => [config.appName, config.workerCount]);
const stamp = (name) => async (_, next) => {
  const response = await next();
  response.headers.append("x-seen", name);
  return response;
};

afterEach(() => {
  vi.unstubAllEnvs();
  reloadSettings();
});

describe("priority", () => {
  class Own extends AppSettings {
    rootPath = "/from-own";
    workerCount = 1;
  }
  const rootPathOf = async (options) => {
    const app = createApp(options);
    await app.start();
    return app.rootPath;
  };

  test("is the argument, the app's settings, the module, then the defaults", async () => {
    expect(await rootPathOf({})).toBe("");
    expect(await rootPathOf({ settings: `${MODULE}#Production` })).toBe("/from-module");
    vi.stubEnv("IOLITE_SETTINGS_MODULE", `${MODULE}#Production`);
    reloadSettings();
    expect(await rootPathOf({})).toBe("/from-module");
    expect(await rootPathOf({ settings: Own })).toBe("/from-own");
    expect(await rootPathOf({ settings: new Own() })).toBe("/from-own");
    expect(await rootPathOf({ settings: Own, rootPath: "/argument" })).toBe("/argument");
  });

  test("holds setting by setting, and leaves an instance unchanged", async () => {
    configureSettings(Base, { debug: true, rootPath: "/process" });
    const instance = loadSettings(Own);
    const app = createApp({ settings: instance });
    await app.start();
    expect(app.debug).toBe(true);
    expect(app.settings).toMatchObject({ debug: true, appName: "base", workerCount: 1, rootPath: "/from-own" });
    expect([instance.debug, instance.appName, settings.workerCount]).toEqual([false, undefined, 4]);
  });

  test("lets an empty list or a default value overrule what is below", async () => {
    configureSettings(AppSettings, { debug: true, middleware: [stamp("process")] });
    class Quiet extends AppSettings {
      debug = false;
    }
    const app = createApp({ settings: Quiet, middleware: [], routes: [show("debug")] });
    expect((await app.fetch("/")).headers.get("x-seen")).toBeNull();
    expect(app.debug).toBe(false);
  });
});

test("layers, hooks and limits come from settings", async () => {
  const log = [];
  const binding = { target: settingsOf(AppSettings) };
  class Full extends AppSettings {
    limits = { bodySize: 5 };
    dependencies = [binding];
    errors = [onError(403, () => text("refused"))];
    permissions = [{ name: "keyed", plan: () => (request) => request.query.has("key") }];
    interceptors = [(_, __, next) => log.push("interceptor") && next()];
    onStartup = () => log.push("start");
    get onShutdown() {
      return [() => log.push("stop")];
    }
    get middleware() {
      return [stamp("settings")];
    }
    lifespan = function* () {
      log.push("enter");
      yield;
      log.push("leave");
    };
  }
  const app = createApp({ settings: Full, routes: [get("/", (_, request) => request.route.limits.bodySize)] });
  const refused = await app.fetch("/");
  expect([await refused.text(), refused.headers.get("x-seen")]).toEqual(["refused", "settings"]);
  expect(await read(app, "/?key")).toBe(5);
  expect(app.bindings).toEqual([binding]);
  await app.stop();
  expect(log).toEqual(["enter", "start", "interceptor", "stop", "leave"]);
});

test("what postInit adds to a default list reaches the app", async () => {
  class Adding extends AppSettings {
    postInit() {
      this.middleware.push(stamp("added"));
    }
  }
  expect((await createApp({ settings: Adding }).fetch("/")).headers.get("x-seen")).toBe("added");
});

test("settings can be read before the start, and are loaded again for the next run", async () => {
  const app = createApp({ settings: Base, routes: [typed] });
  expect(app.settings.workerCount).toBe(4);
  await app.start();
  await app.stop();
  vi.stubEnv("WORKER_COUNT", "9");
  expect(await read(app)).toEqual(["base", 9]);
});

test("wrong settings stop the start", async () => {
  class Needy extends AppSettings {
    neverSetKey = setting("string");
  }
  await expect(createApp({ settings: Needy }).start()).rejects.toThrow("NEVER_SET_KEY");
  await expect(createApp({ settings: { debug: true } }).start()).rejects.toThrow("IOLITE_SETTINGS_TYPE");
  await expect(createApp({ routes: [typed] }).start()).rejects.toMatchObject({
    code: "IOLITE_SETTINGS_MISMATCH",
    route: "GET /",
  });
});

describe("a child app", () => {
  class Child extends Base {
    appName = "child";
  }
  const family = (parent, child) => {
    const app = createApp({ settings: child, routes: [typed] });
    return createApp({ settings: parent, routes: [typed, include("/child", { app })] });
  };

  test("has its own settings", async () => {
    const app = family(Base, Child);
    expect([await read(app), await read(app, "/child")]).toEqual([
      ["base", 4],
      ["child", 4],
    ]);
    expect([settings.appName, settingsOf(Child).current.appName]).toEqual(["base", "child"]);
  });

  test.each([undefined, Child])("does not run the process's middleware and hooks a second time", async (child) => {
    const onStartup = vi.fn();
    configureSettings(Base, { middleware: [stamp("once")], onStartup });
    expect((await family(undefined, child).fetch("/child")).headers.get("x-seen")).toBe("once");
    expect(onStartup).toHaveBeenCalledOnce();
  });
});

test("the forwarder shows the running app's settings, which reach no other app", async () => {
  const app = createApp({ settings: Base });
  await app.start();
  expect([settings.appName, settingsOf(Base).current.workerCount]).toEqual(["base", 4]);
  expect(await read(createApp({ routes: [show("appName")] }))).toEqual([null]);
  await app.stop();
  expect(settings.appName).toBeUndefined();
});

describe("a scope", () => {
  test("reaches the requests made in it, even if the app starts there", async () => {
    const app = createApp({ settings: Base, routes: [typed, include("/plain", { routes: [show("workerCount")] })] });
    const both = async () => [await read(app), await read(app, "/plain")];
    const scoped = (workerCount) => withSettings({ workerCount }, both);
    expect(await Promise.all([scoped(1), scoped(2), both()])).toEqual([1, 2, 4].map((n) => [["base", n], [n]]));
  });

  test("opened by middleware stays with its request, over a socket", async () => {
    const perTenant = (request, next) => withSettings({ appName: request.query.get("tenant") }, next);
    const routes = [include("/tenant", { middleware: [perTenant], routes: [typed] }), typed];
    const server = await serve(createApp({ settings: Base, routes }), { port: 0 });
    onTestFinished(() => server.close());
    const name = async (path) => (await (await fetch(new URL(path, server.url))).json())[0];
    expect(await Promise.all(["a", "b", "c"].map((each) => name(`/tenant?tenant=${each}`)))).toEqual(["a", "b", "c"]);
    expect(await name("/")).toBe("base");
  });
});

test("settingsOf also reads loaded settings that were handed straight to core", async () => {
  expect(await read(createCoreApp({ routes: [typed], settings: loadSettings(Base) }))).toEqual(["base", 4]);
});

test("settingsOf can be read where there is no request and no app", () => {
  configureSettings(Base);
  const input = settingsOf(Base);
  expect([input.standalone, input.plan({ key: "config", chain: [], bindings: [] })().appName]).toEqual([true, "base"]);
});
