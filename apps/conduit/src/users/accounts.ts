import { createAccounts, ormUserStore } from "iolite/auth";
import { httpBearer } from "iolite/security";
import { db } from "../db.ts";

/** Reads `Authorization: Token …`. Tokens are signed as the `jwt` setting says. */
export const token = httpBearer({ scheme: "Token", bearerFormat: "JWT" });

// RealWorld's clients go on with the token that they have after a change of password.
export const accounts = createAccounts({ store: ormUserStore(db.User), scheme: token, keepAccessTokens: true });
export const { currentUser, optionalUser } = accounts;
