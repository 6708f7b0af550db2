export { type Accounts, type AccountsOptions, createAccounts, isAccounts } from "./accounts.ts";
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
export { isUserModel, ormUserStore } from "./stores/orm-store.ts";
export type { Family, FamilyStore, UserStore } from "./stores/store.ts";
export type { TokenPair } from "./tokens/tokens.ts";
export { type BaseUser, type NewUser, passwordStamp, type UserFields, type UserFlags, type UserId } from "./user.ts";
