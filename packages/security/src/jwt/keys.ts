import { Buffer } from "node:buffer";
import { createPrivateKey, createPublicKey, createSecretKey, KeyObject, type webcrypto } from "node:crypto";
import { types } from "node:util";
import { assertKnownOptions, IoliteError } from "@iolite/types";
import { algorithmsFor, type JwtAlgorithm } from "./algorithms.ts";

/** A key as PEM text or bytes, a JSON Web Key, or a key object of Node or Web Crypto. */
export type KeyMaterial = string | Uint8Array | webcrypto.JsonWebKey | KeyObject | webcrypto.CryptoKey;

/** One key: a shared secret, a private key, or a public key that only verifies. */
export interface JwtKey {
  /** Goes in a token's `kid` header. */
  readonly id?: string;
  /** For HS256, at least 32 bytes; for HS384, 48; for HS512, 64. */
  readonly secret?: string | Uint8Array;
  /** An RSA, EC or Ed25519 key. Its public half is derived. */
  readonly privateKey?: KeyMaterial;
  readonly publicKey?: KeyMaterial;
}

export interface Key {
  readonly id: string | undefined;
  /** It verifies any of these, and signs with the first. */
  readonly algorithms: readonly [JwtAlgorithm, ...JwtAlgorithm[]];
  readonly signing: KeyObject | undefined;
  readonly verifying: KeyObject;
}

/** Reads and checks keys at once, so that a bad one stops the start and not a login. */
export function readKeys(keys: readonly JwtKey[], pinned: readonly JwtAlgorithm[] | undefined): Key[] {
  if (!Array.isArray(keys) || keys.length === 0) throw unusable("There is no key.", "Give a list of one or more.");
  const ids = keys.flatMap(({ id }) => id ?? []);
  if (new Set(ids).size < ids.length) throw unusable("Two keys have the same id.", "Give each key its own.");
  return keys.map((key) => readKey(key, pinned));
}

function readKey(given: JwtKey, pinned: readonly JwtAlgorithm[] | undefined): Key {
  assertKnownOptions(given, ["id", "secret", "privateKey", "publicKey"], "A JWT key");
  const { signing, verifying } = readPair(given);
  const possible = algorithmsFor(verifying);
  const [first, ...others] = pinned ? pinned.filter((each) => possible.includes(each)) : possible.slice(0, 1);
  if (!first) {
    const hint = possible.length > 0 ? `It serves ${possible.join(", ")}.` : "Use an RSA, NIST curve or Ed25519 key.";
    throw unusable("A key fits none of the allowed algorithms.", hint);
  }
  const key: Key = { id: given.id, algorithms: [first, ...others], signing, verifying };
  assertStrong(key);
  return key;
}

function readPair({ secret, privateKey, publicKey }: JwtKey): Pick<Key, "signing" | "verifying"> {
  if (secret !== undefined && (privateKey ?? publicKey) === undefined) {
    const key = readSecret(secret);
    return { signing: key, verifying: key };
  }
  const material = privateKey ?? publicKey;
  if (secret !== undefined || material === undefined) {
    throw unusable("A key needs either a secret, or a privateKey or publicKey.", "Is its variable set?");
  }
  const verifying = readAsymmetric(material, "public");
  if (privateKey === undefined) return { signing: undefined, verifying };
  if (publicKey !== undefined && !readAsymmetric(publicKey, "public").equals(verifying)) {
    throw unusable("The publicKey does not belong to the privateKey.", "Leave it out: it is derived.");
  }
  return { signing: readAsymmetric(privateKey, "private"), verifying };
}

function readSecret(secret: string | Uint8Array): KeyObject {
  if (typeof secret !== "string" && !types.isUint8Array(secret)) {
    throw unusable("A secret is neither text nor bytes.", "For several secrets, use keys: [{ secret }, { secret }].");
  }
  const bytes = Buffer.from(secret);
  // A public key is no secret: whoever has it could sign.
  if (bytes.includes("-----BEGIN")) throw unusable("A secret is a PEM key.", "Pass it as privateKey or publicKey.");
  return createSecretKey(bytes);
}

function readAsymmetric(material: KeyMaterial, type: "public" | "private"): KeyObject {
  const create = type === "public" ? createPublicKey : createPrivateKey;
  try {
    if (typeof material === "string" || types.isUint8Array(material)) return create(Buffer.from(material));
    const key = types.isCryptoKey(material) ? KeyObject.from(material) : material;
    if (!(key instanceof KeyObject)) return create({ key: { ...key }, format: "jwk" });
    if (key.type === type) return key;
    if (type === "public") return createPublicKey(key);
  } catch (cause) {
    throw unusable(
      `The ${type} key cannot be read.`,
      "Give unencrypted PEM text, a JSON Web Key or a KeyObject.",
      cause,
    );
  }
  throw unusable("The privateKey is not a private key.", "Pass a key that only verifies as publicKey.");
}

function assertStrong({ algorithms, verifying }: Key): void {
  const { symmetricKeySize: size, asymmetricKeyDetails } = verifying;
  if ((asymmetricKeyDetails?.modulusLength ?? 2048) < 2048) {
    throw unusable("An RSA key has fewer than 2,048 bits.", "Make a longer one.");
  }
  if (size === undefined) return;
  for (const algorithm of algorithms) {
    // RFC 7518 asks for a secret as long as the hash.
    const needed = Number(algorithm.slice(2)) / 8;
    if (size >= needed) continue;
    const problem = `The secret has ${size} bytes, and ${algorithm} needs at least ${needed}.`;
    throw new IoliteError("IOLITE_JWT_SECRET_SHORT", problem, { hint: `Make one with: openssl rand -hex ${needed}` });
  }
}

function unusable(problem: string, hint: string, cause?: unknown): IoliteError {
  return new IoliteError("IOLITE_JWT_KEY_INVALID", problem, { hint, cause });
}
