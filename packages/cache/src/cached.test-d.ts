import type { CacheBackendSetting } from "@iolite/settings";
import { Cluster, Redis } from "ioredis";
import { expectTypeOf, test } from "vitest";
import { type CacheBackend, cached, memoryCache, redisCache } from "./index.ts";

test("a cached function keeps its arguments and result", () => {
  const find = cached(async (id: number, _full?: boolean) => ({ id }), {
    tags: (id) => [id.toFixed()],
    when: (user) => user.id > 0,
  });
  expectTypeOf(find).parameters.toEqualTypeOf<[id: number, full?: boolean]>();
  expectTypeOf(find(1)).toEqualTypeOf<Promise<{ id: number }>>();
  find.warm([[1], [2, true]]);
  // @ts-expect-error: the id is a number
  find.invalidate("1");
  // @ts-expect-error: it cannot be called with no arguments
  find.warm();
  expectTypeOf(cached(() => 1).warm()).toEqualTypeOf<Promise<void>>();
});

test("backends take ioredis clients, and fit the setting", () => {
  expectTypeOf(redisCache(new Redis())).toExtend<CacheBackend>();
  expectTypeOf(redisCache(new Cluster([]))).toExtend<CacheBackendSetting>();
  expectTypeOf(memoryCache()).toExtend<CacheBackendSetting>();
  expectTypeOf<CacheBackend>().toExtend<CacheBackendSetting>();
});
