import { randomBytes, timingSafeEqual } from "node:crypto";
import { assertKnownOptions, IoliteError } from "@iolite/types";
import { invalidOption } from "../option-error.ts";
import { deriveKey, formatHash, isFeasible, parseHash, SALT_BYTES, type ScryptStrength } from "./scrypt-hash.ts";

/** How hard a new hash is to compute. The defaults are OWASP's minimum for scrypt, and take 128 MiB. */
export type PasswordOptions = Partial<ScryptStrength>;

const BCRYPT = /^\$2[aby]\$(?:0[4-9]|1\d|20)\$[./A-Za-z0-9]{53}$/;

/** Hashes a password with scrypt and a fresh salt, into a string that names its own parameters. */
export async function hashPassword(password: string, options: PasswordOptions = {}): Promise<string> {
  assertText(password);
  const strength = strengthOf(options);
  const salt = randomBytes(SALT_BYTES);
  return formatHash({ ...strength, salt, key: await deriveKey(password, salt, strength) });
}

/**
 * Checks a password against a hash from `hashPassword` or bcrypt. With no hash, as for an unknown user, it does the
 * work of one made with `options` and gives false, so that the time taken does not tell who has an account.
 */
export async function verifyPassword(
  password: string,
  hash: string | null | undefined,
  options: PasswordOptions = {},
): Promise<boolean> {
  assertText(password);
  const strength = strengthOf(options);
  // Such as "" or "!", with which other frameworks mark an account that has no password.
  if (!hash?.includes("$")) {
    await deriveKey(password, randomBytes(SALT_BYTES), strength);
    return false;
  }
  if (BCRYPT.test(hash)) return (await import("bcryptjs")).compare(password, hash);
  const stored = parseHash(hash);
  if (stored) return timingSafeEqual(await deriveKey(password, stored.salt, stored), stored.key);
  throw new IoliteError("IOLITE_PASSWORD_HASH_UNKNOWN", "A stored password hash is damaged or of an unknown kind.", {
    hint: "Pass the password first, then a hash from hashPassword() or bcrypt. Is its column long enough?",
  });
}

/** Whether a hash is bcrypt, or weaker than `hashPassword` would make it now. Replace it at the next login. */
export function needsRehash(hash: string, options: PasswordOptions = {}): boolean {
  const { cost, blockSize, parallelism } = strengthOf(options);
  const stored = parseHash(hash);
  return !stored || stored.cost < cost || stored.blockSize < blockSize || stored.parallelism < parallelism;
}

function strengthOf(options: PasswordOptions): ScryptStrength {
  assertKnownOptions(options, ["cost", "blockSize", "parallelism"], "A password hash");
  const { cost = 17, blockSize = 8, parallelism = 1 } = options;
  const strength = { cost, blockSize, parallelism };
  if (isFeasible(strength)) return strength;
  throw invalidOption(
    `scrypt cannot run with cost ${cost}, blockSize ${blockSize} and parallelism ${parallelism}.`,
    "Give whole numbers that need at most 1 GiB. The cost is a logarithm: 17 stands for N = 131,072.",
  );
}

function assertText(password: unknown): void {
  if (typeof password === "string") return;
  throw invalidOption("A password is not a string.", "Validate what the caller sent before you hash or check it.");
}
