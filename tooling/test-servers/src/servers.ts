export { launchChromium } from "./chromium.ts";
export { createDatabase, type Dialect, type TestDatabase } from "./databases.ts";
export { type PostgresServer, startPostgres } from "./postgres.ts";
export { findProgram, isInstalled, type Requirement } from "./programs.ts";
export { freePort, until } from "./readiness.ts";
export { type RedisServer, startRedis } from "./redis.ts";
export { type RedisCluster, startRedisCluster } from "./redis-cluster.ts";
export { makeFolder, removeFolder } from "./supervision.ts";
