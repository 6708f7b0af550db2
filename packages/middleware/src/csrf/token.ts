import { randomBytes, timingSafeEqual } from "node:crypto";

const SIZE = 32;
const COOKIE = /^v1\.([\w-]{43})$/;
const TOKEN = /^[\w-]{86}$/;

/** A new secret, with the value of the cookie that keeps it. */
export function newSecret(): { secret: Buffer; cookie: string } {
  const secret = randomBytes(SIZE);
  return { secret, cookie: `v1.${secret.toString("base64url")}` };
}

/** The secret in a cookie's value, if it is one of ours. */
export function secretIn(cookie: string | undefined): Buffer | undefined {
  const encoded = COOKIE.exec(cookie ?? "")?.[1];
  return encoded === undefined ? undefined : Buffer.from(encoded, "base64url");
}

/** A token differs each time, so that the size of a compressed page tells nothing of the secret (BREACH). */
export function tokenFor(secret: Buffer): string {
  const mask = randomBytes(SIZE);
  return Buffer.concat([mask, xor(mask, secret)]).toString("base64url");
}

/** Accepts a token, or the cookie's own value, which is what a script that reads the cookie sends. */
export function isTokenFor(secret: Buffer, sent: unknown): boolean {
  if (typeof sent !== "string") return false;
  const bytes = TOKEN.test(sent) ? Buffer.from(sent, "base64url") : undefined;
  const claimed = bytes ? xor(bytes.subarray(0, SIZE), bytes.subarray(SIZE)) : secretIn(sent);
  return claimed !== undefined && timingSafeEqual(claimed, secret);
}

function xor(left: Uint8Array, right: Uint8Array): Uint8Array {
  return left.map((byte, index) => byte ^ (right[index] ?? 0));
}
