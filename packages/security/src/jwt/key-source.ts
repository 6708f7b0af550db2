import { type KeyObject, webcrypto } from "node:crypto";
import type { CryptoKey, JWSHeaderParameters } from "jose";
import type { JwtAlgorithm } from "./algorithms.ts";
import type { Key } from "./keys.ts";

/** Where the keys that verify tokens come from. */
export interface KeySource {
  /** Stands for the keys in force, and changes when they may have. It is `undefined` while they must be fetched. */
  edition(): object | undefined;
  /** The keys that could have signed a token with this header. */
  candidates(header: JWSHeaderParameters, algorithm: JwtAlgorithm): Promise<readonly (CryptoKey | KeyObject)[]>;
}

/** A source of keys that were given in the options. */
export function localKeys(keys: readonly Key[]): KeySource {
  return {
    edition: () => keys,
    candidates: ({ kid }, algorithm) =>
      Promise.all(keysFor(keys, kid, algorithm).map((key) => forJose(key.verifying, algorithm))),
  };
}

/** The keys that could have signed a token whose header has this `kid` and algorithm. */
export function keysFor(keys: readonly Key[], kid: unknown, algorithm: JwtAlgorithm): Key[] {
  const isNamed = (key: Key) => kid === undefined || key.id === undefined || key.id === kid;
  return keys.filter((key) => key.algorithms.includes(algorithm) && isNamed(key));
}

const imported = new WeakMap<KeyObject, Partial<Record<JwtAlgorithm, Promise<CryptoKey>>>>();

/** jose remembers how it imported a public or private key, but would import a secret anew for every token. */
export function forJose(key: KeyObject, algorithm: JwtAlgorithm): KeyObject | Promise<CryptoKey> {
  if (key.type !== "secret") return key;
  const known = imported.get(key) ?? {};
  imported.set(key, known);
  const hmac = { name: "HMAC", hash: `SHA-${algorithm.slice(2)}` };
  known[algorithm] ??= webcrypto.subtle.importKey("raw", key.export(), hmac, false, ["sign", "verify"]);
  return known[algorithm];
}
