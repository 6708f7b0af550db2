import type { Accounts, BaseUser } from "@iolite/auth";
import type { SessionOptions } from "@iolite/middleware";
import type { AnyRegistry } from "@iolite/orm";
import { IoliteError, type Permission } from "@iolite/types";

/** What staff may do with a model's rows. */
export type Action = "view" | "add" | "change" | "delete";

/** How the admin treats one model. A field is named as it was declared: `author`, not `authorId`. */
export interface ModelAdmin {
  /** What one row is called, such as `"Person"`. The default comes from the model's name. */
  readonly singular?: string;
  /** What several are called, such as `"People"`. */
  readonly plural?: string;
  /** The field that names a row in links and pickers. The default is the likes of `name` or `title`. */
  readonly label?: string;
  /** The columns of the list. */
  readonly list?: readonly string[];
  /** The text fields that a search looks in. */
  readonly search?: readonly string[];
  /** The fields that the list can be filtered by. */
  readonly filters?: readonly string[];
  /** The list's order, such as `["-createdAt"]`. The default is the model's, or else the highest key first. */
  readonly ordering?: readonly string[];
  /** Fields that are shown and never written. */
  readonly readOnly?: readonly string[];
  /** Fields that are never shown, searched or written. */
  readonly exclude?: readonly string[];
  /** Fields that only a superuser may write. By default: those you added to a user model, and many-to-many to one. */
  readonly superuserOnly?: readonly string[];
  /** One permission for all four actions, or one for each. `request.user` is the staff member's row. */
  readonly permissions?: Permission | Readonly<Partial<Record<Action, Permission>>>;
}

/** What the admin uses of `createAccounts()`, whatever fields its users have. */
export interface StaffAccounts extends Pick<Accounts, "findById" | "checkCredentials"> {
  createUser(values: object, flags: object): Promise<BaseUser>;
  updateUser(user: BaseUser, changes: object): Promise<BaseUser>;
  setFlags(user: BaseUser, flags: object): Promise<BaseUser>;
}

/** The options of `admin()`. Only `db` is required. */
export interface AdminSiteOptions {
  readonly db: AnyRegistry;
  /** The default is `/admin`. */
  readonly path?: string;
  /** Names its routes, as in `admin:index`, and its cookies. The default is `admin`. */
  readonly name?: string;
  /** Seals the session. The default is the `secretKey` that your settings declare, or else their `jwt.secret`. */
  readonly secret?: string | readonly string[];
  /** The default is the `title` of the `adminConfig` setting, or else `Admin`. */
  readonly title?: string;
  /** The rows on a list page. The default is the `pageSize` of the `adminConfig` setting, or else 50. */
  readonly pageSize?: number;
  /** The zone in which instants are shown and typed, such as `Europe/Paris`. The default is `UTC`. */
  readonly timeZone?: string;
  /** The name of the user model, where the registry has several. */
  readonly userModel?: string;
  /** Your `createAccounts()` for that model, so that its password rules, hashing and throttle apply here too. */
  readonly accounts?: StaffAccounts;
  /** By model name. `false` leaves a model out. */
  readonly models?: Readonly<Record<string, ModelAdmin | false>>;
  /** As for `sessions()`. A login lasts until it has gone unused for `maxAge`, by default 12 hours. */
  readonly session?: Pick<SessionOptions, "backend" | "maxAge" | "cookie">;
}

export function invalidOption(problem: string, hint: string): IoliteError {
  return new IoliteError("IOLITE_ADMIN_OPTION_INVALID", problem, { hint });
}
