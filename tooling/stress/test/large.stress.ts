import { createHash } from "node:crypto";
import { once } from "node:events";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { request } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import { setTimeout } from "node:timers/promises";
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from "vitest";
import { MiB, startTarget } from "../src/target/start.ts";
import { FILE_HEAD, FORM_END, MULTIPART } from "./wire.ts";

const BLOCKS = 2 ** 14;

function* gibibyte(before = "", after = "") {
  yield before;
  for (let index = 0; index < BLOCKS; index++) yield Buffer.alloc(2 ** 16, index);
  yield after;
}

async function digest(chunks) {
  const hash = createHash("sha1");
  for await (const chunk of chunks) hash.update(chunk);
  return hash.digest("hex");
}

let folder, expected, server;
beforeAll(async () => {
  folder = await mkdtemp(join(tmpdir(), "iolite-stress-"));
  await writeFile(join(folder, "large"), gibibyte());
  expected = await digest(gibibyte());
});
afterAll(() => rm(folder, { recursive: true }));
beforeEach(async () => {
  server = await startTarget({ env: { TARGET_FILE: join(folder, "large") } });
});
afterEach(async () => {
  const { peakResident, cpuSeconds } = await server.vitals();
  console.log(`Peak resident ${Math.round(peakResident / MiB)} MiB, CPU ${cpuSeconds.toFixed(1)} s`);
  expect(await server.stop()).toMatchObject({ exitCode: 0, leftFiles: [] });
  // Buffers are not on the heap, so its limit alone would not notice a body held whole.
  expect(peakResident).toBeLessThan(256 * MiB);
});

async function send(method, path, type, body) {
  const outgoing = request({ host: "127.0.0.1", port: server.port, method, path, headers: { "content-type": type } });
  const [[incoming]] = await Promise.all([once(outgoing, "response"), pipeline(body, outgoing)]);
  return incoming;
}

test("1 GiB arrives whole as an upload", async () => {
  expect(await text(await send("POST", "/upload", MULTIPART, gibibyte(FILE_HEAD, FORM_END)))).toBe(expected);
});

test("1 GiB arrives whole as a streamed body", async () => {
  expect(await text(await send("POST", "/stream", "application/octet-stream", gibibyte()))).toBe(expected);
});

test.each(["/file", `/blocks/${BLOCKS}`])("1 GiB leaves whole from %s, to a reader who first waits", async (path) => {
  const incoming = await send("GET", path, "", []);
  await setTimeout(2000);
  expect(await digest(incoming)).toBe(expected);
});
