import { Buffer } from "node:buffer";
import type { ProtectedHeaderParameters } from "jose";
import { InvalidTokenError, type InvalidTokenReason } from "../challenge.ts";
import type { JwtAlgorithm } from "./algorithms.ts";
import { type Claims, deepFreeze, kindOf, type TokenKind } from "./claims.ts";
import type { KeySource } from "./key-source.ts";
import { loadJose } from "./load-jose.ts";

export interface Rules {
  readonly algorithms: readonly JwtAlgorithm[];
  /** Under jose's names. */
  readonly claims: {
    readonly issuer: string[] | undefined;
    readonly audience: string[] | undefined;
    readonly requiredClaims: string[];
    readonly clockTolerance: number;
  };
  readonly challenge: string;
}

/** Verifies a token from nothing: its signature, its claims and its kind. */
export async function verifyToken(token: string, kind: TokenKind, source: KeySource, rules: Rules): Promise<Claims> {
  const { decodeProtectedHeader, errors, jwtVerify } = await loadJose();
  const refusal = (reason: InvalidTokenReason, cause?: unknown) =>
    new InvalidTokenError(reason, { challenge: rules.challenge, cause });

  let header: ProtectedHeaderParameters;
  try {
    header = decodeProtectedHeader(token);
  } catch (cause) {
    throw refusal("invalid", cause);
  }
  const algorithm = rules.algorithms.find((allowed) => allowed === header.alg);
  if (!algorithm || !hasCanonicalSignature(token)) throw refusal("invalid");

  for (const key of await source.candidates(header, algorithm)) {
    let claims: Claims;
    try {
      claims = (await jwtVerify(token, key, { ...rules.claims, algorithms: [algorithm] })).payload;
    } catch (error) {
      if (error instanceof errors.JWSSignatureVerificationFailed) continue;
      if (error instanceof errors.JWTExpired) throw refusal("expired", error);
      if (error instanceof errors.JWTClaimValidationFailed) {
        throw refusal(error.claim === "nbf" ? "early" : "claims", error);
      }
      throw error instanceof errors.JOSEError ? refusal("invalid", error) : error;
    }
    if (kindOf(header.typ, claims) !== kind) throw refusal("kind");
    return deepFreeze(claims);
  }
  throw refusal("invalid");
}

/** Base64 decoders forgive spaces, padding and spare bits, which would give a revoked token many new spellings. */
function hasCanonicalSignature(token: string): boolean {
  return typeof token === "string" && canonicalBytes(token.slice(token.lastIndexOf(".") + 1)) !== undefined;
}

/** The bytes of a token's part, if it is spelt exactly as an encoder would write them. */
export function canonicalBytes(part: string): Buffer | undefined {
  const bytes = Buffer.from(part, "base64url");
  return bytes.toString("base64url") === part ? bytes : undefined;
}
