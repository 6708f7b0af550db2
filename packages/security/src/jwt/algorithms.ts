import type { KeyObject } from "node:crypto";

// For each kind of key, the algorithms that it can serve. The first is its default.
const BY_KEY = {
  secret: ["HS256", "HS384", "HS512"],
  rsa: ["RS256", "RS384", "RS512", "PS256", "PS384", "PS512"],
  prime256v1: ["ES256"],
  secp384r1: ["ES384"],
  secp521r1: ["ES512"],
  ed25519: ["EdDSA", "Ed25519"],
} as const;

export type JwtAlgorithm = (typeof BY_KEY)[keyof typeof BY_KEY][number];

export const ALGORITHMS: readonly JwtAlgorithm[] = Object.values(BY_KEY).flat();
export const PUBLIC_KEY_ALGORITHMS = ALGORITHMS.filter((algorithm) => !algorithm.startsWith("HS"));

export function algorithmsFor(key: KeyObject): readonly JwtAlgorithm[] {
  const table: Partial<Record<string, readonly JwtAlgorithm[]>> = BY_KEY;
  return table[key.asymmetricKeyDetails?.namedCurve ?? key.asymmetricKeyType ?? key.type] ?? [];
}
