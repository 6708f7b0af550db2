import { setTimeout as sleep } from "node:timers/promises";
import { expect, test, vi } from "vitest";
import { eachTransport, recordingLogger } from "../../test/transports.ts";
import { abort, createApp, get, include, json, onError, stream, text, ValidationError } from "../index.ts";

// These toys know nothing of core but its contracts, as a package of someone else's would.
function toys() {
  const events = [];
  const input = (name, phase, children = {}, read = () => name) => ({
    name,
    phase,
    children: () => children,
    plan: () => (scope, values) => {
      events.push(name);
      return read(scope, values);
    },
  });
  const resource = (name, commit = () => {}) =>
    input(name, "dependency", {}, (scope) => {
      scope.onCommit(() => events.push(`commit ${name}`) && commit());
      scope.onDispose((error) => events.push(`dispose ${name}${error ? ` ${error.status ?? error.message}` : ""}`));
    });
  const permission = (name, inputs = {}, verdict = true) => ({
    name,
    plan(site) {
      const read = site.prepare(inputs);
      return async (request) => (await read(request)) && events.push(name) && verdict;
    },
  });
  const around =
    (name) =>
    async (...args) => {
      events.push(name);
      const response = await args.at(-1)();
      events.push(`/${name}`);
      return response;
    };
  return { events, input, resource, permission, around };
}

eachTransport((open) => {
  const run = async (options, handler, level = {}) => {
    const app = createApp({ logger: recordingLogger(), ...level, routes: [get("/", options, handler)] });
    const response = await (await open(app))("/");
    const body = await response.text();
    await app.idle();
    return { status: response.status, headers: response.headers, body, logged: app.logger.lines };
  };

  test("a middleware's own permission is checked after those of every level", async () => {
    const { events, input, permission, around } = toys();
    const middleware = [Object.assign(around("outer"), { permission: permission("last", {}, false) })];
    const options = { permissions: [permission("route")], inputs: { body: input("body", "parameter") } };
    const { status } = await run(options, () => "ok", { middleware, permissions: [permission("app")] });
    expect([status, events]).toEqual([403, ["outer", "app", "route", "last", "/outer"]]);
  });

  test("a request goes the documented way", async () => {
    const { events, input, resource, permission, around } = toys();
    const user = input("user", "dependency", { token: input("token", "security") }, async () => "ada");
    const order = input("order", "dependency", { body: input("body", "parameter"), user });
    const options = {
      inputs: { tx: resource("tx"), order, limit: input("limit", "parameter"), mail: resource("mail") },
      middleware: [around("inner")],
      permissions: [permission("owner")],
      interceptors: [around("interceptor")],
      background: () => events.push("task"),
    };
    await run(options, () => events.push("handler"), {
      middleware: [around("outer")],
      permissions: [permission("member")],
    });
    expect(events.join(", ")).toBe(
      "outer, inner, member, owner, token, user, body, order, limit, tx, mail, interceptor, handler, /interceptor, " +
        "commit mail, commit tx, /inner, /outer, task, dispose mail, dispose tx",
    );
  });

  test("an input is read once for a permission and the handler, even if its value is undefined", async () => {
    const { events, input, permission } = toys();
    const none = input("none", "dependency", {}, () => undefined);
    const { body } = await run({ inputs: { a: none, b: none }, permissions: [permission("p", { none })] }, Object.keys);
    expect([events, body]).toEqual([["none", "p"], '["a","b"]']);
  });

  test.each([
    [false, 403, null],
    ["yes", 403, null],
    [{ status: 401 }, 401, "Bearer"],
  ])("a verdict of %j refuses before any parameter is read", async (verdict, status, challenge) => {
    const { events, input, permission } = toys();
    const result = await run(
      { inputs: { a: input("a", "parameter") }, permissions: [permission("p", {}, verdict)] },
      () => "",
    );
    expect([result.status, result.headers.get("www-authenticate"), events]).toEqual([status, challenge, ["p"]]);
  });

  test("the faults of all parameters, nested ones too, are one 422, and no dependency is made", async () => {
    const { events, input } = toys();
    const faulty = (name) =>
      input(name, "parameter", {}, () => Promise.reject(new ValidationError([{ loc: [name], type: "t", msg: "m" }])));
    const { body } = await run(
      { inputs: { a: faulty("a"), dep: input("dep", "dependency", { b: faulty("b") }), c: faulty("a") } },
      () => "",
    );
    expect(JSON.parse(body)).toEqual({
      detail: "Validation failed for GET /.",
      errors: ["a", "b"].map((name) => ({ loc: [name], type: "t", msg: "m" })),
    });
    expect(events).not.toContain("dep");
  });

  test.each([
    ["abort(409)", () => abort(409), 409, ["tx", "dispose tx 409"]],
    ["a returned 409", () => json(1, { status: 409 }), 409, ["tx", "dispose tx 409"]],
    ["an error handled as a success", () => abort(410), 200, ["tx", "dispose tx 410"]],
    ["abort(204)", () => abort(204), 204, ["tx", "commit tx", "task", "dispose tx"]],
  ])("after %s, commit and tasks follow the outcome", async (_, handler, status, expected) => {
    const { events, resource } = toys();
    const options = { inputs: { tx: resource("tx") }, background: () => events.push("task") };
    const result = await run(options, handler, { errors: [onError(410, () => text("", { status: 200 }))] });
    expect([result.status, events]).toEqual([status, expected]);
  });

  test("a failed commit is the answer", async () => {
    const { events, resource } = toys();
    const { status } = await run(
      { inputs: { tx: resource("tx", () => Promise.reject(new Error("lost"))) } },
      () => "saved",
    );
    expect([status, events]).toEqual([500, ["tx", "commit tx", "dispose tx lost"]]);
  });

  test("clean-up comes after a stream's last byte", async () => {
    const { events, resource } = toys();
    async function* chunks() {
      yield await sleep(20, "a");
      events.push("last byte");
    }
    await run({ inputs: { tx: resource("tx") } }, () => stream(chunks));
    expect(events).toEqual(["tx", "commit tx", "last byte", "dispose tx"]);
  });

  test("a handler that middleware gave up on is aborted, commits nothing, and keeps its inputs until it ends", async () => {
    const { events, resource } = toys();
    const impatient = (_, next) => next() && text("late", { status: 504 });
    const handler = async (_, { signal }) => {
      await new Promise((resolve) => signal.addEventListener("abort", resolve));
      events.push(await sleep(20, "handler ends"));
    };
    await run({ inputs: { tx: resource("tx") }, middleware: [impatient] }, handler);
    expect(events).toEqual(["tx", "handler ends", "dispose tx 504"]);
  });

  test("tasks run in order after the response, and a failure is logged and stops no other", async () => {
    const done = [];
    const gate = Promise.withResolvers();
    const logger = recordingLogger();
    const handler = (_, request) => {
      request.background(() => Promise.reject(new Error("mail is down")));
      request.background(async (a, b) => done.push(await sleep(5, a + b)), "request", " task");
      return json(1, { background: [() => done.push("response task")] });
    };
    const background = [() => gate.promise, ({ id }) => done.push(`route task ${id}`)];
    const app = createApp({ logger, routes: [get("/{id}", { background }, handler)] });
    expect(await (await (await open(app))("/7")).text()).toBe("1");
    gate.resolve();
    await app.idle();
    expect(done).toEqual(["route task 7", "request task", "response task"]);
    expect(logger.lines).toMatchObject([{ message: "Background task failed", err: { message: "mail is down" } }]);
  });

  test("a task on an error response runs", async () => {
    const background = vi.fn();
    await run({}, () => json(1, { status: 400, background }));
    expect(background).toHaveBeenCalledOnce();
  });

  test("the nearest binding is first, and a child app has only its own while the parent's layers apply", async () => {
    const size = { phase: "dependency", plan: (site) => () => site.bindings.map(({ value }) => value) };
    const bind = (value) => [{ target: size, value }];
    const leaf = get("/", { inputs: { size }, dependencies: bind("route") }, ({ size }) => size);
    const seen = [];
    const spy = {
      name: "spy",
      plan(site) {
        const read = site.prepare({ size });
        return (request) => seen.push(read(request).size) > 0;
      },
    };
    const child = createApp({ routes: [leaf], dependencies: bind("child") });
    const routes = [leaf, include("/child", { app: child })];
    const fetch = await open(createApp({ routes, dependencies: bind("app"), permissions: [spy] }));
    expect(await (await fetch("/")).json()).toEqual(["route", "app"]);
    expect(await (await fetch("/child")).json()).toEqual(["route", "child"]);
    expect(seen).toEqual([["route", "app"], ["app"]]);
  });

  test("a plugin sees the planned routes, and adds routes and hooks", async () => {
    const started = vi.fn();
    const plugin = {
      name: "sitemap",
      setup({ routes, addRoute, onStartup }) {
        const map = routes.map((route) => [route.label, route.tags, route.describe().statuses]);
        for (const path of ["/map", "/own"]) addRoute({ methods: ["GET"], path, handler: () => map });
        onStartup(started);
      },
    };
    const rest = get("/{rest:path}", { tags: ["b"], permissions: [toys().permission("p")] }, () => "rest");
    const fetch = await open(createApp({ plugins: [plugin], tags: ["a"], routes: [get("/own", () => "own"), rest] }));
    expect(await (await fetch("/map")).json()).toEqual([
      ["GET /own", ["a"], []],
      ["GET /{rest}", ["a", "b"], [403]],
    ]);
    expect(await (await fetch("/own")).text()).toBe("own");
    expect(started).toHaveBeenCalledOnce();
  });
});

test("a cycle among inputs stops the start and names the chain", async () => {
  const a = { name: "a", phase: "dependency", children: () => ({ b }), plan: () => () => 1 };
  const b = { ...a, name: "b", children: () => ({ a }) };
  await expect(createApp({ routes: [get("/", { inputs: { a } }, () => "")] }).start()).rejects.toThrow("a → b → a");
});

test("a route stays synchronous until something returns a promise", async () => {
  const { input } = toys();
  const middleware = [(_, next) => text(typeof next().then)];
  const permissions = [{ name: "all", plan: () => () => true }];
  const app = createApp({
    middleware,
    permissions,
    routes: [get("/", { inputs: { a: input("a", "parameter") } }, () => ({}))],
  });
  expect(await (await app.fetch("/")).text()).toBe("undefined");
  await app.stop();
});
