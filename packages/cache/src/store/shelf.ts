import { andThen, isPromise, type MaybePromise } from "@iolite/types";
import type { CacheBackend, Lease } from "../backend.ts";
import { Held, MemoryCache } from "../memory.ts";
import { type Entry, entryFrom, entryToText, type TagVersion, textCodec } from "./entry.ts";
import type { Task } from "./task.ts";

/** What a call to the backend gives when it has failed. */
export const DOWN = Symbol("down");

/** An outage is over after this long with no failure. One success does not end it: a full Redis still answers reads. */
const OUTAGE_GAP_MS = 30_000;

/** The key of a tag's present version. Deleting it outdates every entry that has the tag. */
export const tagKey = (tag: string) => `@tag:${tag}`;

/** Entries on a backend. A failure is reported to the task and never thrown, since a cache is no reason to fail. */
export class Shelf {
  readonly backend: CacheBackend;
  #failedAt = -Infinity;

  constructor(backend: CacheBackend) {
    this.backend = backend;
  }

  /** The entry, if it may still be served. It is synchronous when the backend is. */
  read<Value>(task: Task<Value>): MaybePromise<Entry<Value> | undefined | typeof DOWN> {
    return this.attempt(task, () =>
      andThen(this.backend.get(task.key), (stored) => {
        const entry = entryFrom(stored, task.codec);
        if (!entry || entry.staleUntil <= Date.now()) return undefined;
        if (entry.tags.length === 0) return entry;
        return andThen(this.areCurrent(entry.tags), (areCurrent) => (areCurrent ? entry : undefined));
      }),
    );
  }

  /** Stores a value, unless a tag or the lease shows that it was invalidated meanwhile, which gives `false`. */
  write<Value>(task: Task<Value>, value: Value, tags: readonly TagVersion[], lease: Lease | undefined) {
    const { key, codec, timing } = task;
    return this.attempt(task, async () => {
      if (!(await this.areCurrent(tags))) return false;
      const lifetime = timing.ttl + timing.stale;
      const now = Date.now();
      const entry = { value, freshUntil: now + timing.ttl, staleUntil: now + lifetime, tags };
      const stored =
        this.backend instanceof MemoryCache ? new Held(entry, codec.sizeOf(value)) : entryToText(entry, codec);
      const ttl = lifetime === Infinity ? null : lifetime / 1000;
      if (lease) return await lease.commit(stored, ttl);
      await this.backend.set(key, stored, ttl);
      return true;
    });
  }

  areCurrent(tags: readonly TagVersion[]): MaybePromise<boolean> {
    const found = tags.map(([tag]) => this.backend.get(tagKey(tag)));
    return andThen(found.some(isPromise) ? Promise.all(found) : found, (stored) =>
      tags.every(([, version], index) => entryFrom(stored[index], textCodec)?.value === version),
    );
  }

  attempt<Result>(task: Task<unknown>, call: () => MaybePromise<Result>): MaybePromise<Result | typeof DOWN> {
    const fail = (error: unknown): typeof DOWN => {
      const isFirst = performance.now() - this.#failedAt > OUTAGE_GAP_MS;
      this.#failedAt = performance.now();
      task.onFault(error, isFirst);
      return DOWN;
    };
    try {
      const result = call();
      return isPromise(result) ? Promise.resolve(result).catch(fail) : result;
    } catch (error) {
      return fail(error);
    }
  }
}
