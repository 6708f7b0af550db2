import { readFileSync } from "node:fs";
import { cached, cacheRoute, redisCache } from "@iolite/cache";
import { get } from "@iolite/core";
import { describeWith, startRedis } from "@iolite/test-servers";
import { Redis } from "ioredis";
import { expect, onTestFinished, test } from "vitest";
import { started } from "./routes.ts";

const read = (path) => readFileSync(new URL(path, import.meta.url), "utf8");

describeWith("redis", "what version 1 stored", () => {
  test("is still found and read", async () => {
    const redis = await startRedis();
    const client = new Redis(redis.url);
    onTestFinished(() => client.quit().then(redis.close));
    for (const [key, fields] of Object.entries(JSON.parse(read("samples/redis-v1.json"))))
      await client.hset(key, fields);
    const backend = redisCache(client, { timeout: 10 });
    const miss = () => "a miss";

    const user = await cached(miss, { name: "user", backend })(7);
    expect(user).toStrictEqual({ at: new Date(0), big: 1n, bytes: Buffer.from("hi") });
    const app = await started({ routes: [get("/books/{id}", { interceptors: [cacheRoute({ backend })] }, miss)] });
    expect(await app.read("/books/1?full=1")).toBe('{"title":"Émile"}');
    expect([await backend.get("direct"), await backend.get("counter")]).toEqual([new Map([[1, "one"]]), 3]);
  });
});

test("the manual's file backend is the one that is tested", () => {
  expect(read("../../../docs/caching.md")).toContain(read("file-cache.ts").replace("@iolite/cache", "iolite/cache"));
});
