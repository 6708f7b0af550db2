import { randomUUID } from "node:crypto";
import { InvalidTokenError, type Jwt } from "@iolite/security";
import { type HttpRequest, IoliteError } from "@iolite/types";
import type { Family, FamilyStore, UserStore } from "../stores/store.ts";
import type { BaseUser } from "../user.ts";
import { claimsFor, jwtFor, userOf } from "./claims.ts";

/** What a login gives, named as OAuth2 names it. */
export interface TokenPair {
  access_token: string;
  token_type: "Bearer";
  /** The access token's lifetime, in seconds. */
  expires_in: number;
  refresh_token: string;
}

/** Issues and revokes tokens. The request is needed only to find the app's `jwt` setting. */
export interface Tokens<User> {
  /** An access token alone. Nothing is stored. */
  accessToken(user: User, request?: HttpRequest): Promise<string>;
  /** An access token, and the first refresh token of a new family. */
  issueTokens(user: User, request?: HttpRequest): Promise<TokenPair>;
  /** Trades a refresh token for a new pair, or throws `InvalidTokenError`. One that was used revokes its family. */
  refreshTokens(refreshToken: string, request?: HttpRequest): Promise<TokenPair>;
  /** Revokes a refresh token's family. One that is already of no use is passed over. */
  revokeToken(refreshToken: string, request?: HttpRequest): Promise<void>;
  /** Revokes all of a user's refresh tokens. */
  revokeAllTokens(user: User): Promise<void>;
}

export function familiesOf({ families }: Pick<UserStore, "families">): FamilyStore {
  if (families) return families;
  throw new IoliteError("IOLITE_AUTH_FAMILIES_MISSING", "The user store has no place for refresh tokens.", {
    hint: "Add RefreshFamily to the registry's models, and write ormUserStore(db.User, db.RefreshFamily).",
  });
}

export function createTokens(store: UserStore, ownJwt: Jwt | undefined): Tokens<BaseUser> {
  return {
    accessToken: async (user, request) => jwtFor(ownJwt, request).sign(claimsFor(user)),

    async issueTokens(user, request) {
      const families = familiesOf(store);
      const { pair, family } = await signPair(jwtFor(ownJwt, request), user, randomUUID());
      await families.add(family);
      return pair;
    },

    async refreshTokens(refreshToken, request) {
      const families = familiesOf(store);
      const jwt = jwtFor(ownJwt, request);
      const { claims, familyId, tokenId } = await readRefreshToken(jwt, refreshToken);
      const user = await userOf(store, claims);
      const next = user && (await signPair(jwt, user, familyId));
      if (next && (await families.rotate(next.family, tokenId))) return next.pair;
      // Two parties hold this token, and there is no telling which of them is the thief.
      await families.revoke(familyId);
      throw refusal(jwt);
    },

    async revokeToken(refreshToken, request) {
      const families = familiesOf(store);
      const token = await readRefreshToken(jwtFor(ownJwt, request), refreshToken).catch((error: unknown) => {
        if (!(error instanceof InvalidTokenError)) throw error;
      });
      if (token) await families.revoke(token.familyId);
    },

    revokeAllTokens: async (user) => familiesOf(store).revokeAll(String(user.id)),
  };
}

async function signPair(jwt: Jwt, user: BaseUser, familyId: string): Promise<{ pair: TokenPair; family: Family }> {
  const claims = claimsFor(user);
  const tokenId = randomUUID();
  const [access_token, refresh_token] = await Promise.all([
    jwt.sign(claims),
    jwt.signRefresh({ ...claims, fam: familyId, jti: tokenId }),
  ]);
  const { access, refresh } = jwt.lifetimes;
  return {
    pair: { access_token, token_type: "Bearer", expires_in: Math.ceil(access), refresh_token },
    family: { id: familyId, userId: String(user.id), tokenId, expiresAt: new Date(Date.now() + refresh * 1000) },
  };
}

async function readRefreshToken(jwt: Jwt, token: string) {
  const claims = await jwt.verifyRefresh(token);
  const { fam: familyId, jti: tokenId } = claims;
  if (typeof familyId !== "string" || tokenId === undefined) throw refusal(jwt);
  return { claims, familyId, tokenId };
}

function refusal(jwt: Jwt): InvalidTokenError {
  return new InvalidTokenError("invalid", { challenge: jwt.scheme.security.challenge });
}
