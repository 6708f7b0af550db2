import { once } from "node:events";
import { brotliDecompressSync, createBrotliDecompress, createGunzip, gunzipSync } from "node:zlib";
import { get, sse, stream, text } from "@iolite/core";
import { expect, test } from "vitest";
import { begin, folderWith, gate, open } from "../../test/harness.ts";
import { compression, staticFiles } from "../index.ts";

const LONG = "Grüße! ".repeat(500);
const TEXT = { headers: { "content-type": "text/plain" } };
const accepting = (coding, more) => ({ headers: { "accept-encoding": coding, ...more } });
const serveOne = (handler, options) => open({ middleware: [compression(options)], routes: [get("/", handler)] });

test.each([
  ["gzip, deflate, br, zstd", "br"],
  ["GZIP", "gzip"],
  ["br;q=0.5, gzip", "gzip"],
  ["*, br; q=0", "gzip"],
  ["gzip;q=0", undefined],
  ["gzip;q=0.1, identity", undefined],
  ["deflate", undefined],
  ["", undefined],
])("Accept-Encoding %j gives %s", async (accepted, coding) => {
  const { headers } = await (await serveOne(() => LONG)).call("/", accepting(accepted));
  expect([headers["content-encoding"], headers.vary]).toEqual([coding, "Accept-Encoding"]);
});

test.each([
  ["gzip", gunzipSync, createGunzip],
  ["br", brotliDecompressSync, createBrotliDecompress],
])("%s gives back each body, and each chunk of a stream before the next is made", async (coding, decode, decoder) => {
  for (const body of [LONG, LONG.repeat(100)]) {
    const { bytes, headers } = await (await serveOne(() => ({ body }))).call("/", accepting(coding));
    expect(JSON.parse(decode(bytes))).toEqual({ body });
    expect(Number(headers["content-length"])).toBe(bytes.length);
  }
  const seen = gate();
  async function* chunks() {
    yield "first";
    await seen;
    yield* ["", Buffer.from(LONG.repeat(100))];
  }
  const { url } = await serveOne(() => stream(chunks, TEXT));
  let received = "";
  for await (const chunk of (await begin(url, "/", accepting(coding))).pipe(decoder()).setEncoding("utf8")) {
    received += chunk;
    seen.release();
  }
  expect(received).toBe(`first${LONG.repeat(100)}`);
});

test("server-sent events arrive at once and plain, even if every type is compressible", async () => {
  async function* events(signal) {
    yield "hello";
    await once(signal, "abort");
  }
  const { url } = await serveOne(() => sse(events), { compressible: () => true });
  const incoming = await begin(url, "/", accepting("gzip"));
  expect(String((await once(incoming, "data"))[0])).toBe("data: hello\n\n");
  incoming.destroy();
});

test("a caller who leaves closes a quiet source, and a source that fails breaks the response", async () => {
  const closed = gate();
  const source = new ReadableStream({ start: (controller) => controller.enqueue("a"), cancel: closed.release });
  const incoming = await begin((await serveOne(() => stream(source, TEXT))).url, "/", accepting("gzip"));
  await once(incoming, "data");
  incoming.destroy();
  await closed;

  async function* failing() {
    yield "a";
    throw new Error("broken");
  }
  await expect((await serveOne(() => stream(failing, TEXT))).call("/", accepting("gzip"))).rejects.toThrow("aborted");
});

test.each([
  ["a short body", () => "short", {}],
  ["a body under minSize", () => LONG, { minSize: 10_000 }],
  ["an image", () => text(LONG, { headers: { "content-type": "image/png" } }), {}],
  ["no-transform", () => text(LONG, { headers: { "cache-control": "private, no-transform" } }), {}],
  ["an encoded body", () => text(LONG, { headers: { "content-encoding": "x" } }), {}],
  ["a coding that is not offered", () => LONG, { encodings: ["br"] }],
])("%s is left alone", async (_, handler, options) => {
  const { text: body } = await (await serveOne(handler, options)).call("/", accepting("gzip"));
  expect([LONG, "short"]).toContain(body);
});

test("a file keeps its conditions and ranges", async () => {
  const routes = [staticFiles("/", { root: folderWith({ "a.txt": LONG }) })];
  const { call } = await open({ middleware: [compression()], routes });
  const { bytes, headers } = await call("/a.txt", accepting("gzip"));
  expect(gunzipSync(bytes).toString()).toBe(LONG);
  expect([headers["content-length"], headers["accept-ranges"]]).toEqual([undefined, undefined]);
  expect(headers.etag).toBe(`W/${(await call("/a.txt")).headers.etag}`);
  expect(await call("/a.txt", accepting("gzip", { "if-none-match": headers.etag }))).toMatchObject({
    status: 304,
    headers: { etag: headers.etag, vary: "Accept-Encoding" },
  });
  const part = await call("/a.txt", accepting("gzip", { range: "bytes=0-1999" }));
  expect(part.bytes).toEqual(Buffer.from(LONG).subarray(0, 2000));
  expect((await call("/a.txt", { method: "HEAD", ...accepting("gzip") })).headers["content-encoding"]).toBe("gzip");
});
