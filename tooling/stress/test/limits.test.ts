import { once } from "node:events";
import { gzipSync } from "node:zlib";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { MiB, startTarget } from "../src/target/start.ts";
import { chunkOf, dial, FIELD_HEAD, FILE_HEAD, FORM_END, flood, headOf, MULTIPART, URL_ENCODED } from "./wire.ts";

const JSON_TYPE = "application/json";
/** What the kernel's buffers at the two ends may take in without the server reading it. */
const IN_FLIGHT = 32 * MiB;

let server;
beforeAll(async () => {
  server = await startTarget();
});
afterAll(async () => expect(await server.stop()).toMatchObject({ exitCode: 0, leftFiles: [] }));

async function call(path, init) {
  const response = await fetch(`http://127.0.0.1:${server.port}${path}`, init);
  return `${response.status} ${await response.text()}`;
}

const post = (type, body, headers) =>
  call("/data", { method: "POST", body, headers: { "content-type": type, ...headers } });
const parts = (head, count) => Array(count).fill(`${head}x`).join("\r\n") + FORM_END;
const file = (size) => FILE_HEAD + "x".repeat(size - FILE_HEAD.length - FORM_END.length) + FORM_END;
const pairs = (count) => Array(count).fill("a=1").join("&");

test.each([
  ["bodySize", "JSON", 4 * MiB, 413, (size) => post(JSON_TYPE, `"${"x".repeat(size - 2)}"`)],
  [
    "bodySize",
    "gzip",
    4 * MiB,
    413,
    (size) => post(JSON_TYPE, gzipSync("1".padEnd(size)), { "content-encoding": "gzip" }),
  ],
  ["fields", "a query", 1000, 400, (count) => call(`/query?${pairs(count)}`)],
  ["fields", "a URL-encoded form", 1000, 400, (count) => post(URL_ENCODED, pairs(count))],
  ["fields", "a multipart form", 1000, 400, (count) => post(MULTIPART, parts(FIELD_HEAD, count))],
  ["files", "a multipart form", 1000, 400, (count) => post(MULTIPART, parts(FILE_HEAD, count))],
  ["depth", "JSON", 64, 400, (depth) => post(JSON_TYPE, "[".repeat(depth) + "]".repeat(depth))],
])("%s in %s: %i passes, and one more is a %i", async (limit, _, most, status, send) => {
  expect(await send(most)).toMatch(/^20[01] /);
  expect(await send(most + 1)).toMatch(new RegExp(`^${status} .*${limit}`));
});

test("multipartSize: 100 MiB passes, and one byte more is refused before it is sent", async () => {
  expect(await post(MULTIPART, file(100 * MiB))).toBe("201 read");
  expect(await dial(server.port, headOf("/data", MULTIPART, 100 * MiB + 1)).closed).toMatch(/ 413 .*multipartSize/s);
});

test("messageSize: 1 MiB passes, and more closes with 1009", async () => {
  for (const size of [MiB + 1, 16 * MiB]) {
    const socket = new WebSocket(`ws://127.0.0.1:${server.port}/socket`);
    await once(socket, "open");
    socket.send(new Uint8Array(MiB));
    expect((await once(socket, "message"))[0].data).toBe(`${MiB}`);
    socket.send(new Uint8Array(size));
    expect((await once(socket, "close"))[0].code).toBe(1009);
  }
});

describe.concurrent("far over a limit", () => {
  test.for([
    ["JSON", JSON_TYPE, "[", "1,", 4 * MiB, / 413 .*bodySize/s],
    ["a URL-encoded form", URL_ENCODED, "a", "&a", 4 * MiB, / 413 .*bodySize/s],
    ["one field", MULTIPART, FIELD_HEAD, "x", 4 * MiB, / 413 .*bodySize/s],
    ["one file", MULTIPART, FILE_HEAD, "x", 100 * MiB, / 413 .*multipartSize/s],
    ["fields", MULTIPART, FIELD_HEAD, `x\r\n${FIELD_HEAD}`, MiB, / 400 .*fields/s],
    ["files", MULTIPART, FILE_HEAD, `x\r\n${FILE_HEAD}`, MiB, / 400 .*files/s],
  ])("1 GiB of %s is refused, and the rest is not read", async ([, type, start, unit, most, refusal], { expect }) => {
    const filler = chunkOf(unit.repeat(2 ** 16 / unit.length));
    const { answer, sent } = await flood(server.port, headOf("/data", type) + chunkOf(start), filler);
    expect(answer).toMatch(refusal);
    expect(sent).toBeLessThan(most + IN_FLIGHT);
  });
});

test("the most fields and nesting that fit a body, and 1 GiB of gzip, are refused for under a second of CPU each", async () => {
  const bomb = Buffer.concat(Array(1024).fill(gzipSync(" ".repeat(MiB))));
  for (const [send, refusal] of [
    [() => post(URL_ENCODED, pairs(MiB)), /^400 .*fields/],
    [() => post(JSON_TYPE, "[".repeat(2 * MiB) + "]".repeat(2 * MiB)), /^400 .*depth/],
    [() => post(JSON_TYPE, bomb, { "content-encoding": "gzip" }), /^413 .*bodySize/],
  ]) {
    const before = await server.vitals();
    expect(await send()).toMatch(refusal);
    expect((await server.vitals()).cpuSeconds - before.cpuSeconds).toBeLessThan(1);
  }
});

test("headers past 16 KiB are a 431", async () => {
  expect(await call("/query", { headers: { filler: "x".repeat(15_000) } })).toBe("200 0");
  expect(await call("/query", { headers: { filler: "x".repeat(17_000) } })).toBe("431 ");
});

test("none of this leaves a temporary file", () =>
  vi.waitFor(() => expect(server.temporaryFiles()).toEqual([]), 10_000));
