import { setTimeout as sleep } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { gzipSync } from "node:zlib";
import { abort, createApp, get, host, include, post, redirect, route, sse, websocket } from "@iolite/core";
import { dependency, provide } from "@iolite/di";
import { query, upload } from "@iolite/params";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { ConnectionRefused, testClient } from "./index.ts";

const greeting = dependency("greeting", () => "real");
const refuse = (_request, _next) => abort(403, { reason: "closed" });

function makeApp(log = []) {
  async function* feed(signal) {
    try {
      yield { event: "tick", id: 1, data: { n: 1 } };
      yield "two\nlines";
      if (!signal.aborted) await new Promise((resolve) => signal.addEventListener("abort", resolve));
    } finally {
      log.push("feed closed");
    }
  }
  const child = createApp({ routes: [get("/", { inputs: { greeting } }, (inputs) => inputs.greeting)] });
  return createApp({
    onStartup: () => log.push("start"),
    onShutdown: () => log.push("stop"),
    routes: [
      host("{tenant}.example.com", { routes: [get("/tenant", (_, request) => request.params.tenant)] }),
      include("/child", { app: child }),
      get("/greeting", { inputs: { greeting } }, (inputs) => inputs.greeting),
      route(["GET", "POST"], "/echo", async (_, request) => ({
        method: request.method,
        url: request.url.href,
        client: request.client.host,
        token: request.headers.get("x-token"),
        cookies: Object.fromEntries(request.cookies),
        text: await request.text(),
      })),
      post("/login/{status:int}", ({ status }, { response }) => {
        response.setCookie("session", "a b");
        response.setCookie("narrow", "1", { path: "/elsewhere" });
        return redirect("/echo", { status });
      }),
      post("/logout", (_, { response }) => response.deleteCookie("session")),
      get("/away", () => redirect("http://127.0.0.1:1/")),
      get("/loop", () => redirect("/loop")),
      get(
        "/zipped",
        () => new Response(gzipSync("hi"), { headers: { "content-encoding": "gzip", "content-type": "text/plain" } }),
      ),
      post("/upload", { inputs: { file: upload() } }, ({ file }) => file.text()),
      post("/later", (_, request) => request.background(() => sleep(30).then(() => log.push("task")))),
      get("/never", (_, { signal }) => new Promise((resolve) => signal.addEventListener("abort", () => resolve("")))),
      get("/feed", () => sse(feed)),
      get("/short", () => sse(ReadableStream.from(["a", "b"]))),
      websocket("/closed", { middleware: [refuse] }, () => {}),
      websocket(
        "/rooms/{room}",
        { inputs: { greeting, n: query(v.optional(v.number())) }, protocols: ["chat"] },
        async (inputs, socket) => {
          await socket.send({ ...inputs, session: socket.request.cookies.get("session") });
          for await (const message of socket) {
            if (message === "bye") socket.close(4000, "Goodbye");
            else await socket.send(message);
          }
        },
      ),
    ],
  });
}

describe.each(["process", "socket"])("through the %s transport", (transport) => {
  const open = (options = {}, log = []) => testClient(makeApp(log), { transport, ...options });

  test("the lifespan runs once, and a closed client does not start the app again", async () => {
    const log = [];
    const client = await open({}, log);
    expect(log).toEqual(["start"]);
    await Promise.all([client.close(), client[Symbol.asyncDispose]()]);
    await expect(client.get("/echo")).rejects.toMatchObject({ code: "IOLITE_TEST_CLIENT_CLOSED" });
    await expect(client.websocket("/rooms/a")).rejects.toMatchObject({ code: "IOLITE_TEST_CLIENT_CLOSED" });
    expect(log).toEqual(["start", "stop"]);
  });

  test("overrides reach child apps too", async () => {
    await using client = await open({ dependencies: [provide(greeting, () => "fake")] });
    expect((await client.get("/greeting")).data).toBe("fake");
    expect((await client.untyped.get("/child")).data).toBe("fake");
  });

  test("cookies are kept across a redirect, by path, until they are deleted", async () => {
    await using client = await open();
    const { data, response } = await client.post("/login/303", { body: "x" });
    expect(data).toMatchObject({ method: "GET", text: "", client: "127.0.0.1" });
    expect(data.cookies).toEqual({ session: "a b" });
    expect(response).toMatchObject({ redirected: true, url: `${client.url}/echo` });
    expect(client.cookies.get("session")).toBe("a b");
    expect((await client.get("/echo", { cookies: { session: "own" } })).data.cookies).toEqual({ session: "own" });
    await client.post("/logout");
    expect((await client.get("/echo")).data.cookies).toEqual({});
  });

  test("a test can change the cookies", async () => {
    await using client = await open();
    client.cookies.set("a", "1;é");
    client.cookies.set("b", "2");
    client.cookies.delete("b");
    expect((await client.get("/echo")).data.cookies).toEqual({ a: "1;é" });
    client.cookies.clear();
    expect(client.cookies.get("a")).toBeUndefined();
  });

  test("redirects are followed as fetch would, but never to another origin", async () => {
    await using client = await open();
    expect((await client.post("/login/307", { body: 1 })).data).toMatchObject({ method: "POST", text: "1" });
    expect((await client.post("/login/302", { init: { redirect: "manual" } })).status).toBe(302);
    expect((await client.get("/away")).status).toBe(302);
    await expect(client.get("/loop")).rejects.toThrow("more than 20 times");
    await expect(client.post("/login/302", { init: { redirect: "error" } })).rejects.toThrow("IOLITE_TEST_REDIRECTED");
  });

  test("the host comes from baseUrl or a header", async () => {
    await using client = await open({ baseUrl: "http://north.example.com" });
    expect((await client.get("/tenant")).data).toBe("north");
    expect((await client.get("/tenant", { headers: { host: "south.example.com" } })).data).toBe("south");
  });

  test("fetch takes a path, with the client's headers and cookies", async () => {
    await using client = await open({ headers: { "x-token": "t" } });
    client.cookies.set("a", "1");
    const response = await client.fetch("/echo", { method: "POST", body: "{broken" });
    expect(await response.json()).toMatchObject({ token: "t", cookies: { a: "1" }, text: "{broken" });
  });

  test("uploads, HEAD and compressed responses work", async () => {
    await using client = await open();
    expect((await client.post("/upload", { files: { file: new Blob(["scan"]) } })).data).toBe("scan");
    expect(await client.head("/greeting")).toMatchObject({ status: 200, data: undefined });
    expect((await client.get("/zipped")).data).toBe("hi");
  });

  test("idle and close wait for background tasks", async () => {
    const log = [];
    const client = await open({}, log);
    await client.post("/later");
    await client.idle();
    expect(log).toEqual(["start", "task"]);
    await client.post("/later");
    await client.close();
    expect(log).toEqual(["start", "task", "task", "stop"]);
  });

  test("an abort rejects the call and reaches the handler", async () => {
    await using client = await open();
    await expect(client.get("/never", { signal: AbortSignal.timeout(50) })).rejects.toMatchObject({
      name: "TimeoutError",
    });
    await client.idle();
  });

  test("an abort still ends a stream after a garbage collection", async () => {
    await using client = await open();
    const controller = new AbortController();
    const { signal } = controller;
    const responses = [await client.send("GET", "/feed", { signal }), await client.fetch("/feed", { signal })];
    const reads = Promise.allSettled(responses.map((response) => response.text()));
    setFlagsFromString("--expose-gc");
    await sleep(10);
    runInNewContext("gc")();
    controller.abort();
    expect(await reads).toMatchObject([{ status: "rejected" }, { status: "rejected" }]);
  });

  test("events arrive one by one, and leaving ends their source", async () => {
    const log = [];
    await using client = await open({}, log);
    const events = await client.sse("/feed");
    expect(await events.receive()).toEqual({ event: "tick", id: "1", data: '{"n":1}' });
    expect((await events.receive()).data).toBe("two\nlines");
    await events.close();
    await client.idle();
    expect(log).toContain("feed closed");
    expect(await Array.fromAsync(await client.sse("/short"), ({ data }) => data)).toEqual(["a", "b"]);
    await expect(client.sse("/nowhere")).rejects.toMatchObject({ status: 404, data: "Not Found" });
  });

  test("a WebSocket has the client's cookies and overrides", async () => {
    await using client = await open({ dependencies: [provide(greeting, () => "fake")] });
    client.cookies.set("session", "s");
    await using socket = await client.websocket("/rooms/{room}", {
      params: { room: "a" },
      query: { n: 1 },
      protocols: ["chat"],
    });
    expect(socket.protocol).toBe("chat");
    expect(await socket.receiveJson()).toEqual({ room: "a", n: 1, greeting: "fake", session: "s" });
    for (const message of ["", new Uint8Array([1]), { a: new Set([1n]) }]) await socket.send(message);
    expect([await socket.receive(), await socket.receive()]).toEqual(["", new Uint8Array([1])]);
    await socket.send("bye");
    expect(await socket.closed).toEqual({ code: 4000, reason: "Goodbye" });
    expect(await Array.fromAsync(socket)).toEqual(['{"a":["1"]}']);
    await expect(socket.send("late")).rejects.toThrow();
  });

  test("a refused WebSocket tells the response", async () => {
    await using client = await open();
    const error = await client.websocket("/closed").catch((refusal) => refusal);
    expect(error).toBeInstanceOf(ConnectionRefused);
    expect(error).toMatchObject({ status: 403, data: { reason: "closed" } });
  });

  test("close leaves the sockets and streams that a test left open", async () => {
    const log = [];
    const client = await open({}, log);
    const socket = await client.websocket("/rooms/a");
    expect(await (await client.sse("/feed")).receiveJson()).toEqual({ n: 1 });
    await client.close();
    await socket.closed;
    expect(log).toEqual(["start", "feed closed", "stop"]);
  });
});

test("clients of one app, even made at once, each have their own run", async () => {
  const app = makeApp();
  const words = ["one", "two"];
  const clients = await Promise.all(
    words.map((word) => testClient(app, { dependencies: [provide(greeting, () => word)] })),
  );
  const late = await testClient(app);
  const answers = await Promise.all([...clients, late].map(async (client) => (await client.get("/child")).data));
  expect(answers).toEqual([...words, "real"]);
  await late.close();
  expect(app.isRunning).toBe(true);
  for (const client of clients) await client.close();
  expect(app.isRunning).toBe(false);
});

test("in process, a test chooses the scheme and the caller's address", async () => {
  await using client = await testClient(makeApp(), { baseUrl: "https://example.com", client: { host: "192.0.2.1" } });
  expect((await client.get("/echo")).data).toMatchObject({ url: "https://example.com/echo", client: "192.0.2.1" });
});

test("a start that fails rejects", async () => {
  const app = createApp({ routes: [get("/", { inputs: { size: dependency("size") } }, () => "")] });
  await expect(testClient(app)).rejects.toMatchObject({ code: "IOLITE_DEPENDENCY_MISSING" });
});

test.each([
  [{ overrides: [] }, "IOLITE_OPTION_UNKNOWN"],
  [{ transport: "tcp" }, "IOLITE_TEST_OPTION_INVALID"],
  [{ baseUrl: "/api" }, "IOLITE_TEST_OPTION_INVALID"],
  [{ transport: "socket", baseUrl: "https://example.com" }, "IOLITE_TEST_OPTION_INVALID"],
])("%j is refused before the app starts", async (options, code) => {
  const log = [];
  await expect(testClient(makeApp(log), options)).rejects.toMatchObject({ code });
  expect(log).toEqual([]);
});
