import { expect, test, vi } from "vitest";
import { memoryCache, memoryFallback } from "../index.ts";

const add = (counters) => counters.increment("key", 60);

test("with no backend, each limit counts in a memory of its own, synchronously", () => {
  const [one, two] = [memoryFallback("One"), memoryFallback("Two")];
  expect([one, one, two].map((tally) => tally(undefined, console, add).count)).toEqual([1, 2, 1]);
});

test.each([
  ["rejects", () => Promise.reject(new Error("down"))],
  [
    "throws",
    () => {
      throw new Error("down");
    },
  ],
])("while the backend %s, it counts in memory, and logs the outage and its end once each", async (_, fail) => {
  const backend = memoryCache();
  backend.increment("key", 60, 10);
  vi.spyOn(backend, "increment").mockImplementationOnce(fail).mockImplementationOnce(fail);
  const logger = { warn: vi.fn(), info: vi.fn() };
  const tally = memoryFallback("The quota");
  const count = async () => (await tally(backend, logger, add)).count;

  expect([await count(), await count(), await count(), await count()]).toEqual([1, 2, 11, 12]);
  expect(logger.warn).toHaveBeenCalledOnce();
  expect(logger.info).toHaveBeenCalledExactlyOnceWith({}, "The quota's backend is back");
});
