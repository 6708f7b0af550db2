// For @iolite/admin. None of this is promised to users.
export { isAccounts } from "./accounts.ts";
export { isUserModel } from "./stores/orm-store.ts";
