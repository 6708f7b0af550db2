import { createAccounts, ormUserStore } from "iolite/auth";
import { db } from "../db.ts";

// Tokens are signed as the `jwt` setting says.
export const accounts = createAccounts({ store: ormUserStore(db.User), keepAccessTokens: true });
export const { currentUser, optionalUser } = accounts;
