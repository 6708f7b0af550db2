import { type Claims, type Jwt, jwtOf } from "@iolite/security";
import { type HttpRequest, IoliteError } from "@iolite/types";
import type { UserStore } from "../stores/store.ts";
import { type BaseUser, passwordStamp } from "../user.ts";

/** The version of the claims. It also sets these tokens apart from others that the same key signs. */
const FORMAT = 1;

/** What a token says of its user. */
export function claimsFor(user: BaseUser): Claims {
  return { sub: String(user.id), acct: FORMAT, stamp: passwordStamp(user) };
}

/** The user that verified claims name, if they are active and, unless told, have not changed their password since. */
export async function userOf(store: UserStore, claims: Claims, anyPassword = false): Promise<BaseUser | undefined> {
  if (claims.acct !== FORMAT || typeof claims.sub !== "string") return undefined;
  const user = await store.find("id", claims.sub);
  return user?.isActive && (anyPassword || claims.stamp === passwordStamp(user)) ? user : undefined;
}

export function jwtFor(jwt: Jwt | undefined, request: HttpRequest | undefined): Jwt {
  if (jwt) return jwt;
  if (request) return jwtOf(request.app);
  throw new IoliteError("IOLITE_AUTH_JWT_MISSING", "These accounts have no jwt, and no request to find the app's by.", {
    hint: "Pass the request as the last argument, or give createAccounts() a jwt.",
  });
}
