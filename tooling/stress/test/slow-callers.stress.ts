import { afterAll, beforeAll, expect, onTestFinished, test, vi } from "vitest";
import { MiB, startTarget } from "../src/target/start.ts";
import { dial, FILE_HEAD, headOf, MULTIPART } from "./wire.ts";

const CALLERS = 50;
const get = (path) => `GET ${path} HTTP/1.1\r\nhost: a\r\n\r\n`;

let server;
beforeAll(async () => {
  server = await startTarget({ env: { TARGET_TIMEOUT: "1" } });
});
afterAll(async () => expect(await server.stop()).toMatchObject({ exitCode: 0, leftFiles: [] }));

function crowd(text, size = CALLERS) {
  const callers = Array.from({ length: size }, () => dial(server.port, text));
  onTestFinished(() => {
    for (const { socket } of callers) socket.destroy();
  });
  return callers;
}

const connectionsBecome = (count, timeout = 15_000) =>
  vi.waitFor(async () => expect((await server.vitals()).connections).toBe(count), { timeout, interval: 200 });

test.each([
  ["say nothing", "", "", /^HTTP\/1.1 408/],
  ["drip their headers", "GET /query HTTP/1.1\r\nslow: ", "x", /^HTTP\/1.1 408/],
  ["stop within a body", `${headOf("/data", "application/json", 1000)}[`, "", /^HTTP\/1.1 408/],
  ["drip a body", `${headOf("/data", "application/json", 1000)}[`, " ", /^HTTP\/1.1 408/],
  ["stop within an upload", headOf("/upload", MULTIPART, MiB) + FILE_HEAD + "x".repeat(9000), "", /^HTTP\/1.1 408/],
  ["stay idle after an answer", get("/query"), "", /^HTTP\/1.1 200/],
])("callers who %s are let go", { timeout: 20_000 }, async (_, start, drop, answer) => {
  const callers = crowd(start);
  const drip = setInterval(() => {
    for (const { socket } of callers) if (drop && socket.writable) socket.write(drop);
  }, 100);
  onTestFinished(() => clearInterval(drip));
  for (const { closed } of callers) expect(await closed).toMatch(answer);
  await connectionsBecome(0);
  await vi.waitFor(() => expect(server.temporaryFiles()).toEqual([]));
});

test.each(["/blocks/16384", `/bytes/${32 * MiB}`])("callers who read none of %s are let go", async (path) => {
  for (const { socket } of crowd(get(path), 5)) socket.pause();
  await connectionsBecome(5);
  await connectionsBecome(0);
});
