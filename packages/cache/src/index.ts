export {
  type CacheBackend,
  type Counter,
  type CountingBackend,
  canCount,
  type FullCacheBackend,
  type Lease,
} from "./backend.ts";
export { defaultBackend } from "./default-backend.ts";
export { escapeGlob, matchesGlob } from "./glob.ts";
export { type MemoryCache, type MemoryCacheOptions, memoryCache } from "./memory.ts";
export type { RedisClient } from "./redis/client.ts";
export { type RedisCache, type RedisCacheOptions, redisCache } from "./redis/redis-cache.ts";
export { deserialize, serialize } from "./serialize.ts";
