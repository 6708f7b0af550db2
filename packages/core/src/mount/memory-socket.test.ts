import { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { setImmediate as nextTurn } from "node:timers/promises";
import { expect, test } from "vitest";
import { MemorySocket } from "./memory-socket.ts";

test("a writer waits for its reader, who then gets every byte in order", async () => {
  const [near, far] = MemorySocket.pair();
  const chunks = Array.from({ length: 100 }, (_, index) => Buffer.alloc(50_000, index));
  Readable.from(chunks).pipe(near);
  await nextTurn();
  expect(far.readableLength).toBeLessThan(200_000);
  expect((await buffer(far)).equals(Buffer.concat(chunks))).toBe(true);
});
