import { hashPassword, type PasswordOptions, verifyPassword } from "@iolite/security";
import { assertKnownOptions } from "@iolite/types";
import { checkValues, type PasswordRules } from "./check-values.ts";
import { DuplicateUserError, invalidOption, UserNotFoundError } from "./errors.ts";
import type { UserStore } from "./stores/store.ts";
import {
  type BaseUser,
  FLAGS,
  MAX_LENGTHS,
  type NewUser,
  normalizeEmail,
  normalizeUsername,
  type UniqueField,
  type UserFields,
  type UserFlags,
  type UserId,
} from "./user.ts";

/** Makes, finds and changes users. A write throws `InvalidUserError` or `DuplicateUserError`. */
export interface Users<User extends BaseUser, Extra> {
  /** Stores a user with a hash of the password. Flags among the values are refused: they go second. */
  createUser(values: NewUser & Extra, flags?: Partial<UserFlags>): Promise<User>;
  /** Stores a user who is staff and a superuser. */
  createSuperuser(values: NewUser & Extra): Promise<User>;
  /** The user with this id, as it is or as text, whether active or not. */
  findById(id: UserId): Promise<User | undefined>;
  /** The user with this email, in any letter case, or this username, whether active or not. */
  findByLogin(login: string): Promise<User | undefined>;
  /** Changes the fields that are not `undefined`, and gives the user. A `password` is set as by `setPassword`. */
  updateUser(user: User, changes: Partial<NewUser & Extra>): Promise<User>;
  /** Changes what a user may do. Deactivating one revokes their refresh tokens. */
  setFlags(user: User, flags: Partial<UserFlags>): Promise<User>;
  /** Stores a hash of a new password, which changes the `passwordStamp` and revokes the user's tokens. */
  setPassword(user: User, password: string): Promise<User>;
  /** Compares a password with the user's hash, and no more. For what a caller sent, use `checkCredentials`. */
  checkPassword(user: User, password: string): Promise<boolean>;
}

export interface UsersOptions extends PasswordRules {
  /** How hard a password's hash is to compute. Weaker hashes are upgraded at login. */
  readonly hashing?: PasswordOptions;
}

/** A login as it is looked up, and the field that it is looked up in. */
export function readLogin(login: string): [field: UniqueField, value: string] {
  // Still longer than any that is stored, and no longer worth an attacker's while to have normalised.
  const text = login.slice(0, 4 * MAX_LENGTHS.email);
  return text.includes("@") ? ["email", normalizeEmail(text)] : ["username", normalizeUsername(text)];
}

export function createUsers(store: UserStore, options: UsersOptions): Users<BaseUser, object> {
  const { hashing } = options;

  /** Names every taken field, and spares the hash. The store's own check is the one that holds under a race. */
  async function assertFree(values: Partial<NewUser>, owner?: BaseUser): Promise<void> {
    const taken: UniqueField[] = [];
    for (const field of ["username", "email"] as const) {
      const value = values[field];
      const holder = value === undefined ? undefined : await store.find(field, value);
      if (holder && holder.id !== owner?.id) taken.push(field);
    }
    const [first, ...others] = taken;
    if (first) throw new DuplicateUserError([first, ...others]);
  }

  async function createUser(given: NewUser, flags: Partial<UserFlags> = {}): Promise<BaseUser> {
    const { isActive = true, isStaff = false, isSuperuser = false } = checkFlags(flags);
    // For a new user, the check demands the fields that `NewUser` does.
    const values = (await checkValues(given, options, "create")) as NewUser;
    await assertFree(values);
    const password = await hashPassword(values.password, hashing);
    const managed = { password, passwordChangedAt: new Date(), lastLogin: null, isActive, isStaff, isSuperuser };
    return store.create({ firstName: "", lastName: "", ...values, ...managed });
  }

  async function updateUser(user: BaseUser, given: Partial<NewUser>): Promise<BaseUser> {
    const changes = await checkValues(given, options, "update");
    await assertFree(changes, user);
    if (changes.password === undefined) return write(user, changes);
    const password = await hashPassword(changes.password, hashing);
    // The stamp has to change even within one millisecond, or on a machine whose clock is behind.
    const passwordChangedAt = new Date(Math.max(Date.now(), user.passwordChangedAt.getTime() + 1));
    return write(user, { ...changes, password, passwordChangedAt });
  }

  async function write({ id }: BaseUser, changes: Partial<UserFields>): Promise<BaseUser> {
    const updated = await store.update(id, changes);
    if (!updated) throw new UserNotFoundError();
    if (changes.password !== undefined || changes.isActive === false) await store.families?.revokeAll(String(id));
    return updated;
  }

  return {
    createUser,
    createSuperuser: (values) => createUser(values, { isStaff: true, isSuperuser: true }),
    findById: (id) => store.find("id", String(id)),
    findByLogin: async (login) => store.find(...readLogin(login)),
    updateUser,
    setFlags: async (user, flags) => write(user, checkFlags(flags)),
    // No password at all must not pass for "no change".
    setPassword: (user, password) => updateUser(user, { password: password ?? "" }),
    checkPassword: (user, password) => verifyPassword(password, user.password, hashing),
  };
}

function checkFlags(flags: Partial<UserFlags>): Partial<UserFlags> {
  assertKnownOptions(flags, FLAGS, "A user's flags");
  const given = Object.entries(flags).filter(([, value]) => value !== undefined);
  const wrong = given.find(([, value]) => typeof value !== "boolean");
  if (wrong) throw invalidOption(`The flag ${wrong[0]} is not a boolean.`, "Give true or false.");
  return Object.fromEntries(given);
}
