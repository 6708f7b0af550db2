import { AppSettings, withSettings } from "@iolite/settings";
import { expect, onTestFinished, test, vi } from "vitest";
import { fileCache } from "../test/file-cache.ts";
import { describeBackends, gate, quietLogger, scratchFolder, until, useClock } from "../test/support.ts";
import { cached, defaultBackend, invalidateMatching, invalidateTags, memoryCache } from "./index.ts";

/** A cached function whose result is the number of times that it has run. */
function counting(options) {
  let runs = 0;
  return cached(() => ++runs, { name: "n", ...options });
}

describeBackends("cached", (create) => {
  test("runs once for each set of arguments, until the ttl is over", async () => {
    const advance = useClock();
    const backend = create();
    const [brief, lasting] = [counting({ backend, ttl: "1m" }), counting({ backend, name: "m", ttl: null })];
    expect([await brief(1), await brief(2), await brief(1), await lasting()]).toEqual([1, 2, 1, 1]);
    advance(1e9);
    expect([await brief(1), await lasting()]).toEqual([3, 1]);
    expect(brief.stats()).toEqual({ hits: 1, misses: 3, stale: 0, errors: 0 });
  });

  test("gives the same types on a hit as on a miss", async () => {
    const values = [
      ...[undefined, null, false, 0, "", NaN, 2n ** 70n, "\ud83d half", new Date(5), new Set([1])],
      ...[new Map([[1, new Date(0)]]), Buffer.from("bytes"), Buffer.alloc(0), new Uint8Array([1, 2, 3]).subarray(1)],
      JSON.parse('{"__proto__":{"admin":true},"a":1}'),
    ];
    const pick = cached((index) => values[index], { name: "pick", backend: create() });
    for (const [index, value] of values.entries()) {
      expect([await pick(index), await pick(index)]).toStrictEqual([value, value]);
    }
    expect(pick.stats().hits).toBe(values.length);
  });

  test("gives each caller a copy of its own", async () => {
    const list = cached(() => ({ items: [1] }), { name: "list", backend: create() });
    const [first, second] = await Promise.all([list(), list()]);
    first.items.push(2);
    (await list()).items.push(3);
    expect([second, await list()]).toEqual([{ items: [1] }, { items: [1] }]);
  });

  test("runs once for 1,000 concurrent misses", async () => {
    const next = counting({ backend: create() });
    expect(new Set(await Promise.all(Array.from({ length: 1000 }, () => next())))).toEqual(new Set([1]));
    expect(next.stats()).toMatchObject({ hits: 999, misses: 1 });
  });

  test("keeps no error", async () => {
    const load = vi.fn().mockRejectedValueOnce(new Error("No luck.")).mockResolvedValue("fine");
    const find = cached(load, { name: "find", backend: create() });
    await expect(find()).rejects.toThrow("No luck.");
    expect(await find()).toBe("fine");
  });

  test("invalidates by arguments, function, tag and pattern, and nothing else", async () => {
    const backend = create();
    const user = counting({ backend, name: "user", tags: (id) => [`id:${id}`, "all"] });
    const users = counting({ backend, name: "users", tags: ["all"] });
    const look = async () => [await user(1), await user(12), await users()];
    expect(await look()).toEqual([1, 2, 1]);
    await user.invalidate(1);
    expect(await look()).toEqual([3, 2, 1]);
    await user.clear();
    expect(await look()).toEqual([4, 5, 1]);
    await invalidateTags("id:12", { backend });
    expect(await look()).toEqual([4, 6, 1]);
    await invalidateMatching("user:1?", { backend });
    expect(await look()).toEqual([4, 7, 1]);
    await invalidateTags(["all", "unused"], { backend });
    expect(await look()).toEqual([8, 9, 2]);
  });

  test("entries that make one tag at the same time all stay", async () => {
    const next = counting({ backend: create(), tags: ["all"] });
    const look = () => Promise.all([1, 2, 3].map((id) => next(id)));
    expect(await look()).toEqual(await look());
  });

  test.each([
    ["arguments", (find) => find.invalidate()],
    ["function", (find) => find.clear()],
    ["tag", (_, backend) => invalidateTags("t", { backend })],
    ["pattern", (_, backend) => invalidateMatching("fi*", { backend })],
  ])("a result invalidated by %s while it is computed is not stored or shared", async (_, invalidate) => {
    const backend = create();
    const slow = gate();
    const load = vi.fn(async () => "new").mockImplementationOnce(() => slow.opened.then(() => "old"));
    const find = cached(load, { name: "find", backend, tags: ["t"] });
    const first = find();
    await until(() => expect(load).toHaveBeenCalled());
    await invalidate(find, backend);
    expect(await find()).toBe("new");
    slow.open();
    expect([await first, await find()]).toEqual(["old", "new"]);
    expect(load).toHaveBeenCalledTimes(2);
  });

  test("serves a stale result at once while one call renews it", async () => {
    const advance = useClock();
    const slow = gate();
    const load = vi.fn(() => slow.opened.then(() => "new")).mockResolvedValueOnce("old");
    const find = cached(load, { name: "find", backend: create(), ttl: 60, staleWhileRevalidate: 60 });
    await find();
    advance(90);
    expect(await Promise.all([find(), find(), find()])).toEqual(["old", "old", "old"]);
    expect(find.stats().stale).toBe(3);
    slow.open();
    await until(async () => expect(await find()).toBe("new"));
    expect(load).toHaveBeenCalledTimes(2);
    advance(121);
    load.mockResolvedValue("newest");
    expect(await find()).toBe("newest");
  });

  test("takes a damaged or foreign entry for a miss", async () => {
    const backend = create();
    const next = counting({ backend });
    const junk = ["text", { a: 1 }, '["entry9",null,null,[]]\nv1:[1]', '["entry1",null,null,[]]\nv1:[{'];
    for (const [index, value] of junk.entries()) {
      await backend.set(next.keyFor(), value, 60);
      expect([await next(), await next()]).toEqual([index + 1, index + 1]);
    }
  });
});

test("callers who wait share one failure", async () => {
  const load = vi.fn().mockRejectedValue(new Error("No luck."));
  const find = cached(load);
  const outcomes = await Promise.allSettled([find(), find(), find()]);
  expect(outcomes.map(({ status }) => status)).toEqual(["rejected", "rejected", "rejected"]);
  expect(load).toHaveBeenCalledOnce();
});

test("a caller who comes after a direct delete does not get the result under way", async () => {
  const backend = memoryCache();
  const slow = gate();
  const load = vi.fn(async () => "new").mockImplementationOnce(() => slow.opened.then(() => "old"));
  const find = cached(load, { name: "find", backend });
  const first = find();
  await until(() => expect(load).toHaveBeenCalled());
  backend.deleteMatching("find:*");
  const second = find();
  slow.open();
  expect([await first, await second, await find()]).toEqual(["old", "new", "new"]);
});

test("a computation that hangs is not waited for after lockTimeout", async () => {
  const load = vi.fn(async () => "fine").mockImplementationOnce(() => new Promise(() => {}));
  const find = cached(load, { name: "find", backend: memoryCache(), lockTimeout: "20ms" });
  void find();
  await until(() => expect(load).toHaveBeenCalled());
  await new Promise((resolve) => setTimeout(resolve, 30));
  expect(await find()).toBe("fine");
});

test("a long computation keeps its lock", async () => {
  vi.useFakeTimers({ toFake: ["Date", "setInterval", "clearInterval"] });
  onTestFinished(() => void vi.useRealTimers());
  const backend = memoryCache();
  const slow = gate();
  const find = cached(() => slow.opened, { name: "find", backend });
  const first = find();
  await vi.advanceTimersByTimeAsync(20_000);
  expect(backend.lock(find.keyFor(), 1)).toBeUndefined();
  slow.open();
  await first;
  expect([backend.size, vi.getTimerCount()]).toEqual([1, 0]);
});

test("a failed renewal is logged, and the stale result stays", async () => {
  const advance = useClock();
  const logger = quietLogger();
  const load = vi.fn().mockResolvedValueOnce("old").mockRejectedValue(new Error("No luck."));
  const find = cached(load, { ttl: 1, staleWhileRevalidate: 60, logger });
  await find();
  advance(2);
  await find();
  await until(() => expect(logger.error).toHaveBeenCalledOnce());
  expect(await find()).toBe("old");
});

test("when, skip, key and a ttl of 0 decide what is kept", async () => {
  const even = counting({ name: "even", when: (result) => result % 2 === 0 });
  expect([await even(), await even(), await even()]).toEqual([1, 2, 2]);
  const fresh = counting({ name: "fresh", key: () => "one", skip: (force) => force === true });
  expect([await fresh(() => {}), await fresh(true), await fresh(false)]).toEqual([1, 2, 1]);
  const off = counting({ name: "off", ttl: 0 });
  expect([await off(), await off()]).toEqual([1, 2]);
});

test("warms calls ahead of their use", async () => {
  const next = counting({ name: "warm" });
  await next.warm([[1], [2]]);
  await next.warm();
  expect([await next(1), await next(2), await next()]).toEqual([1, 2, 3]);
  expect(next.stats()).toMatchObject({ hits: 3, misses: 3 });
  await expect(next.warm(["ab"])).rejects.toThrow("IOLITE_CACHE_OPTION_INVALID");
});

test("functions with no name never share, and say so where sharing is the point", async () => {
  const logger = quietLogger();
  const backend = fileCache(scratchFolder());
  const [a, b] = ["a", "b"].map((value) => cached(() => value, { backend, logger }));
  expect([await a(), await b(), await a()]).toEqual(["a", "b", "a"]);
  expect(logger.warn).toHaveBeenCalledTimes(2);
});

test("the default backend comes from settings", async () => {
  class Own extends AppSettings {
    get cacheBackend() {
      return memoryCache();
    }
  }
  const next = counting({ name: "settings" });
  await withSettings(Own, async () => {
    expect([await next(), await next(), defaultBackend().size]).toEqual([1, 1, 1]);
  });
  expect(await next()).toBe(2);
  await expect(withSettings({ cacheBackend: new Map() }, next)).rejects.toThrow("lacks deleteMatching, close");
});

test("a backend that throws is logged once, counted, and done without", async () => {
  const logger = quietLogger();
  const fail = () => {
    throw new Error("Disk full.");
  };
  const next = counting({
    backend: { get: fail, set: fail, delete: fail, deleteMatching: fail, clear: fail, close: fail },
    logger,
  });
  expect([await next(), await next(), next.stats().errors]).toEqual([1, 2, 2]);
  expect(logger.warn).toHaveBeenCalledOnce();
  await expect(next.invalidate()).rejects.toThrow("Disk full.");
});

test("a result that would not come back as it went in is an error", async () => {
  await expect(cached(() => ({ owner: new (class Account {})() }))()).rejects.toThrow(
    "IOLITE_CACHE_VALUE_INVALID: value.owner",
  );
});

test.each([
  [{ tll: 1 }, "IOLITE_OPTION_UNKNOWN"],
  [{ ttl: -1 }, "IOLITE_DURATION_INVALID"],
  [{ name: 'a:"b' }, "IOLITE_CACHE_OPTION_INVALID"],
  [{ name: "@tag" }, "IOLITE_CACHE_OPTION_INVALID"],
  [{ tags: "all" }, "IOLITE_CACHE_OPTION_INVALID"],
  [{ when: true }, "IOLITE_CACHE_OPTION_INVALID"],
  [{ backend: "redis://" }, "IOLITE_CACHE_OPTION_INVALID"],
])("refuses the options %j", (options, code) => {
  expect(() => cached(() => 1, options)).toThrow(code);
});

test("callers who wait for a computation that hangs share another after the lockTimeout", async () => {
  vi.useFakeTimers({ toFake: ["performance", "setTimeout", "clearTimeout"] });
  onTestFinished(() => void vi.useRealTimers());
  const load = vi.fn(async () => "second").mockImplementationOnce(() => new Promise(() => {}));
  const find = cached(load, { backend: memoryCache(), lockTimeout: "1m" });
  void find();
  const waiting = Promise.all([find(), find(), find()]);
  await vi.advanceTimersByTimeAsync(61_000);
  expect(await waiting).toEqual(["second", "second", "second"]);
  expect(load).toHaveBeenCalledTimes(2);
});
