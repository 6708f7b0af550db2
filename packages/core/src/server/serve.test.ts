import { spawn } from "node:child_process";
import { once } from "node:events";
import { connect } from "node:net";
import { createInterface } from "node:readline";
import { text as readAll } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished, test, vi } from "vitest";
import { dial, listen, recordingLogger } from "../../test/transports.ts";
import { createApp, get, post, serve, stream } from "../index.ts";

function runFixture(name) {
  const script = fileURLToPath(new URL(`../../test/fixtures/${name}.ts`, import.meta.url));
  const child = spawn(process.execPath, ["--conditions=iolite-source", script]);
  onTestFinished(() => child.kill("SIGKILL"));
  return child;
}

test("close lets a request finish, closes idle connections and stops the app", async () => {
  const arrived = Promise.withResolvers();
  const onShutdown = vi.fn();
  const slow = get("/", () => arrived.resolve() ?? sleep(50, "done"));
  const server = await listen(createApp({ routes: [slow], onShutdown }), { shutdownTimeout: "1h" });
  await once(dial(server.port), "connect");
  const pending = fetch(server.url);
  await arrived.promise;
  await server.close();
  const response = await pending;
  expect([await response.text(), response.headers.get("connection")]).toEqual(["done", "close"]);
  expect(onShutdown).toHaveBeenCalledOnce();
});

test("close does not cut a large response that is still being read", async () => {
  const body = Buffer.alloc(32 * 2 ** 20);
  const server = await listen(createApp({ routes: [get("/", () => body)] }));
  const response = await fetch(server.url);
  const closing = server.close();
  await sleep(100);
  expect((await response.arrayBuffer()).byteLength).toBe(body.length);
  await closing;
});

test("at the deadline a request is cut off and its signal aborts", async () => {
  const arrived = Promise.withResolvers();
  const endless = get("/", (_, { signal }) => arrived.resolve(signal) ?? sleep(60_000, "", { signal }));
  const logger = recordingLogger();
  const server = await listen(createApp({ routes: [endless], logger }), { shutdownTimeout: "50ms" });
  const pending = fetch(server.url).catch(() => "cut off");
  const signal = await arrived.promise;
  await server.close();
  expect([await pending, signal.aborted, logger.lines]).toEqual(["cut off", true, []]);
});

test("SIGTERM drains requests and tasks, then ends the process with 0", async () => {
  const child = runFixture("slow-server");
  const exit = once(child, "exit");
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
  const pending = fetch((await lines.next()).value);
  await lines.next();
  child.kill("SIGTERM");
  expect(await (await pending).text()).toBe("done");
  expect(await Array.fromAsync(lines)).toEqual(["task done", "stopped"]);
  expect(await exit).toEqual([0, null]);
});

test("after SIGTERM, a shutdown hook that hangs does not keep the process", async () => {
  const child = runFixture("stuck-server");
  await once(child.stdout, "data");
  child.kill("SIGTERM");
  const [exit, errors] = await Promise.all([once(child, "exit"), readAll(child.stderr)]);
  expect([exit, errors]).toEqual([[1, null], "Shutdown did not finish in time\n"]);
});

test("an app that is stopped under its server answers 503", async () => {
  const app = createApp({ routes: [get("/", () => "served")] });
  const { url } = await listen(app);
  await app.stop();
  expect((await fetch(url)).status).toBe(503);
});

test("OPTIONS * is a 400, also to middleware that reads the URL", async () => {
  const { port } = await listen(createApp({ middleware: [(request, next) => request.url && next()] }));
  const socket = dial(port, "OPTIONS * HTTP/1.1", "Host: a:1", "Connection: close", "", "");
  expect(await readAll(socket)).toMatch(/^HTTP\/1.1 400/);
});

test("a port in use is a clear error, and the app is stopped again", async () => {
  const { port } = await listen(createApp());
  const app = createApp();
  await expect(serve(app, { port })).rejects.toThrow(/IOLITE_LISTEN_FAILED.*EADDRINUSE/);
  expect(app.isRunning).toBe(false);
});

test("a caller who never finishes the headers gets 408", async () => {
  const { port } = await listen(createApp(), { headersTimeout: "100ms" });
  expect(await readAll(dial(port, "GET / HTTP/1.1", "Host: a"))).toMatch(/^HTTP\/1.1 408/);
});

test("100 Continue is sent only when the body is wanted", async () => {
  const routes = [post("/reads", (_, request) => request.text()), post("/ignores", () => "no")];
  const { port } = await listen(createApp({ routes }));
  const ask = (path) =>
    dial(port, `POST ${path} HTTP/1.1`, "Host: a", "Expect: 100-continue", "Content-Length: 2", "", "");
  expect(String(await once(ask("/reads"), "data"))).toMatch(/^HTTP\/1.1 100/);
  expect(String(await once(ask("/ignores"), "data"))).toMatch(/^HTTP\/1.1 201/);
});

test.each([
  ["unwanted", "/ignores", 201],
  ["too large", "/reads", 413],
])("a body that is %s is not read on, and its caller still gets the answer", async (_, path, status) => {
  const routes = [post("/reads", (_, request) => request.text()), post("/ignores", () => "no")];
  const { port } = await listen(createApp({ routes, limits: { bodySize: 1000 } }));
  const socket = connect({ port, host: "127.0.0.1", allowHalfOpen: true }).on("error", () => {});
  const answer = once(socket, "data");
  socket.write(`POST ${path} HTTP/1.1\r\nHost: a\r\nTransfer-Encoding: chunked\r\n\r\n`);
  const chunk = `10000\r\n${"x".repeat(0x10000)}\r\n`;
  let sent = 0;
  while (sent < 2 ** 28 && !(await new Promise((resolve) => socket.write(chunk, resolve)))) sent += chunk.length;
  socket.destroy();
  expect(String(await answer)).toMatch(`HTTP/1.1 ${status}`);
  expect(sent).toBeLessThan(32 * 2 ** 20);
});

test("a request waiting behind another on its connection is cleaned up when the caller leaves", async () => {
  const dispose = vi.fn();
  const waits = get("/", (_, request) => {
    request.onDispose(dispose);
    return stream(async function* (signal) {
      yield "a";
      await sleep(60_000, undefined, { signal });
    });
  });
  const app = createApp({ routes: [waits] });
  const { port } = await listen(app);
  const socket = dial(port, "GET / HTTP/1.1", "Host: a", "", "GET http://a/ HTTP/1.1", "Host: a", "", "");
  await once(socket, "data");
  socket.destroy();
  await app.idle();
  expect(dispose).toHaveBeenCalledTimes(2);
});

test("no header is dropped, however many there are", async () => {
  const server = await listen(createApp({ routes: [post("/", (_, request) => request.text())] }));
  const many = Array.from({ length: 1500 }, (_, index) => `h${index}:1`);
  const socket = dial(
    server.port,
    "POST / HTTP/1.1",
    "host: a",
    ...many,
    "connection: close",
    "content-length: 5",
    "",
    "whole",
  );
  expect(await readAll(socket)).toMatch(/^HTTP\/1.1 201.*whole$/s);
});

test("a timeout past 32 bits does not wrap around to a short one", async () => {
  const app = createApp({ routes: [post("/", (_, request) => request.text())] });
  const server = await listen(app, { headersTimeout: "400ms", requestTimeout: `${2 ** 32 + 401}ms` });
  const socket = dial(server.port, "POST / HTTP/1.1", "host: a", "connection: close", "content-length: 4", "", "sl");
  const answer = readAll(socket);
  await sleep(700);
  socket.write("ow");
  expect(await answer).toMatch(/^HTTP\/1.1 201.*slow$/s);
});

test("an idle connection is closed, but not one that waits for an answer, or for a stream's next chunk", async () => {
  async function* slowly() {
    yield await sleep(1300, "streamed");
  }
  const routes = [get("/slow", () => sleep(1300, "waited")), get("/stream", () => stream(slowly))];
  const { port } = await listen(createApp({ routes }), { keepAliveTimeout: "40ms" });
  const ask = (path) => readAll(dial(port, `GET ${path} HTTP/1.1`, "Host: a", "", ""));
  const [slow, streamed] = await Promise.all([ask("/slow"), ask("/stream")]);
  expect(slow).toMatch(/keep-alive.*waited$/s);
  expect(streamed).toMatch(/streamed\r\n0\r\n\r\n$/);
});

test("the stall timeout of a large answer does not outlive it on its connection", async () => {
  const routes = [get("/large", () => "x".repeat(70_000)), get("/slow", () => sleep(1500, "waited"))];
  const { port } = await listen(createApp({ routes }), { stallTimeout: "500ms" });
  const socket = dial(
    port,
    "GET /large HTTP/1.1",
    "Host: a",
    "",
    "GET /slow HTTP/1.1",
    "Host: a",
    "Connection: close",
    "",
    "",
  );
  expect((await readAll(socket)).slice(-6)).toBe("waited");
});

test("a caller who asks for many small answers and reads none is let go", async () => {
  const small = "x".repeat(60_000);
  const cutOff = Promise.withResolvers();
  const route = get("/", (_, { signal }) => {
    signal.addEventListener("abort", cutOff.resolve);
    return small;
  });
  const { port } = await listen(createApp({ routes: [route] }), { stallTimeout: "100ms", shutdownTimeout: 0 });
  dial(port, "GET / HTTP/1.1\r\nHost: a\r\n\r\n".repeat(500));
  expect(await cutOff.promise).toMatchObject({ type: "abort" });
});

test("close answers every request that it has run on a connection, and runs no later one", async () => {
  const gates = [0, 1, 2].map(() => Promise.withResolvers());
  const run = [];
  const route = get("/{n:int}", ({ n }) => run.push(n) && gates[n].promise);
  const server = await listen(createApp({ routes: [route] }));
  const ask = (n) => `GET /${n} HTTP/1.1\r\nHost: a\r\n\r\n`;
  const socket = dial(server.port, ask(0) + ask(1));
  await vi.waitUntil(() => run.length === 2);
  const closing = server.close();
  gates[0].resolve("first");
  await once(socket, "readable");
  const received = readAll(socket);
  socket.write(ask(2));
  await sleep(50);
  for (const gate of gates) gate.resolve("later");
  expect(await received).toMatch(/^HTTP\/1.1 200.*keep-alive.*firstHTTP\/1.1 200.*close\r\n\r\nlater$/s);
  expect(run).toEqual([0, 1]);
  await closing;
});

test.each([
  ["malformed", "GET / HTTP/1.1\r\nHost a\r\n\r\n", 400],
  ["too long", `GET /${"a".repeat(17_000)} HTTP/1.1\r\nHost: a\r\n\r\n`, 431],
  ["padded", `POST / HTTP/1.1\r\nHost: a\r\nTransfer-Encoding: chunked\r\n\r\n1;${"a".repeat(17_000)}\r\n`, 413],
])("a request that is %s is refused, and its connection closed", async (_, sent, status) => {
  const { port } = await listen(createApp({ routes: [post("/", (_, request) => request.text())] }));
  expect(await readAll(dial(port, sent))).toMatch(new RegExp(`^HTTP/1.1 ${status} .*\r\nConnection: close\r\n\r\n$`));
});

test("a refusal is not written into a response that has begun", async () => {
  const endless = get("/", () => stream(() => new ReadableStream({ start: (out) => out.enqueue("begun") })));
  const { port } = await listen(createApp({ routes: [endless] }));
  const socket = dial(port, "GET / HTTP/1.1", "Host: a", "", "");
  await once(socket, "readable");
  socket.write("not HTTP\r\n\r\n");
  expect((await readAll(socket)).match(/HTTP\/1.1 \d+/g)).toEqual(["HTTP/1.1 200"]);
});
