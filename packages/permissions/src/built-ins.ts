import {
  andThen,
  assertKnownOptions,
  type Description,
  type HttpRequest,
  type Input,
  type MaybePromise,
  mergeDescriptions,
  type Permission,
  type PermissionCheck,
  type Refusal,
  type RouteInfo,
  type RouteSite,
} from "@iolite/types";
import { toVerdict } from "./verdict.ts";

/** How a built-in permission finds the user, and tells that they are logged in. */
export interface UserOptions<User = unknown> {
  /** An input that gives the user. The default is `request.user`. */
  readonly user?: Input<User, unknown>;
  /** Asked even when there is no user. The default asks whether there is one. */
  readonly isAuthenticated?: (user: User, request: HttpRequest) => MaybePromise<boolean>;
  /** The body of a refusal. The default is the status phrase. */
  readonly message?: string;
}

export interface AdminUserOptions<User = unknown> extends UserOptions<User> {
  /** Asked of an authenticated user. The default asks whether `user.isStaff` is `true`. */
  readonly isStaff?: (user: NonNullable<User>, request: HttpRequest) => MaybePromise<boolean>;
}

/** A permission that works as it is, and whose `with` makes a variant. */
export interface ConfigurablePermission extends Permission {
  with<User>(options: UserOptions<User>): Permission;
}

interface AdminPermission extends Permission {
  with<User>(options: AdminUserOptions<User>): Permission;
}

interface DenyAll extends Permission {
  with(options: { readonly message?: string }): Permission;
}

const USER_OPTIONS = ["user", "isAuthenticated", "message"];
const SAFE_METHODS = new Set(["GET", "HEAD", "OPTIONS"]);

/** Grants every request. It does not lift what an outer level demands. */
export const allowAny: Permission = Object.freeze<Permission>({
  name: "allowAny",
  plan: () => () => true,
  describe: () => ({}),
});

/** Refuses every request with 403. */
export const denyAll: DenyAll = configurable("denyAll", ["message"], (name, { message }) => {
  const refusal: Refusal = { status: 403, message };
  return { name, plan: () => () => refusal, describe: () => ({ statuses: [403] }) };
});

/** Refuses with 401 unless there is a user. */
export const isAuthenticated: ConfigurablePermission = configurable("isAuthenticated", USER_OPTIONS, requireUser);

/** Refuses with 401 unless there is a user, and with 403 unless the user is staff. */
export const isAdminUser: AdminPermission = configurable("isAdminUser", [...USER_OPTIONS, "isStaff"], (name, options) =>
  requireUser(name, { ...options, isStaff: options.isStaff ?? hasStaffFlag }),
);

/** Grants GET, HEAD and OPTIONS to anyone, and the rest to a user. A WebSocket can write, so it needs a user. */
export const isAuthenticatedOrReadOnly: ConfigurablePermission = configurable(
  "isAuthenticatedOrReadOnly",
  USER_OPTIONS,
  (name, options) => {
    const forWriting = requireUser(name, options);
    return {
      name,
      plan(site) {
        if (onlyReads(site.route)) return () => true;
        const check = forWriting.plan(site);
        if (site.route.kind === "websocket") return check;
        return (request) => SAFE_METHODS.has(request.method) || check(request);
      },
      describe: (site) => (onlyReads(site.route) ? {} : forWriting.describe(site)),
    };
  },
);

function onlyReads(route: RouteInfo): boolean {
  return route.kind === "http" && route.methods.every((method) => SAFE_METHODS.has(method));
}

function hasStaffFlag(user: unknown): boolean {
  return typeof user === "object" && user !== null && "isStaff" in user && user.isStaff === true;
}

function configurable(
  name: string,
  known: readonly string[],
  create: (name: string, options: AdminUserOptions) => Permission,
): Permission & { with(options: object): Permission } {
  return Object.freeze({
    ...create(name, {}),
    with(options: object) {
      assertKnownOptions(options, known, `${name}.with()`);
      return Object.freeze(create(name, options));
    },
  });
}

function requireUser(name: string, options: AdminUserOptions): Required<Permission> {
  const { user: source, isAuthenticated = Boolean, isStaff, message } = options;
  const anonymous: Refusal = { status: 401, message };
  const notStaff: Refusal = { status: 403, message };

  const judge = (user: unknown, request: HttpRequest) =>
    andThen(isAuthenticated(user, request), (answer) => {
      const verdict = toVerdict(answer, anonymous);
      if (verdict !== true || !isStaff) return verdict;
      // What counts as a user is for `isAuthenticated` to say, and it has said yes.
      return andThen(isStaff(user as NonNullable<unknown>, request), (answer) => toVerdict(answer, notStaff));
    });

  return {
    name,
    plan(site): PermissionCheck {
      if (!source) return (request) => judge(request.user, request);
      const read = site.prepare({ user: source });
      return (request) => andThen(read(request), ({ user }) => judge(user, request));
    },
    describe: (site) =>
      mergeDescriptions([
        source ? site.describe({ user: source }) : describeLogins(site),
        { statuses: isStaff ? [401, 403] : [401] },
      ]),
  };
}

/** Middleware sets `request.user`, so one of its schemes is needed even where it takes them as optional. */
function describeLogins(site: RouteSite): Description {
  const alternatives = site.route.levels
    .flatMap(({ middleware = [] }) => middleware)
    .flatMap((layer) => layer.describe?.(site).security ?? []);
  return { security: alternatives.filter((together) => together.length > 0) };
}
