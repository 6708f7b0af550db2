import { isUtf8 } from "node:buffer";
import { createHmac, timingSafeEqual } from "node:crypto";
import { type Claims, deepFreeze, isCurrent, kindOf, type TokenKind } from "./claims.ts";
import { keysFor } from "./key-source.ts";
import type { Key } from "./keys.ts";
import { canonicalBytes, type Rules } from "./verify-token.ts";

/**
 * The claims of a token that is signed with a shared secret and plainly good. jose would reach the same answer through
 * Web Crypto, whose trip to another thread costs more than the hash. This only ever accepts: `undefined` leaves every
 * refusal, and everything unusual, to `verifyToken`.
 */
export function verifyPlainToken(
  token: string,
  kind: TokenKind,
  keys: readonly Key[],
  rules: Rules,
): Claims | undefined {
  if (typeof token !== "string" || !keys.some(isSecret)) return undefined;
  const [head = "", body = "", tail = "", extra] = token.split(".", 4);
  const header = readObject(head);
  const signature = canonicalBytes(tail);
  if (!header || !signature || extra !== undefined || "crit" in header || "b64" in header) return undefined;
  const algorithm = rules.algorithms.find((allowed) => allowed === header.alg);
  if (!algorithm) return undefined;

  const isSigned = keysFor(keys, header.kid, algorithm).some((key) => {
    if (!isSecret(key)) return false;
    const right = createHmac(`sha${algorithm.slice(2)}`, key.verifying)
      .update(`${head}.${body}`)
      .digest();
    return right.length === signature.length && timingSafeEqual(right, signature);
  });
  const claims = isSigned ? readObject(body) : undefined;
  return claims && meets(claims, rules.claims) && kindOf(header.typ, claims) === kind ? deepFreeze(claims) : undefined;
}

function isSecret({ verifying }: Key): boolean {
  return verifying.type === "secret";
}

function meets(claims: Claims, { issuer, audience, requiredClaims, clockTolerance }: Rules["claims"]): boolean {
  const { iss, aud, iat, nbf, exp } = claims;
  return (
    [iat, nbf, exp].every((time) => time === undefined || typeof time === "number") &&
    isCurrent(claims, clockTolerance) &&
    requiredClaims.every((name) => Object.hasOwn(claims, name)) &&
    (!issuer || issuer.some((name) => name === iss)) &&
    (!audience || audience.some((name) => name === aud || (Array.isArray(aud) && aud.includes(name))))
  );
}

function readObject(part: string): Readonly<Record<string, unknown>> | undefined {
  const bytes = canonicalBytes(part);
  if (!bytes || !isUtf8(bytes)) return undefined;
  const text = bytes.toString();
  try {
    return text.startsWith("{") ? JSON.parse(text) : undefined;
  } catch {
    return undefined;
  }
}
