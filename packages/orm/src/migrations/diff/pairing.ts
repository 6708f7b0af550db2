import { type Answers, invalid } from "./answers.ts";

export interface Naming<T> {
  /** What a flag may call an old item, such as `Book.title`. Questions use the first. */
  labels(old: T): readonly string[];
  /** What a flag may call a new item, such as `title`. */
  names(item: T): readonly string[];
}

/** Finds which old tables or columns are which new ones. What stays unpaired was dropped or added. */
export class Pairing<T> {
  readonly pairs: Map<T, T>;
  readonly #old: Set<T>;
  readonly #fresh: Set<T>;
  readonly #answers: Answers;
  readonly #naming: Naming<T>;

  constructor(old: readonly T[], fresh: readonly T[], answers: Answers, naming: Naming<T>, pairs = new Map<T, T>()) {
    const taken = new Set(pairs.values());
    this.pairs = pairs;
    this.#old = new Set(old.filter((item) => !pairs.has(item)));
    this.#fresh = new Set(fresh.filter((item) => !taken.has(item)));
    this.#answers = answers;
    this.#naming = naming;
  }

  byFlags(allowed: (old: T, item: T) => boolean = () => true): this {
    for (const old of this.#old) {
      const labels = this.#naming.labels(old);
      const name = this.#answers.renamed(labels);
      if (name === "") this.#old.delete(old);
      if (!name) continue;
      const item = [...this.#fresh].find((each) => this.#naming.names(each).includes(name) && allowed(old, each));
      this.#pair(old, item ?? invalid(`--rename ${labels[0]}=${name}: there is no "${name}" that it could become.`));
    }
    return this;
  }

  by(isSame: (old: T, item: T) => boolean): this {
    for (const old of this.#old) {
      const item = [...this.#fresh].find((each) => isSame(old, each));
      if (item) this.#pair(old, item);
    }
    return this;
  }

  async byAsking(isAlike: (old: T, item: T) => boolean): Promise<this> {
    for (const old of this.#old) {
      const [label = ""] = this.#naming.labels(old);
      for (const item of [...this.#fresh].filter((each) => isAlike(old, each))) {
        const [name = ""] = this.#naming.names(item);
        if (!(await this.#answers.isRename(label, name))) continue;
        this.#pair(old, item);
        break;
      }
    }
    return this;
  }

  #pair(old: T, item: T): void {
    this.pairs.set(old, item);
    this.#old.delete(old);
    this.#fresh.delete(item);
  }
}
