import { randomUUID } from "node:crypto";
import { assertKnownOptions, type Duration } from "@iolite/types";
import type { Counter, FullCacheBackend, Lease } from "../backend.ts";
import { checkedStep, invalidOption, lifetimeOf, spanOf } from "../checks.ts";
import { compileGlob, escapeGlob, toRedisPattern } from "../glob.ts";
import { deserialize, serialize } from "../serialize.ts";
import type { RedisClient } from "./client.ts";
import { Connection } from "./connection.ts";
import * as scripts from "./scripts.ts";

export interface RedisCacheOptions {
  /** Goes before every key, with a colon if it ends in none. The default is `iolite:cache:`. */
  readonly prefix?: string;
  /** How long one command may take, connecting included. The default is `"500ms"`. */
  readonly timeout?: Duration;
}

const SCAN_SIZE = 500;

/** A backend on Redis. A call that Redis does not answer in time rejects with `IOLITE_CACHE_UNAVAILABLE`. */
export class RedisCache implements FullCacheBackend {
  readonly #connection: Connection;
  readonly #prefix: string;

  constructor(source: string | RedisClient, options: RedisCacheOptions) {
    assertKnownOptions(options, ["prefix", "timeout"], "redisCache()");
    const { prefix = "iolite:cache:", timeout = "500ms" } = options;
    if (typeof source === "string" ? !/^(rediss?:\/\/|\/)/.test(source) : typeof source?.hmget !== "function") {
      throw invalidOption(
        "redisCache() was given neither a Redis URL nor a client.",
        "Give redis://host:port, rediss://host:port, a socket's path, or an ioredis Redis or Cluster.",
      );
    }
    if (typeof prefix !== "string" || prefix === "") {
      throw invalidOption("The prefix of redisCache() is empty.", "Give one, or clear() would delete every key.");
    }
    this.#prefix = prefix.endsWith(":") ? prefix : `${prefix}:`;
    this.#connection = new Connection(source, spanOf(timeout, "The timeout of redisCache()"));
  }

  async get(key: string): Promise<unknown> {
    const [value, count] = await this.#connection.run((client) => client.hmget(this.#prefix + key, "value", "count"));
    if (value) return deserialize(value);
    return count ? Number(count) : undefined;
  }

  async set(key: string, value: unknown, ttl?: Duration | null): Promise<void> {
    await this.#write(key, value, ttl);
  }

  async delete(key: string): Promise<void> {
    await this.#connection.run((client) => client.unlink(this.#prefix + key));
  }

  async deleteMatching(glob: string): Promise<number> {
    const run = this.#connection.run.bind(this.#connection);
    const client = await run(async (ready) => ready);
    // ioredis adds its own prefix to keys, but not to patterns, and does not take it off what SCAN finds.
    const outer = client.options.keyPrefix ?? "";
    const whole = escapeGlob(outer + this.#prefix) + glob;
    const [pattern, matches] = [toRedisPattern(whole), compileGlob(whole)];
    let deleted = 0;
    for (const node of client.nodes?.("master") ?? [client]) {
      let cursor = "0";
      do {
        const [next, found] = await run(() => node.scan(cursor, "MATCH", pattern, "COUNT", SCAN_SIZE));
        const keys = found.filter(matches).map((key) => key.slice(outer.length));
        // One command for each key, since a Cluster refuses one that spans slots. They share a round trip.
        const counts = keys.length ? await run((ready) => Promise.all(keys.map((key) => ready.unlink(key)))) : [];
        deleted += counts.filter(Number).length;
        cursor = next;
      } while (cursor !== "0");
    }
    return deleted;
  }

  async clear(): Promise<void> {
    await this.deleteMatching("*");
  }

  /** Closes the connection that it made from a URL. A client that it was given stays open. */
  close(): Promise<void> {
    return this.#connection.close();
  }

  async increment(key: string, ttl: Duration, by = 1): Promise<Counter> {
    const reply = await this.#script(scripts.INCREMENT, key, checkedStep(by), spanOf(ttl, "A counter's ttl"));
    const [count, left] = [reply].flat();
    return { count: Number(count), resetIn: Number(left) / 1000 };
  }

  async lock(key: string, ttl: Duration): Promise<Lease | undefined> {
    const span = spanOf(ttl, "A lock's ttl");
    const owner = randomUUID();
    if (!Number(await this.#script(scripts.LOCK, key, owner, span, "take"))) return undefined;
    return {
      renew: () => this.#script(scripts.LOCK, key, owner, span, "renew"),
      commit: (value, valueTtl) => this.#write(key, value, valueTtl, owner),
      release: () => this.#script(scripts.RELEASE, key, owner),
    };
  }

  async #write(key: string, value: unknown, ttl: Duration | null | undefined, ...owner: string[]): Promise<boolean> {
    const lifetime = lifetimeOf(ttl);
    const expiry = lifetime === Infinity ? -1 : lifetime;
    return Number(await this.#script(scripts.SET, key, serialize(value), expiry, ...owner)) === 1;
  }

  #script(script: string, key: string, ...args: (string | number)[]): Promise<unknown> {
    return this.#connection.run((client) => client.eval(script, 1, this.#prefix + key, ...args));
  }
}

/**
 * Makes a backend on Redis, from a URL or an ioredis `Redis` or `Cluster`. It connects at its first use.
 *
 * @example const backend = redisCache("redis://127.0.0.1:6379", { prefix: "shop" });
 */
export function redisCache(source: string | RedisClient, options: RedisCacheOptions = {}): RedisCache {
  return new RedisCache(source, options);
}
