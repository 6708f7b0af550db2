import { assertKnownOptions, type Duration } from "@iolite/types";
import { LRUCache } from "lru-cache";
import type { Counter, FullCacheBackend, Lease } from "./backend.ts";
import { checkedStep, invalidOption, lifetimeOf, spanOf } from "./checks.ts";
import { compileGlob } from "./glob.ts";
import { deserialize, serialize } from "./serialize.ts";

export interface MemoryCacheOptions {
  /** The default is 10,000. */
  readonly maxEntries?: number;
  /** Keys and encoded values together. The default is 64 MiB. A value that is larger by itself is not kept. */
  readonly maxBytes?: number;
}

/** A value that its owner never changes, so that it can be kept and handed back without a copy. */
export class Held<Value = unknown> {
  readonly value: Value;
  readonly size: number;

  constructor(value: Value, size: number) {
    this.value = value;
    this.size = size;
  }
}

interface Slot {
  /** Text is a serialized value, and a number is a counter. */
  content: string | number | Held;
  readonly expiresAt: number;
}

const COUNTER_SIZE = 8;
const FIRST_SWEEP_AT = 1000;

/** A backend in this process's memory. Every method answers at once. */
export class MemoryCache implements FullCacheBackend {
  readonly #slots: LRUCache<string, Slot>;
  readonly #leases = new Map<string, { lapsesAt: number }>();
  #sweepAt = FIRST_SWEEP_AT;

  constructor(options: MemoryCacheOptions) {
    assertKnownOptions(options, ["maxEntries", "maxBytes"], "memoryCache()");
    const { maxEntries = 10_000, maxBytes = 64 * 1024 * 1024 } = options;
    for (const [name, limit] of Object.entries({ maxEntries, maxBytes })) {
      if (Number.isSafeInteger(limit) && limit > 0) continue;
      throw invalidOption(`The ${name} of memoryCache() is ${limit}.`, "Give a whole number above 0.");
    }
    this.#slots = new LRUCache({ max: maxEntries, maxSize: maxBytes, sizeCalculation: sizeOf });
  }

  /** How many entries it holds, counting any that have expired and not been read since. */
  get size(): number {
    return this.#slots.size;
  }

  /** What counts against `maxBytes`. */
  get bytes(): number {
    return this.#slots.calculatedSize;
  }

  get(key: string): unknown {
    const content = this.#live(key)?.content;
    return typeof content === "string" ? deserialize(content) : content;
  }

  set(key: string, value: unknown, ttl?: Duration | null): void {
    const lifetime = lifetimeOf(ttl);
    const content = value instanceof Held ? value : serialize(value);
    this.delete(key);
    if (lifetime > 0) this.#slots.set(key, { content, expiresAt: Date.now() + lifetime });
  }

  delete(key: string): void {
    this.#slots.delete(key);
    this.#leases.delete(key);
  }

  deleteMatching(glob: string): number {
    const keys = [...new Set([...this.#slots.keys(), ...this.#leases.keys()])].filter(compileGlob(glob));
    for (const key of keys) this.delete(key);
    return keys.length;
  }

  clear(): void {
    this.#slots.clear();
    this.#leases.clear();
  }

  close(): void {
    this.clear();
  }

  increment(key: string, ttl: Duration, by = 1): Counter {
    const window = spanOf(ttl, "A counter's ttl");
    const now = Date.now();
    const slot = this.#live(key);
    if (typeof slot?.content === "number") {
      slot.content += checkedStep(by);
      return { count: slot.content, resetIn: (slot.expiresAt - now) / 1000 };
    }
    this.#slots.set(key, { content: checkedStep(by), expiresAt: now + window });
    return { count: by, resetIn: window / 1000 };
  }

  lock(key: string, ttl: Duration): Lease | undefined {
    const span = spanOf(ttl, "A lock's ttl");
    if ((this.#leases.get(key)?.lapsesAt ?? 0) > Date.now()) return undefined;
    if (this.#leases.size >= this.#sweepAt) this.#sweepLeases();
    const claim = { lapsesAt: Date.now() + span };
    this.#leases.set(key, claim);
    const isOurs = () => this.#leases.get(key) === claim;
    return {
      renew() {
        claim.lapsesAt = Date.now() + span;
      },
      commit: (value, valueTtl) => {
        if (!isOurs()) return false;
        this.set(key, value, valueTtl);
        return true;
      },
      release: () => isOurs() && this.#leases.delete(key),
    };
  }

  /** A lease that is left to lapse is never released, and would stay for ever. */
  #sweepLeases(): void {
    const now = Date.now();
    for (const [key, { lapsesAt }] of this.#leases) if (lapsesAt <= now) this.#leases.delete(key);
    this.#sweepAt = Math.max(this.#leases.size * 2, FIRST_SWEEP_AT);
  }

  #live(key: string): Slot | undefined {
    const slot = this.#slots.get(key);
    if (!slot || slot.expiresAt > Date.now()) return slot;
    this.#slots.delete(key);
    return undefined;
  }
}

function sizeOf({ content }: Slot, key: string): number {
  if (typeof content === "number") return Buffer.byteLength(key) + COUNTER_SIZE;
  return Buffer.byteLength(key) + (typeof content === "string" ? Buffer.byteLength(content) : content.size);
}

/** Makes a backend in this process's memory. When it is full, the entry that was used longest ago goes first. */
export function memoryCache(options: MemoryCacheOptions = {}): MemoryCache {
  return new MemoryCache(options);
}
