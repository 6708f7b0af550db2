export {
  type AdminUserOptions,
  allowAny,
  type ConfigurablePermission,
  denyAll,
  isAdminUser,
  isAuthenticated,
  isAuthenticatedOrReadOnly,
  type UserOptions,
} from "./built-ins.ts";
export { allOf, anyOf, not } from "./combinators.ts";
export { isGranted, type Subject } from "./is-granted.ts";
export { type PermissionOptions, permission } from "./permission.ts";
