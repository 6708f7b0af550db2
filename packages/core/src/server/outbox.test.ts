import { AsyncLocalStorage } from "node:async_hooks";
import * as diagnostics from "node:diagnostics_channel";
import { once } from "node:events";
import { text as readAll } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, onTestFinished, test, vi } from "vitest";
import { dial, eachTransport, listen, recordingLogger } from "../../test/transports.ts";
import { createApp, get, stream, websocket } from "../index.ts";

const ask = (path, method = "GET") => `${method} ${path} HTTP/1.1\r\nHost: a\r\n\r\n`;
const askLast = (path) => `GET ${path} HTTP/1.1\r\nHost: a\r\nConnection: close\r\n\r\n`;
const bodiesIn = (received) => received.split(/HTTP\/1.1 .*?\r\n\r\n/s).slice(1);
const block = (milliseconds) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);

function watch(name, listener) {
  diagnostics.subscribe(`http.server.${name}`, listener);
  onTestFinished(() => diagnostics.unsubscribe(`http.server.${name}`, listener));
}

/** Sends each path on a connection of its own, so that all arrive in one turn of the event loop. */
async function askTogether(port, paths) {
  const sockets = paths.map(() => dial(port));
  await Promise.all(sockets.map((socket) => once(socket, "connect")));
  await sleep(50);
  for (const [index, socket] of sockets.entries()) socket.write(askLast(paths[index]));
  return (await Promise.all(sockets.map((socket) => readAll(socket)))).map((received) => bodiesIn(received)[0]);
}

/** Stops the clock of the outbox, so that a busy machine does not empty it early. */
function holdClock() {
  const clock = vi.spyOn(performance, "now").mockReturnValue(performance.now());
  onTestFinished(() => clock.mockRestore());
}

test("answers of every kind keep their order on one connection", async () => {
  const routes = [
    get("/slow", () => sleep(20, "slow")),
    get("/text", () => "text"),
    get("/bytes", () => Buffer.from("bytes")),
    get("/stream", () => stream(["stream"], { headers: { "content-length": "6" } })),
    get("/none", () => {}),
  ];
  const { port } = await listen(createApp({ routes }));
  const sent = ["/text", "/bytes", "/slow", "/stream", "/none"].map((path) => ask(path)).join("");
  const received = await readAll(dial(port, sent + ask("/text", "HEAD") + askLast("/text")));
  expect(bodiesIn(received)).toEqual(["text", "bytes", "slow", "stream", "", "", "text"]);
});

test("a handler that reuses its buffer sends nobody the bytes of another", async () => {
  holdClock();
  const scratch = Buffer.alloc(3);
  const { port } = await listen(createApp({ routes: [get("/{letter}", ({ letter }) => scratch.fill(letter))] }));
  expect(await askTogether(port, ["/a", "/b", "/c"])).toEqual(["aaa", "bbb", "ccc"]);
  expect(bodiesIn(await readAll(dial(port, ask("/a") + ask("/b") + askLast("/c"))))).toEqual(["aaa", "bbb", "ccc"]);
});

test("bytes that are too many to copy leave before the next handler runs", async () => {
  holdClock();
  const scratch = Buffer.alloc(5000);
  const { port } = await listen(createApp({ routes: [get("/{letter}", ({ letter }) => scratch.fill(letter))] }));
  expect(await askTogether(port, ["/a", "/b"])).toEqual(["a".repeat(5000), "b".repeat(5000)]);
});

test("a response that cannot be written is logged, and costs no other", async () => {
  holdClock();
  const fault = new Error("From a tracing library.");
  watch("request.start", ({ request, response }) => {
    if (request.url === "/bad") vi.spyOn(response, "end").mockThrow(fault);
  });
  const logger = recordingLogger();
  const dispose = vi.fn();
  const app = createApp({
    routes: [get("/{name}", ({ name }, request) => request.onDispose(dispose) ?? name)],
    logger,
  });
  const { port } = await listen(app);
  expect(await askTogether(port, ["/a", "/bad", "/c"])).toEqual(["a", undefined, "c"]);
  await app.idle();
  expect([logger.lines.map(({ err }) => err), dispose.mock.calls.length]).toEqual([[fault], 3]);
});

test.each([
  ["answer at once", () => "done", 2],
  ["then wait", (n) => (n === 0 ? "done" : sleep(1, "done")), 3],
])("a finished answer does not wait behind a row of handlers that block and %s", async (_, finish, most) => {
  const events = [];
  watch("response.finish", () => events.push("an answer left"));
  const blocks = get("/", () => {
    block(5);
    return finish(events.push("a handler ran") - 1);
  });
  const { port } = await listen(createApp({ routes: [blocks] }));
  await askTogether(port, Array(6).fill("/"));
  expect(events.indexOf("an answer left")).toBeLessThanOrEqual(most);
});

test.each([
  ["what is not HTTP", "not HTTP\r\n\r\n"],
  ["a handshake", "GET /socket HTTP/1.1\r\nHost: a\r\nConnection: upgrade\r\nUpgrade: websocket\r\n\r\n"],
])("a finished answer is not lost to %s behind it", async (_, behind) => {
  const { port } = await listen(createApp({ routes: [get("/", () => "done"), websocket("/socket", () => {})] }));
  expect(await readAll(dial(port, ask("/") + behind))).toMatch(/^HTTP\/1.1 200.*done$/s);
});

test("tasks and clean-up follow their own answer, in their own async context", async () => {
  const current = new AsyncLocalStorage();
  const events = { a: [], b: [] };
  watch("response.finish", ({ request }) => events[request.url.slice(1)].push("left"));
  const route = get("/{name}", ({ name }, request) => {
    current.enterWith(name);
    request.background(() => events[name].push(`task in ${current.getStore()}`));
    request.onDispose(() => events[name].push(`dispose in ${current.getStore()}`));
    return name;
  });
  const app = createApp({ routes: [route] });
  await askTogether((await listen(app)).port, ["/a", "/b"]);
  await app.idle();
  expect(events).toEqual({ a: ["left", "task in a", "dispose in a"], b: ["left", "task in b", "dispose in b"] });
});

test("a connection that breaks while its answer waits is cleaned up", async () => {
  const dispose = vi.fn();
  watch("request.start", ({ socket }) => process.nextTick(() => socket.destroy()));
  const logger = recordingLogger();
  const app = createApp({ routes: [get("/", (_, request) => request.onDispose(dispose) ?? "late")], logger });
  expect(await readAll(dial((await listen(app)).port, ask("/")))).toBe("");
  await app.idle();
  expect([dispose.mock.calls.length, logger.lines]).toEqual([1, []]);
});

test("an app that is stopped under its server has written its last answer before its hooks run", async () => {
  const events = [];
  watch("response.finish", () => events.push("left"));
  let stopping: Promise<void> | undefined;
  const last = get("/", () => {
    stopping = app.stop();
    return sleep(10, "last");
  });
  const app = createApp({ routes: [last], onShutdown: () => events.push("hook") });
  await readAll(dial((await listen(app)).port, askLast("/")));
  await stopping;
  expect(events).toEqual(["left", "hook"]);
});

eachTransport((open) => {
  test("under fake timers an app answers, runs its tasks and stops", async () => {
    // Hooks of this kind run in reverse, so the server closes before this one.
    onTestFinished(() => vi.useRealTimers());
    vi.useFakeTimers();
    const task = vi.fn();
    const large = Buffer.alloc(2 ** 20);
    const app = createApp({
      routes: [get("/", { background: task }, () => "done"), get("/large", () => stream([large]))],
    });
    const send = await open(app);
    expect(await (await send("/")).text()).toBe("done");
    expect((await (await send("/large")).arrayBuffer()).byteLength).toBe(large.length);
    await app.idle();
    expect(task).toHaveBeenCalledOnce();
  });
});
