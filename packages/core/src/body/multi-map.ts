import type { MultiMap } from "@iolite/types";

/** Up to this many pairs, a scan is cheaper than building an index. */
const SCAN_LIMIT = 16;

/** A query or a form: pairs in the order sent. */
export class ListMultiMap<Value> implements MultiMap<Value> {
  readonly #pairs: readonly (readonly [name: string, value: Value])[];
  #index: Map<string, Value[]> | undefined;

  constructor(pairs: readonly (readonly [name: string, value: Value])[] = []) {
    this.#pairs = pairs;
  }

  get size(): number {
    return this.#pairs.length;
  }

  get(name: string): Value | null {
    if (this.#pairs.length > SCAN_LIMIT) return this.#byName().get(name)?.[0] ?? null;
    for (const pair of this.#pairs) if (pair[0] === name) return pair[1];
    return null;
  }

  getAll(name: string): Value[] {
    if (this.#pairs.length > SCAN_LIMIT) return this.#byName().get(name)?.slice() ?? [];
    const values: Value[] = [];
    for (const pair of this.#pairs) if (pair[0] === name) values.push(pair[1]);
    return values;
  }

  has(name: string): boolean {
    return this.get(name) !== null;
  }

  *[Symbol.iterator](): Iterator<[name: string, value: Value]> {
    for (const [name, value] of this.#pairs) yield [name, value];
  }

  /** A name sent once has its value, and a repeated one the list of them. */
  toJSON(): Record<string, unknown> {
    return Object.fromEntries([...this.#byName()].map(([name, all]) => [name, all.length === 1 ? all[0] : [...all]]));
  }

  [Symbol.for("nodejs.util.inspect.custom")](): unknown {
    return this.toJSON();
  }

  #byName(): Map<string, Value[]> {
    if (this.#index !== undefined) return this.#index;
    this.#index = new Map();
    for (const [name, value] of this.#pairs) {
      const values = this.#index.get(name);
      if (values === undefined) this.#index.set(name, [value]);
      else values.push(value);
    }
    return this.#index;
  }
}
