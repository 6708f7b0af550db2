import { needsRehash } from "@iolite/security";
import { assertKnownOptions } from "@iolite/types";
import { invalidOption } from "./errors.ts";
import { type Credentials, createCredentials } from "./login/credentials.ts";
import { createThrottle, type ThrottleOptions } from "./login/throttle.ts";
import type { UserStore } from "./stores/store.ts";
import { type CurrentUser, type CurrentUserOptions, createCurrentUser } from "./tokens/current-user.ts";
import { createTokens, type Tokens } from "./tokens/tokens.ts";
import { type BaseUser, MAX_LENGTHS } from "./user.ts";
import { createUsers, type Users, type UsersOptions } from "./users.ts";

export interface AccountsOptions<User extends BaseUser = BaseUser, Extra = object>
  extends UsersOptions,
    CurrentUserOptions {
  readonly store: UserStore<User, Extra>;
  /** Limits on failed logins, or `false` for none. */
  readonly throttle?: ThrottleOptions | false;
}

/** All that can be done with an app's users. Its functions need no `this`, so they may be destructured. */
export interface Accounts<User extends BaseUser = BaseUser, Extra = object>
  extends Users<User, Extra>,
    Credentials<User>,
    Tokens<User>,
    CurrentUser<User> {
  readonly store: UserStore<User, Extra>;
}

const BRAND = Symbol.for("iolite.Accounts");
const OPTIONS: readonly (keyof AccountsOptions)[] = [
  "store",
  "jwt",
  "scheme",
  "keepAccessTokens",
  "hashing",
  "minPasswordLength",
  "validatePassword",
  "throttle",
];

/**
 * Makes the account functions for the users in a store.
 *
 * @example export const accounts = createAccounts({ store: ormUserStore(db.User, db.RefreshFamily) });
 */
export function createAccounts<User extends BaseUser, Extra>(
  options: AccountsOptions<User, Extra>,
): Accounts<User, Extra>;
export function createAccounts(options: AccountsOptions): Accounts {
  assertOptions(options ?? {});
  const { store, hashing, jwt, throttle = {} } = options;
  return Object.freeze({
    ...createUsers(store, options),
    ...createCredentials(store, createThrottle(throttle), hashing),
    ...createTokens(store, jwt),
    ...createCurrentUser(store, options),
    store,
    [BRAND]: true,
  });
}

/** Recognises what `createAccounts` made, also in another copy of this package. */
export function isAccounts(value: unknown): value is Accounts {
  return typeof value === "object" && value !== null && BRAND in value;
}

function assertOptions(options: AccountsOptions): void {
  assertKnownOptions(options, OPTIONS, "createAccounts()");
  const { store, hashing, minPasswordLength: least = 1, validatePassword } = options;
  if (![store?.create, store?.find, store?.update].every((method) => typeof method === "function")) {
    throw invalidOption("createAccounts() has no user store.", "Give one, such as store: ormUserStore(db.User).");
  }
  if (!Number.isInteger(least) || least < 1 || least > MAX_LENGTHS.password) {
    throw invalidOption(`The minPasswordLength is ${least}.`, `Give a whole number from 1 to ${MAX_LENGTHS.password}.`);
  }
  if (validatePassword !== undefined && typeof validatePassword !== "function") {
    throw invalidOption("validatePassword is not a function.", "Give one that returns the reason for a refusal.");
  }
  // It refuses a strength that scrypt cannot run with, which would otherwise wait for the first login.
  needsRehash("", hashing);
}
