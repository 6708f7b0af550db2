import type { BaseUser, UniqueField, UserFields } from "../user.ts";

/**
 * Where users are kept. It stores what it is given: hashing, validation and letter case are done before it.
 * `Extra` is what a new user takes besides the usual fields. `testUserStore` checks a store of your own.
 */
export interface UserStore<User extends BaseUser = BaseUser, Extra = object> {
  /** Throws `DuplicateUserError` for a taken username or email, also under a race. */
  create(values: UserFields & Extra): Promise<User>;
  /** The user with exactly this value. An id comes as text, and text that no user could have finds none. */
  find(field: "id" | UniqueField, value: string): Promise<User | undefined>;
  /**
   * Writes the changes and gives the user, or throws `DuplicateUserError`. It writes nothing and gives `undefined` if
   * the user is gone or, in the same atomic step, if `ifPassword` is given and is not the stored hash.
   */
  update(id: User["id"], changes: Partial<UserFields & Extra>, ifPassword?: string): Promise<User | undefined>;
  /** Needed only for refresh tokens. */
  readonly families?: FamilyStore | undefined;
}

/** The refresh tokens that descend from one login. It holds ids, and nothing that could be used as a token. */
export interface Family {
  /** A UUID. */
  readonly id: string;
  readonly userId: string;
  /** A UUID: that of the one token which has not been used. */
  readonly tokenId: string;
  /** After this, the store may forget it. */
  readonly expiresAt: Date;
}

/** Where the families of refresh tokens are kept. */
export interface FamilyStore {
  add(family: Family): Promise<void>;
  /** Replaces a family, if it exists and its `tokenId` is `usedTokenId`. Of callers that race, only one gets true. */
  rotate(family: Family, usedTokenId: string): Promise<boolean>;
  revoke(id: string): Promise<void>;
  revokeAll(userId: string): Promise<void>;
}
