import { on, once } from "node:events";
import { request } from "node:http";
import { text } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, onTestFinished, test, vi } from "vitest";
import { WebSocket } from "ws";
import { dial as dialRaw, listen, recordingLogger } from "../../test/transports.ts";
import { abort, createApp, get, post, stream, websocket } from "../index.ts";

async function dial(routes, path = "/", protocols = []) {
  const app = createApp({ routes, logger: recordingLogger() });
  const server = await listen(app);
  const client = new WebSocket(server.url + path, protocols).on("error", () => {});
  onTestFinished(() => client.terminate());
  const messages = on(client, "message");
  const closed = new Promise((resolve) => client.on("close", (code, reason) => resolve([code, String(reason)])));
  return { app, server, client, closed, next: async () => String((await messages.next()).value[0]) };
}

const echo = async (_, socket) => {
  for await (const message of socket) await socket.send(message);
};

test("a socket has its parameters and inputs, which live until it closes", async () => {
  const events = [];
  const tx = {
    phase: "dependency",
    plan: () => (scope) => {
      scope.onCommit(() => events.push("commit"));
      scope.onDispose(() => events.push("dispose"));
      scope.request.response.setCookie("seen", "1");
      return "tx";
    },
  };
  const room = websocket("/{room:int}", { inputs: { tx }, protocols: ["v2", "v1"] }, (inputs, socket) => {
    socket.on("message", (message) => socket.send({ ...inputs, message }));
    socket.on("close", async ({ code }) => events.push(await sleep(5, code)));
  });
  const { app, client, next } = await dial([get("/{room:int}", () => "page"), room], "/7", ["v1", "v2"]);
  const [[upgrade]] = await Promise.all([once(client, "upgrade"), once(client, "open")]);
  expect([client.protocol, upgrade.headers["set-cookie"][0]]).toEqual(["v2", expect.stringMatching(/^seen=1/)]);
  client.send("hi");
  expect(JSON.parse(await next())).toEqual({ room: 7, tx: "tx", message: "hi" });
  expect(events).toEqual([]);
  client.close(4000);
  await app.idle();
  expect(events).toEqual([4000, "commit", "dispose"]);
});

test("messages that arrive before the handler reads are all kept, in order", async () => {
  const { client, next } = await dial([websocket("/", async (_, socket) => echo(await sleep(50), socket))]);
  await once(client, "open");
  for (let n = 0; n < 100; n++) client.send(`${n}`.padEnd(10_000));
  for (let n = 0; n < 100; n++) expect(Number(await next())).toBe(n);
});

test.each([
  [403, { permissions: [{ name: "no", plan: () => () => false }] }],
  [401, { middleware: [() => abort(401)] }],
])("a refusal before the upgrade is an HTTP %d", async (status, options) => {
  const handler = vi.fn();
  const { client } = await dial([websocket("/", options, handler)]);
  expect((await once(client, "unexpected-response"))[1].statusCode).toBe(status);
  expect(handler).not.toHaveBeenCalled();
});

test.each([
  ["a message over the limit", echo, "x".repeat(11), [1009, ""], 0],
  ["a message that is not JSON", (_, socket) => socket.receiveJson(), "{", [1007, "The message is not JSON."], 0],
  ["an abort", () => abort(403, "é".repeat(100)), "", [1008, "é".repeat(61)], 0],
  [
    "a listener's error",
    (_, socket) => socket.on("message", () => Promise.reject(new Error("x"))),
    "",
    [1011, "Internal Server Error"],
    1,
  ],
])("%s closes the socket", async (_, handler, message, expected, logged) => {
  const { app, client, closed } = await dial([websocket("/", { limits: { messageSize: 10 } }, handler)]);
  await once(client, "open");
  client.send(message);
  expect(await closed).toEqual(expected);
  expect(app.logger.lines).toHaveLength(logged);
});

test("shutdown closes sockets with 1001", async () => {
  const { server, client, closed } = await dial([websocket("/", echo)]);
  await once(client, "open");
  await server.close();
  expect((await closed)[0]).toBe(1001);
});

test("a plain request gets 426, a faulty handshake 400, and an offer of h2c keeps its body", async () => {
  const app = createApp({ routes: [websocket("/", echo), post("/", (_, incoming) => incoming.text())] });
  const { url } = await listen(app);
  const send = async (method, upgrade, body) =>
    (await once(request(url, { method, headers: { connection: "upgrade", upgrade } }).end(body), "response"))[0];
  expect((await fetch(url)).status).toBe(426);
  expect((await send("GET", "websocket")).statusCode).toBe(400);
  expect(await text(await send("POST", "h2c", "kept"))).toBe("kept");
  await app.idle();
});

test.each([
  ["takes nothing is dropped", 32 * 2 ** 20, true],
  ["takes what it is sent is kept", 1, false],
])("while its messages wait unread, a peer that %s", async (_, size, isDropped) => {
  vi.useFakeTimers({ toFake: ["setInterval", "clearInterval"] });
  onTestFinished(() => vi.useRealTimers());
  const opened = Promise.withResolvers();
  const route = websocket("/", {}, (_, socket) => opened.resolve(socket) ?? socket.closed);
  const { client } = await dial([route]);
  await once(client, "open");
  const socket = await opened.promise;
  client.pause();
  client.send("first");
  for (let count = 0; count < 40; count++) client.send("more");
  await socket.receive();
  void socket.send(new Uint8Array(size));
  for (let pings = 0; pings < 4; pings++) {
    await sleep(50);
    vi.advanceTimersByTime(30_000);
  }
  if (isDropped) expect((await socket.closed).code).toBe(1006);
  else expect(await socket.send("still here")).toBe(true);
});

test("the signal aborts if the caller leaves before the upgrade", async () => {
  const arrived = Promise.withResolvers();
  const waits = async ({ signal }, next) => {
    arrived.resolve(signal);
    await once(signal, "abort");
    return next();
  };
  const handler = vi.fn();
  const { app, client } = await dial([websocket("/", { middleware: [waits] }, handler)]);
  const signal = await arrived.promise;
  client.terminate();
  await app.idle();
  expect([signal.aborted, handler.mock.calls]).toEqual([true, []]);
});

test("a handshake that gets an ordinary answer is held to the stall timeout", async () => {
  const cutOff = Promise.withResolvers();
  const large = get("/large", (_, { signal }) => {
    signal.addEventListener("abort", cutOff.resolve);
    return stream([Buffer.alloc(32 * 2 ** 20)]);
  });
  const { port } = await listen(createApp({ routes: [large, websocket("/", echo)] }), { stallTimeout: "100ms" });
  dialRaw(port, "GET /large HTTP/1.1", "Host: a", "Connection: upgrade", "Upgrade: websocket", "", "");
  expect(await cutOff.promise).toMatchObject({ type: "abort" });
});

test("a message in too many fragments closes the socket with 1008", async () => {
  const { client, closed } = await dial([websocket("/", echo)]);
  await once(client, "open");
  for (let count = 0; count <= 16_384; count++) client.send("a", { fin: false });
  expect((await closed)[0]).toBe(1008);
});
