import { type Claims, isCurrent } from "./claims.ts";

// Bounds the memory in bytes as well as in entries.
const LONGEST_TOKEN = 4096;

/**
 * The claims of access tokens that passed verification. Of all that was checked, only the time and the keys can
 * change, so a lookup checks those two again.
 *
 * Entries live in two maps. When the young one is full, the old one is dropped whole, and a token in use moves to the
 * young one: nearly least-recently-used, with no bookkeeping on a hit.
 */
export class TokenMemory {
  readonly #half: number;
  readonly #leeway: number;
  #young = new Map<string, Claims>();
  #old = new Map<string, Claims>();
  #edition: object | undefined;

  /** `leeway` is in seconds. */
  constructor(capacity: number, leeway: number) {
    this.#half = capacity / 2;
    this.#leeway = leeway;
  }

  /** `edition` stands for the keys in force now. */
  recall(token: string, edition: object | undefined): Claims | undefined {
    if (edition !== this.#edition) return undefined;
    const young = this.#young.get(token);
    const claims = young ?? this.#old.get(token);
    if (!claims || !isCurrent(claims, this.#leeway)) return undefined;
    if (!young) this.#add(token, claims);
    return claims;
  }

  remember(token: string, claims: Claims, edition: object): void {
    if (this.#half === 0 || token.length > LONGEST_TOKEN) return;
    if (edition !== this.#edition) {
      this.#edition = edition;
      this.#young.clear();
      this.#old.clear();
    }
    this.#add(token, claims);
  }

  #add(token: string, claims: Claims): void {
    this.#young.set(token, claims);
    if (this.#young.size < this.#half) return;
    this.#old = this.#young;
    this.#young = new Map();
  }
}
