export {
  type CacheBackend,
  type Counter,
  type CountingBackend,
  canCount,
  type FullCacheBackend,
  type Lease,
} from "./backend.ts";
export { type Cached, type CachedOptions, cached } from "./cached.ts";
export { addressKey } from "./counting/address-key.ts";
export { type MemoryFallback, memoryFallback } from "./counting/memory-fallback.ts";
export { defaultBackend } from "./default-backend.ts";
export { escapeGlob, matchesGlob } from "./glob.ts";
export { type InvalidateOptions, invalidateMatching, invalidateTags } from "./invalidate.ts";
export { type MemoryCache, type MemoryCacheOptions, memoryCache } from "./memory.ts";
export type { CachePolicy, CacheStats } from "./policy.ts";
export type { RedisClient } from "./redis/client.ts";
export { type RedisCache, type RedisCacheOptions, redisCache } from "./redis/redis-cache.ts";
export { type CacheRouteOptions, cacheRoute, type RouteCache } from "./route/cache-route.ts";
export { deserialize, serialize } from "./serialize.ts";
