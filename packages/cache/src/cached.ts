import { randomUUID } from "node:crypto";
import { settings } from "@iolite/settings";
import { assertKnownOptions, type Logger } from "@iolite/types";
import { assertFunctions, invalidOption } from "./checks.ts";
import { defaultBackend } from "./default-backend.ts";
import { escapeGlob } from "./glob.ts";
import { callKey } from "./keys.ts";
import { MemoryCache } from "./memory.ts";
import { type CachePolicy, type CacheStats, POLICY_OPTIONS, readPolicy } from "./policy.ts";
import { read, serialize } from "./serialize.ts";
import { type Codec, textCodec } from "./store/entry.ts";
import { storeOf } from "./store/store.ts";
import type { Task } from "./store/task.ts";

export interface CachedOptions<Args extends unknown[], Result> extends CachePolicy<Args> {
  /** Begins its keys. Functions of one name share entries; one with no name shares none, also between processes. */
  readonly name?: string;
  /** Picks what identifies a call, in place of all its arguments. */
  readonly key?: (...args: Args) => unknown;
  /** A call for which this is true neither reads nor writes the cache. */
  readonly skip?: (...args: Args) => boolean;
  /** A result is stored only if this is true. */
  readonly when?: (result: Result, ...args: Args) => boolean;
  /** Told of failures that no caller sees. The default is the `logger` setting, or else `console`. */
  readonly logger?: Logger;
}

/** A function whose results are cached. */
export interface Cached<Args extends unknown[], Result> {
  (...args: Args): Promise<Result>;
  /** Forgets the result for these arguments, also one that is still being computed. */
  invalidate(...args: Args): Promise<void>;
  /** Forgets all its results. */
  clear(): Promise<void>;
  /** Makes sure that these calls, each a list of arguments, are cached. With no list, it is the call with none. */
  warm(...calls: [] extends Args ? [calls?: Iterable<Args>] : [calls: Iterable<Args>]): Promise<void>;
  /** The backend's key for these arguments. */
  keyFor(...args: Args): string;
  stats(): CacheStats;
}

/** Without the characters that spell arguments, no name and arguments can be mistaken for others. */
const NAME = /^[^@"()[\]{},=][^"()[\]{},=]*$/;
const WARM_AT_ONCE = 8;

/** Results stay serialized, so that each caller gets a copy. Text from outside is tried first: damage is a miss. */
const resultCodec: Codec<string> = {
  ...textCodec,
  fromText(text) {
    read(text);
    return text;
  },
};

/**
 * Caches a function by its arguments. Callers who miss at the same time share one computation; errors are not kept.
 *
 * @example const findUser = cached((id: number) => loadUser(id), { name: "user", ttl: "1m" });
 */
export function cached<Args extends unknown[], Result>(
  compute: (this: undefined, ...args: Args) => Result,
  options: NoInfer<CachedOptions<Args, Awaited<Result>>> = {},
): Cached<Args, Awaited<Result>> {
  if (typeof compute !== "function") throw invalidOption("cached() was given no function.", "Give it first.");
  assertKnownOptions(options, [...POLICY_OPTIONS, "name", "key", "skip", "when", "logger"], "cached()");
  const { name = `unnamed-${randomUUID()}`, key, skip, when } = options;
  if (typeof name !== "string" || !NAME.test(name)) {
    throw invalidOption(
      `${JSON.stringify(name)} cannot be the name of a cached function.`,
      'Give a name such as "user", with no brackets, quotes, commas, equals signs or leading @.',
    );
  }
  const owner = options.name ? `cached("${name}")` : "cached()";
  assertFunctions({ key, skip, when }, owner);
  const { timing, stats, isOff, tagsFor, reportFault } = readPolicy(options, owner);
  const logger = () => options.logger ?? settings.logger ?? console;
  const keyFor = (...args: Args) => callKey(name, key ? [key(...args)] : args);
  let needsName = options.name === undefined;

  function store() {
    const backend = options.backend ?? defaultBackend();
    if (needsName && !(backend instanceof MemoryCache)) {
      needsName = false;
      logger().warn(
        { function: compute.name },
        "A cached function has no name, so no other process shares its entries",
      );
    }
    return storeOf(backend);
  }

  async function call(...args: Args): Promise<Awaited<Result>> {
    if (isOff || skip?.(...args)) return await compute.apply(undefined, args);
    let hasComputed = false;
    const task: Task<string> = {
      key: keyFor(...args),
      codec: resultCodec,
      timing,
      sharesErrors: true,
      tags: () => tagsFor(...args),
      async compute() {
        hasComputed = true;
        const result = await compute.apply(undefined, args);
        return { value: serialize(result), keep: !when || when(result, ...args) };
      },
      onFault: (error, isFirst) => reportFault(logger(), error, isFirst),
    };
    const own = store();
    try {
      const { value = "", isStale } = await own.obtain(task);
      if (isStale) {
        stats.stale++;
        const report = (err: unknown) => logger().error({ err, name }, "A stale cache entry could not be renewed");
        own.revalidate(task).catch(report);
      }
      // It is what `serialize` made of a result.
      return read(value) as Awaited<Result>;
    } finally {
      stats[hasComputed ? "misses" : "hits"]++;
    }
  }

  async function warm(calls?: Iterable<Args>): Promise<void> {
    // The type lets the list be left out only where no argument is needed.
    const queue = [...(calls ?? [[] as unknown[] as Args])];
    if (!queue.every(Array.isArray)) {
      throw invalidOption(`warm() of ${owner} takes a list of calls.`, "Give each call as a list: warm([[1], [2]]).");
    }
    const remaining = queue.values();
    const work = async () => {
      for (const args of remaining) await call(...args);
    };
    await Promise.all(Array.from({ length: WARM_AT_ONCE }, work));
  }

  return Object.assign(call, {
    invalidate: async (...args: Args) => await store().delete(keyFor(...args)),
    clear: async () => await store().deleteMatching(`${escapeGlob(name)}:*`),
    warm,
    keyFor,
    stats: () => ({ ...stats }),
  });
}
