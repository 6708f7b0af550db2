import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { inspect, promisify } from "node:util";
import { describeWith, freePort, startRedis, startRedisCluster } from "@iolite/test-servers";
import { Cluster, Redis } from "ioredis";
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from "vitest";
import { gate, quietLogger, until } from "../../test/support.ts";
import { cached, redisCache } from "../index.ts";
import { testCacheBackend } from "../testing.ts";

const UNAVAILABLE = "IOLITE_CACHE_UNAVAILABLE";

function open(source, options) {
  const backend = redisCache(source, { timeout: 10, ...options });
  onTestFinished(() => backend.close());
  return backend;
}

function connect(...args) {
  const client = new Redis(...args).on("error", () => {});
  onTestFinished(() => client.disconnect());
  return client;
}

describeWith("redis", "redisCache", () => {
  let redis;
  beforeAll(async () => {
    redis = await startRedis({ args: ["--rename-command", "KEYS", ""] });
  });
  afterAll(() => redis.close());

  test("clears only its prefix, however odd, over many pages and without KEYS", async () => {
    const [own, near, wild] = ["a[p]*", "a[p]*2", "ap"].map((prefix) => open(redis.url, { prefix }));
    await redis.send("SET outsider 1");
    await Promise.all([
      near.set("k", 1),
      wild.set("k", 1),
      ...Array.from({ length: 1500 }, (_, n) => own.set(`${n}`, n)),
    ]);
    expect(await own.deleteMatching("1??")).toBe(100);
    await own.clear();
    expect([await redis.send("DBSIZE"), await near.get("k"), await wild.get("k")]).toEqual([":3", 1, 1]);
  });

  test("a database that Redis lacks is not replaced by the first", async () => {
    const theirs = open(redis.url, { prefix: "first" });
    await theirs.set("k", 1);
    await expect(open(`${redis.url}/99`, { prefix: "first" }).clear()).rejects.toThrow(/UNAVAILABLE.*DB index/);
    expect(await theirs.get("k")).toBe(1);
  });

  test("works through a client with its own keyPrefix, and leaves it open", async () => {
    const client = connect(redis.url, { keyPrefix: "outer:", lazyConnect: true, stringNumbers: true });
    const backend = open(client, { prefix: "inner" });
    await backend.set("k", 1, "1m");
    expect(await redis.send("TTL outer:inner:k")).toMatch(/^:(60|5\d|4\d)$/);
    expect((await backend.increment("n", 60)).count).toBe(1);
    expect(await backend.deleteMatching("*")).toBe(2);
    await backend.close();
    expect(await client.ping()).toBe("PONG");
  });

  test("takes a value of an unknown format for a miss", async () => {
    await redis.send("HSET iolite:cache:future value v2:[1]");
    expect(await open(redis.url).get("future")).toBeUndefined();
  });

  test("a result invalidated over another connection while it is computed is not stored", async () => {
    const slow = gate();
    const load = vi.fn(async () => "new").mockImplementationOnce(() => slow.opened.then(() => "old"));
    const [here, there] = [1, 2].map(() => cached(load, { name: "raced", backend: open(redis.url) }));
    const first = here();
    await until(() => expect(load).toHaveBeenCalled());
    await there.invalidate();
    slow.open();
    expect([await first, await there(), await here()]).toEqual(["old", "new", "new"]);
  });

  test("takes over from a computation whose lease has lapsed", async () => {
    const find = cached(() => "ours", { name: "orphan", backend: open(redis.url) });
    const lease = await open(redis.url).lock(find.keyFor(), "100ms");
    expect([await find(), await lease.commit("theirs", 60)]).toEqual(["ours", false]);
  });

  test.each(["a URL", "a client"])("from %s, fails while Redis is frozen or dead, and resumes", async (kind) => {
    const own = await startRedis();
    onTestFinished(() => own.close());
    const backend = open(kind === "a URL" ? own.url : connect(own.url), { timeout: "150ms" });
    await until(() => backend.set("k", 1));

    own.freeze();
    await expect(backend.get("k")).rejects.toThrow("did not answer within 150 ms");
    await expect(backend.increment("n", 60)).rejects.toThrow("has stopped answering");
    own.thaw();
    await until(async () => expect(await backend.get("k")).toBe(1));

    await own.stop();
    for (const call of [() => backend.get("k"), () => backend.set("late", 1), () => backend.clear()]) {
      await expect(call()).rejects.toThrow(UNAVAILABLE);
    }
    await own.restart();
    await until(async () => expect(await backend.get("late")).toBeUndefined());
  });

  test("connects again when its server has become a replica", async () => {
    const own = await startRedis();
    onTestFinished(() => own.close());
    const [backend, watcher] = [open(own.url), connect(own.url)];
    const connections = async () => Number(/total_connections_received:(\d+)/.exec(await watcher.info("stats"))[1]);
    await backend.set("k", 1);
    const before = await connections();
    await watcher.replicaof("127.0.0.1", new URL(redis.url).port);
    await expect(backend.set("k", 2)).rejects.toThrow("READONLY");
    await watcher.replicaof("NO", "ONE");
    await until(() => backend.set("k", 3));
    expect(await connections()).toBeGreaterThan(before);
  });

  test("a full Redis, which answers reads and refuses writes, is one warning", async () => {
    const own = await startRedis({ args: ["--maxmemory", "1"] });
    onTestFinished(() => own.close());
    const logger = quietLogger();
    const double = cached((n) => n * 2, { name: "double", backend: open(own.url), logger });
    expect([await double(1), await double(2), await double(3)]).toEqual([2, 4, 6]);
    expect([double.stats().errors, logger.warn.mock.calls.length]).toEqual([3, 1]);
  });

  test("a wrong password is an error that does not show it", async () => {
    const error = await open(redis.url.replace("//", "//nobody:hunter2@"))
      .get("k")
      .catch((thrown) => thrown);
    expect(error.message).toContain("WRONGPASS");
    expect(inspect(error, { depth: 9 })).not.toContain("hunter2");
  });
});

describeWith("redis", "redisCache on a Cluster", () => {
  let cluster;
  let client;
  beforeAll(async () => {
    cluster = await startRedisCluster();
    client = new Cluster(cluster.nodes.map(({ host, port }) => ({ host, port })));
  });
  afterAll(async () => {
    client.disconnect();
    await cluster.close();
  });
  testCacheBackend({ test, create: () => redisCache(client, { timeout: 10 }) });
});

test("says why it cannot connect", async () => {
  await expect(open(`redis://127.0.0.1:${await freePort()}`).get("k")).rejects.toThrow(/UNAVAILABLE.*ECONNREFUSED/);
});

test("without ioredis, a call says how to install it, and a cached function logs that and goes on", async () => {
  const script = fileURLToPath(new URL("../../test/without-ioredis.ts", import.meta.url));
  const { stdout } = await promisify(execFile)(process.execPath, ["--conditions=iolite-source", script]);
  const missing = expect.stringMatching(/^IOLITE_CACHE_DRIVER_MISSING.*npm install ioredis$/);
  expect(stdout.trim().split("\n")).toEqual([missing, missing, "computed"]);
});

test("refuses what is no URL, and an empty prefix", () => {
  for (const source of [undefined, "", "http://cache", {}])
    expect(() => redisCache(source)).toThrow("neither a Redis URL");
  expect(() => redisCache("redis://cache", { prefix: "" })).toThrow("IOLITE_CACHE_OPTION_INVALID");
});
