import { once } from "node:events";
import { connect } from "node:net";
import { Readable } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, test, vi } from "vitest";
import { eachTransport, listen, recordingLogger } from "../../test/transports.ts";
import { createApp, get, sse, stream, text } from "../index.ts";

eachTransport((open) => {
  test.each([
    ["a list", () => ["a", Buffer.from("b")]],
    ["a Node stream", () => Readable.from(["a", "b"])],
    ["a web stream", () => new Response("ab").body],
  ])("%s is streamed", async (_, make) => {
    const fetch = await open(createApp({ routes: [get("/", () => stream(make()))] }));
    expect(await (await fetch("/")).text()).toBe("ab");
  });

  test.each([stream, sse])(
    "when the caller leaves, the signal aborts and finally runs before clean-up",
    async (send) => {
      const events = [];
      const logger = recordingLogger();
      const feed = get("/", (_, request) => {
        request.onDispose(() => events.push("disposed"));
        return send(async function* (signal) {
          try {
            yield "first";
            await sleep(60_000, undefined, { signal });
          } finally {
            events.push(`finally, aborted: ${signal.aborted}`);
          }
        });
      });
      const app = createApp({ routes: [feed], logger });
      const reader = (await (await open(app))("/")).body.getReader();
      await reader.read();
      await reader.cancel();
      await app.idle();
      expect(events).toEqual(["finally, aborted: true", "disposed"]);
      expect(logger.lines).toEqual([]);
    },
  );

  test("a source that throws breaks the body, is logged and is told to clean-up", async () => {
    const logger = recordingLogger();
    const dispose = vi.fn();
    const error = new Error("disk");
    const broken = get("/", (_, request) => {
      request.onDispose(dispose);
      return stream(async function* () {
        yield "a";
        throw error;
      });
    });
    const app = createApp({ routes: [broken], logger });
    await expect((await (await open(app))("/")).text()).rejects.toThrow();
    await app.idle();
    expect(dispose).toHaveBeenCalledExactlyOnceWith(error);
    expect(logger.lines).toMatchObject([{ err: error }]);
  });

  test("a stream that is never sent is still closed", async () => {
    const sources = [];
    const handler = () => stream(sources[sources.push(Readable.from(["a"])) - 1]);
    const replace = async (_, next) => (await next()) && text("other");
    const app = createApp({ routes: [get("/", handler), get("/replaced", { middleware: [replace] }, handler)] });
    const fetch = await open(app);
    await fetch("/", { method: "HEAD" });
    await fetch("/replaced");
    await app.idle();
    expect(sources.map((source) => source.destroyed)).toEqual([true, true]);
  });

  test("events are framed, and a line break adds no field", async () => {
    const events = ["a\r\nb", { event: "x\ndata: y", id: 7, retry: "2s", data: { n: 1n } }];
    const response = await (await open(createApp({ routes: [get("/", () => sse(events))] })))("/");
    expect(response.headers.get("content-type")).toBe("text/event-stream");
    expect(await response.text()).toBe(
      'data: a\ndata: b\n\nevent: x%0Adata: y\nid: 7\nretry: 2000\ndata: {"n":"1"}\n\n',
    );
  });

  test("a quiet feed sends comments, and ends cleanly when the app stops", async () => {
    const never = { [Symbol.asyncIterator]: () => ({ next: () => new Promise(() => {}) }) };
    const logger = recordingLogger();
    const app = createApp({ routes: [get("/", () => sse(never, { keepAlive: "10ms" }))], logger });
    const reader = (await (await open(app))("/")).body.getReader();
    expect(Buffer.from((await reader.read()).value).toString()).toMatch(/^:\n\n/);
    const stopping = app.stop();
    while (!(await reader.read()).done);
    await stopping;
    expect(logger.lines).toEqual([]);
  });
});

test("a reader that takes nothing holds the source back, and is cut off in the end", async () => {
  let produced = 0;
  const chunk = Buffer.alloc(64 * 1024);
  const large = get("/", () =>
    stream(function* () {
      for (; produced < 2 ** 30; produced += chunk.length) yield chunk;
    }),
  );
  const app = createApp({ routes: [large] });
  const { port } = await listen(app, { stallTimeout: "200ms" });
  const socket = connect(port, "127.0.0.1").on("error", () => {});
  socket.write("GET / HTTP/1.1\r\nHost: a\r\n\r\n");
  await once(socket, "readable");
  await app.idle();
  socket.destroy();
  expect(produced).toBeLessThan(32 * 2 ** 20);
});
