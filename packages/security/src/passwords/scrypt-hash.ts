import { Buffer } from "node:buffer";
import { scrypt } from "node:crypto";
import { inTurn } from "./in-turn.ts";

/** The work that scrypt does. It takes `128 * 2 ** cost * blockSize` bytes of memory. */
export interface ScryptStrength {
  /** The base-2 logarithm of scrypt's N. The default is 17. */
  readonly cost: number;
  /** Scrypt's r. The default is 8. */
  readonly blockSize: number;
  /** Scrypt's p. The default is 1. */
  readonly parallelism: number;
}

export interface ScryptHash extends ScryptStrength {
  readonly salt: Buffer;
  readonly key: Buffer;
}

export const SALT_BYTES = 16;
const KEY_BYTES = 32;
const MOST_MEMORY = 2 ** 30;
const FORMAT = /^\$scrypt\$v=1\$ln=(\d+),r=(\d+),p=(\d+)\$([A-Za-z0-9+/]{22})\$([A-Za-z0-9+/]{43})$/;

/** Whether scrypt allows this strength, and it fits in 1 GiB: a damaged row must not take the process down. */
export function isFeasible({ cost, blockSize, parallelism }: ScryptStrength): boolean {
  if (![cost, blockSize, parallelism].every((number) => Number.isInteger(number) && number >= 1)) return false;
  return cost < 16 * blockSize && blockSize <= 64 && parallelism <= 16 && 128 * 2 ** cost * blockSize <= MOST_MEMORY;
}

/** Writes a hash in the PHC string format. */
export function formatHash({ cost, blockSize, parallelism, salt, key }: ScryptHash): string {
  const encode = (bytes: Buffer) => bytes.toString("base64").replace(/=+$/, "");
  return `$scrypt$v=1$ln=${cost},r=${blockSize},p=${parallelism}$${encode(salt)}$${encode(key)}`;
}

export function parseHash(text: string): ScryptHash | undefined {
  const [, cost, blockSize, parallelism, salt, key] = FORMAT.exec(text) ?? [];
  if (!salt || !key) return undefined;
  const strength = { cost: Number(cost), blockSize: Number(blockSize), parallelism: Number(parallelism) };
  if (!isFeasible(strength)) return undefined;
  return { ...strength, salt: Buffer.from(salt, "base64"), key: Buffer.from(key, "base64") };
}

export function deriveKey(password: string, salt: Buffer, strength: ScryptStrength): Promise<Buffer> {
  const options = { N: 2 ** strength.cost, r: strength.blockSize, p: strength.parallelism, maxmem: 2 * MOST_MEMORY };
  // Keyboards differ in how they spell the same accented letter.
  const normalized = password.normalize("NFKC");
  return inTurn(
    () =>
      new Promise((resolve, reject) => {
        scrypt(normalized, salt, KEY_BYTES, options, (error, key) => (error ? reject(error) : resolve(key)));
      }),
  );
}
