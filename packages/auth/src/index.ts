export { type Accounts, type AccountsOptions, createAccounts } from "./accounts.ts";
export {
  DuplicateUserError,
  InvalidCredentialsError,
  InvalidUserError,
  TooManyAttemptsError,
  UserNotFoundError,
} from "./errors.ts";
export type { ThrottleOptions } from "./login/throttle.ts";
export { type AccountRoutesOptions, accountRoutes } from "./routes.ts";
export { AbstractUser, RefreshFamily } from "./stores/models.ts";
export { ormUserStore } from "./stores/orm-store.ts";
export type { Family, FamilyStore, UserStore } from "./stores/store.ts";
export type { TokenPair } from "./tokens/tokens.ts";
export { type BaseUser, type NewUser, passwordStamp, type UserFields, type UserFlags, type UserId } from "./user.ts";
