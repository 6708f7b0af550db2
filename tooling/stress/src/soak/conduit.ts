import { execFileSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import { join } from "node:path";
import { freePort, startPostgres, startRedis } from "@iolite/test-servers/servers";
import pg from "pg";
import { NODE_FLAGS, startTarget } from "../target/start.ts";

const ROOT = join(import.meta.dirname, "../../../..");
const FOLDER = join(ROOT, "apps/conduit");

/** Gives Conduit a migrated PostgreSQL and a Redis of its own. */
export async function prepareConduit() {
  const postgres = await startPostgres({ synchronous_commit: "on", autovacuum: "on" });
  const redis = await startRedis();
  const port = await freePort();
  const env = {
    NODE_ENV: "production",
    BIND_HOST: "127.0.0.1",
    PORT: `${port}`,
    DATABASE_URL: postgres.url,
    REDIS_URL: redis.url,
    SECRET_KEY: randomBytes(32).toString("hex"),
  };
  const command = join(ROOT, "packages/iolite/bin/iolite.js");
  execFileSync(process.execPath, [...NODE_FLAGS, command, "migrate"], { cwd: FOLDER, env: { ...process.env, ...env } });

  return {
    port,
    postgres,
    redis,
    start: () => startTarget({ env, beside: { main: join(FOLDER, "src/main.ts"), greeting: /Conduit is running/ } }),
    /** The connections that the two servers have, but for the one that asks. */
    async connections() {
      const client = new pg.Client(postgres.url);
      await client.connect();
      const { rows } = await client
        .query("select state from pg_stat_activity where backend_type = 'client backend' and pid <> pg_backend_pid()")
        .finally(() => client.end());
      return {
        postgres: rows.length,
        busy: rows.filter(({ state }) => state !== "idle").length,
        redis: Number(/connected_clients:(\d+)/.exec(await redis.send("INFO clients"))?.[1]) - 1,
      };
    },
    close: () => Promise.all([postgres.close(), redis.close()]),
  };
}
