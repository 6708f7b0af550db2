import { randomUUID, type webcrypto } from "node:crypto";
import { assertKnownOptions, type Duration, IoliteError, toSeconds } from "@iolite/types";
import { invalidOption } from "../option-error.ts";
import { httpBearer } from "../schemes/http-bearer.ts";
import type { SecurityScheme } from "../schemes/scheme.ts";
import { type Claims, TOKEN_TYPES, type TokenKind } from "./claims.ts";
import { forJose, localKeys } from "./key-source.ts";
import { type JwtKey, type Key, readKeys } from "./keys.ts";
import { loadJose } from "./load-jose.ts";
import { type JwtOptions, readOptions } from "./options.ts";
import { remoteKeys } from "./remote-keys.ts";
import { TokenMemory } from "./token-memory.ts";
import { verifyPlainToken } from "./verify-plain-token.ts";
import { type Rules, verifyToken } from "./verify-token.ts";

export interface SignOptions {
  /** From now. The default is the claims' own `exp`, or else the lifetime of the token's kind. */
  readonly expiresIn?: Duration;
  /** How long from now until the token works. */
  readonly notBefore?: Duration;
}

/** Signs and verifies JSON Web Tokens. */
export interface Jwt {
  /** Makes an access token. */
  sign(claims: Claims, options?: SignOptions): Promise<string>;
  /** Makes a refresh token. Its id is the `jti` among the claims, or else a random UUID. */
  signRefresh(claims: Claims, options?: SignOptions): Promise<string>;
  /** The claims of an access token. Rejects with an `InvalidTokenError`, which is a 401. */
  verify(token: string): Promise<Claims>;
  /** The claims of a refresh token. Rejects with an `InvalidTokenError`, which is a 401. */
  verifyRefresh(token: string): Promise<Claims>;
  /** What `verify` would give, at once, if the token is remembered. `undefined` means only that `verify` must say. */
  recall(token: string): Claims | undefined;
  /** Replaces the keys. A token from a key that is left out stops working at once. */
  setKeys(keys: readonly JwtKey[]): void;
  /** The public keys, as the JSON Web Key Set that other services fetch. It holds no secret. */
  publicKeys(): { keys: (webcrypto.JsonWebKey & { kid?: string })[] };
  /** The input that reads a token from the configured header. */
  readonly scheme: SecurityScheme<string>;
  /** The default lifetimes, in seconds. */
  readonly lifetimes: { readonly access: number; readonly refresh: number };
}

/**
 * Makes a signer and verifier of tokens. Keys and options are checked at once.
 *
 * @example
 * const jwt = createJwt({ secret: process.env.JWT_SECRET });
 * const { sub } = await jwt.verify(await jwt.sign({ sub: "42" }));
 */
export function createJwt(options: JwtOptions): Jwt {
  const config = readOptions(options ?? {});
  const { issuers, audiences, requiredClaims, leeway, lifetimes } = config;
  const scheme = httpBearer({ header: options.header, scheme: options.scheme, bearerFormat: "JWT" });
  const rules: Rules = {
    algorithms: config.algorithms,
    claims: { issuer: issuers, audience: audiences, requiredClaims, clockTolerance: leeway },
    challenge: scheme.security.challenge,
  };
  const memory = new TokenMemory(config.cacheSize, leeway);
  const { jwks, algorithms: pinned } = options;
  let keys = jwks === undefined ? readKeys(config.keys, pinned) : [];
  let source = jwks === undefined ? localKeys(keys) : remoteKeys(jwks);

  const recall = (token: string) => memory.recall(token, source.edition());
  const verifyAs = async (kind: TokenKind, token: string) =>
    verifyPlainToken(token, kind, keys, rules) ?? verifyToken(token, kind, source, rules);

  async function verify(token: string): Promise<Claims> {
    const remembered = recall(token);
    if (remembered) return remembered;
    const edition = source.edition();
    const claims = await verifyAs("access", token);
    // If the keys changed meanwhile, the one that passed this token may be gone.
    if (edition && edition === source.edition()) memory.remember(token, claims, edition);
    return claims;
  }

  async function sign(kind: TokenKind, claims: Claims, signOptions: SignOptions = {}): Promise<string> {
    assertKnownOptions(signOptions, ["expiresIn", "notBefore"], "Signing a token");
    if (claims.sub !== undefined && typeof claims.sub !== "string") {
      throw invalidOption("A token's sub is not a string, and other verifiers refuse that.", "Write sub: String(id).");
    }
    const { expiresIn, notBefore } = signOptions;
    const now = Math.floor(Date.now() / 1000);
    const after = (duration: Duration, what: string) => now + Math.ceil(toSeconds(duration, what));
    return signWith(keys, kind, {
      ...claims,
      iss: claims.iss ?? issuers?.[0],
      aud: claims.aud ?? (audiences?.length === 1 ? audiences[0] : audiences),
      iat: claims.iat ?? now,
      nbf: notBefore === undefined ? claims.nbf : after(notBefore, "notBefore"),
      exp: expiresIn === undefined ? (claims.exp ?? after(lifetimes[kind], kind)) : after(expiresIn, "expiresIn"),
      jti: claims.jti ?? (kind === "refresh" ? randomUUID() : undefined),
    });
  }

  return Object.freeze<Jwt>({
    sign: (claims, signOptions) => sign("access", claims, signOptions),
    signRefresh: (claims, signOptions) => sign("refresh", claims, signOptions),
    verify,
    verifyRefresh: (token) => verifyAs("refresh", token),
    recall,
    setKeys(next) {
      if (jwks !== undefined) throw invalidOption("These keys come from jwks.", "Rotate them at their issuer.");
      keys = readKeys(next, pinned);
      source = localKeys(keys);
    },
    publicKeys: () => ({ keys: keys.filter((key) => key.verifying.type === "public").map(toJwk) }),
    scheme,
    lifetimes,
  });
}

async function signWith(keys: readonly Key[], kind: TokenKind, claims: Record<string, unknown>): Promise<string> {
  const key = keys.find((each) => each.signing);
  if (!key?.signing) {
    throw new IoliteError("IOLITE_JWT_CANNOT_SIGN", "There is no key to sign with.", {
      hint: "Give createJwt() a secret or a privateKey. A publicKey and jwks only verify.",
    });
  }
  const { SignJWT } = await loadJose();
  const [alg] = key.algorithms;
  const header = { alg, typ: TOKEN_TYPES[kind], kid: key.id };
  return new SignJWT(claims).setProtectedHeader(header).sign(await forJose(key.signing, alg));
}

function toJwk({ id, algorithms, verifying }: Key): webcrypto.JsonWebKey {
  const alg = algorithms.length === 1 && { alg: algorithms[0] };
  return { ...verifying.export({ format: "jwk" }), use: "sig", ...alg, ...(id !== undefined && { kid: id }) };
}
