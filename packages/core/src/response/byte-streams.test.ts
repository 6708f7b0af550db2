import { createReadStream } from "node:fs";
import { Readable } from "node:stream";
import { expect, test } from "vitest";
import { eachTransport, recordingLogger } from "../../test/transports.ts";
import { createApp, encoder, get, post, stream } from "../index.ts";

const BYTES = "application/octet-stream";

async function* yielding(...items) {
  yield* items;
}

eachTransport((open) => {
  async function answer(handler, { method, encoders, ...options } = {}) {
    const logger = recordingLogger();
    const app = createApp({ logger, encoders, routes: [get("/", options, handler)] });
    const fetch = await open(app);
    const response = await fetch("/", { method });
    const body = await response.text().catch(() => "broken");
    await app.idle();
    const codes = logger.lines.map(({ err }) => err.code);
    return { status: response.status, type: response.headers.get("content-type"), body, codes };
  }

  test.each([
    ["an async generator", () => yielding("a", Buffer.from("b")), BYTES],
    ["a Node stream", () => Readable.from(["a", "b"]), BYTES],
    ["a web stream", () => new Response("ab").body, BYTES],
    ["a Blob", () => new Blob(["ab"], { type: "image/png" }), "image/png"],
    ["a string given to stream()", () => stream("ab"), BYTES],
  ])("%s is sent as its bytes", async (_, handler, type) => {
    expect(await answer(handler)).toEqual({ status: 200, type, body: "ab", codes: [] });
  });

  test("a stream has the media type that its route declares", async () => {
    const responses = { 200: { mediaType: "text/csv" } };
    expect(await answer(() => yielding("a"), { responses })).toMatchObject({ type: "text/csv; charset=utf-8" });
  });

  test("an upload is sent as bytes, whatever type its sender claimed", async () => {
    const fetch = await open(createApp({ routes: [post("/", async (_, request) => (await request.form()).get("f"))] }));
    const body = new FormData();
    body.set("f", new Blob(["<script>"], { type: "text/html" }));
    const response = await fetch("/", { method: "POST", body });
    expect([response.headers.get("content-type"), await response.text()]).toEqual([BYTES, "<script>"]);
  });

  test("a class with an encoder is JSON, even if it can be streamed", async () => {
    const encoders = [encoder(Blob, ({ size }) => ({ size }))];
    expect((await answer(() => new Blob(["ab"]), { encoders })).body).toBe('{"size":2}');
  });

  test("an iterator, and a stream of objects, are errors that say so", async () => {
    const codes = ["IOLITE_RESPONSE_INVALID"];
    expect(await answer(() => new Set([1]).values())).toMatchObject({ status: 500, codes });
    expect(await answer(() => yielding({ id: 1 }))).toMatchObject({ body: "broken", codes });
  });

  test("a Node stream that fails before it is read does not end the process", async () => {
    let closed: Promise<unknown>;
    const missing = () => {
      const file = createReadStream(new URL("missing", import.meta.url));
      closed = new Promise((resolve) => file.on("close", resolve));
      return stream(file);
    };
    const late = async (_, next) => {
      const response = await next();
      await closed;
      return response;
    };
    expect(await answer(missing, { middleware: [late] })).toMatchObject({ body: "broken", codes: ["ENOENT"] });
    expect(await answer(missing, { middleware: [late], method: "HEAD" })).toMatchObject({ status: 200 });
  });
});
