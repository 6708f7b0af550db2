import { randomUUID } from "node:crypto";
import { andThen, type MaybePromise } from "@iolite/types";
import { LRUCache } from "lru-cache";
import type { CacheBackend } from "../backend.ts";
import { compileGlob } from "../glob.ts";
import { type TagVersion, textCodec } from "./entry.ts";
import { Flight } from "./flight.ts";
import { DOWN, Shelf, tagKey } from "./shelf.ts";
import type { Task } from "./task.ts";

/** When a tag's version expires, its entries go early. These make that rare, and still let unused tags go. */
const TAG_LIFETIMES = 10;
const SHORTEST_TAG_MS = 3_600_000;

export interface Found<Value> {
  /** `undefined` only if the task's own computation ran, and gave nothing to share. */
  readonly value: Value | undefined;
  readonly isStale: boolean;
}

const stores = new WeakMap<CacheBackend, Store>();

/** The one store of a backend in this process. */
export function storeOf(backend: CacheBackend): Store {
  let store = stores.get(backend);
  if (!store) {
    store = new Store(backend);
    stores.set(backend, store);
  }
  return store;
}

/** Gets entries from a backend, computes each missing one once, and invalidates them. */
export class Store {
  readonly shelf: Shelf;
  readonly #flights = new Map<string, Flight<unknown>>();
  /** Keys whose last result was not for sharing. Nobody waits for these, which would only queue callers up. */
  readonly #unshared = new LRUCache<string, true>({ max: 1000, maxSize: 250_000, sizeCalculation: (_, k) => k.length });

  constructor(backend: CacheBackend) {
    this.shelf = new Shelf(backend);
  }

  /** A hit is synchronous when the backend is. After a stale one, the caller should `revalidate`. */
  obtain<Value>(task: Task<Value>): MaybePromise<Found<Value>> {
    return andThen(this.shelf.read(task), (entry): MaybePromise<Found<Value>> => {
      if (entry && entry !== DOWN) return { value: entry.value, isStale: entry.freshUntil <= Date.now() };
      return this.#fill(task, entry !== DOWN, true).then((value) => ({ value, isStale: false }));
    });
  }

  /** Computes an entry again, unless that is under way. */
  async revalidate(task: Task<unknown>): Promise<void> {
    if (!this.#flightOf(task)) await this.#lead(task, true);
  }

  async delete(key: string): Promise<void> {
    this.#revoke(key);
    await this.shelf.backend.delete(key);
  }

  async deleteMatching(glob: string): Promise<void> {
    for (const key of [...this.#flights.keys()].filter(compileGlob(glob))) this.#revoke(key);
    await this.shelf.backend.deleteMatching(glob);
  }

  async deleteTags(tags: readonly string[]): Promise<void> {
    for (const [key, flight] of this.#flights) if (flight.tags.some((tag) => tags.includes(tag))) this.#revoke(key);
    await Promise.all(tags.map((tag) => this.delete(tagKey(tag))));
  }

  async #fill<Value>(task: Task<Value>, isUp: boolean, mayRetry: boolean): Promise<Value | undefined> {
    const flight = this.#flightOf(task);
    if (!flight) return await this.#lead(task, isUp);
    if (!this.#unshared.has(task.key)) {
      if (mayRetry) {
        await flight.ended();
        // It hangs, or this caller may have come after an invalidation. The next flight begins later, so it will do.
        if (flight.isRevoked) return await this.#fill(task, isUp, false);
      }
      const value = await (task.sharesErrors ? flight.landed : flight.landed.catch(() => undefined));
      if (value !== undefined) return value;
    }
    return (await task.compute())?.value;
  }

  async #lead<Value>(task: Task<Value>, isUp: boolean): Promise<Value | undefined> {
    const { key } = task;
    const waits = !this.#unshared.has(key);
    const flight = new Flight(this.shelf, task, { isUp, waits, versionsOf: (tags) => this.#versionsOf(tags, task) });
    this.#flights.set(key, flight);
    try {
      const value = await flight.landed;
      if (value === undefined) this.#unshared.set(key, true);
      else this.#unshared.delete(key);
      return value;
    } finally {
      if (this.#flights.get(key) === flight) this.#flights.delete(key);
    }
  }

  #flightOf<Value>({ key }: Task<Value>): Flight<Value> | undefined {
    const flight = this.#flights.get(key);
    if (flight && (flight.isRevoked || flight.deadline < performance.now())) this.#revoke(key);
    // Tasks that share a key are of one kind.
    return this.#flights.get(key) as Flight<Value> | undefined;
  }

  #revoke(key: string): void {
    this.#flights.get(key)?.revoke();
    this.#flights.delete(key);
  }

  /** A tag's version is itself an entry, so that all who need it at once agree on one. */
  async #versionsOf(tags: readonly string[], owner: Task<unknown>): Promise<TagVersion[] | undefined> {
    const { ttl, stale, lockTimeout } = owner.timing;
    let hasFailed = false;
    const versionOf = async (tag: string): Promise<TagVersion> => {
      const { value = "" } = await this.obtain({
        key: tagKey(tag),
        codec: textCodec,
        timing: { ttl: Math.max((ttl + stale) * TAG_LIFETIMES, SHORTEST_TAG_MS), stale: 0, lockTimeout },
        sharesErrors: true,
        tags: () => [],
        compute: () => ({ value: randomUUID(), keep: true }),
        onFault(error, isFirst) {
          hasFailed = true;
          owner.onFault(error, isFirst);
        },
      });
      return [tag, value];
    };
    const versions = await Promise.all(tags.map(versionOf));
    return hasFailed ? undefined : versions;
  }
}
