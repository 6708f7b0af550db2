export type UserId = string | number | bigint;

export type UniqueField = "username" | "email";

/** What a user may do. Only code that names them can set them, so that no request body can. */
export interface UserFlags {
  /** An inactive user cannot log in, and their tokens stop working. */
  isActive: boolean;
  isStaff: boolean;
  isSuperuser: boolean;
}

/** The fields that every store keeps for a user. */
export interface UserFields extends UserFlags {
  firstName: string;
  lastName: string;
  username: string;
  /** In lower case. */
  email: string;
  /** A hash. It is not enumerable, so JSON, spreads and logs leave it out. */
  password: string;
  /** Upgrading the hash of the same password leaves it as it is. */
  passwordChangedAt: Date;
  lastLogin: Date | null;
}

/** A stored user. Yours may have more fields. */
export interface BaseUser extends UserFields {
  id: UserId;
}

/** What a new user is made from, with the password as typed. */
export interface NewUser {
  username: string;
  email: string;
  password: string;
  firstName?: string;
  lastName?: string;
}

export const FLAGS = ["isActive", "isStaff", "isSuperuser"] as const;

/** The fields that are never taken from a new user's values or from changes. */
export const GUARDED: readonly string[] = [...FLAGS, "id", "passwordChangedAt", "lastLogin"];

export const MAX_LENGTHS = { firstName: 150, lastName: 150, username: 150, email: 254, password: 1024 } as const;

/** The one spelling in which an email is stored and looked up. */
export function normalizeEmail(email: string): string {
  return email.trim().toLowerCase().normalize("NFC");
}

/** The same for a username. Its letter case counts, while full-width letters and ligatures do not. */
export function normalizeUsername(username: string): string {
  return username.normalize("NFKC").trim();
}

/** Text that changes when the user's password does. Keep it with a session, and end the session when they differ. */
export function passwordStamp(user: Pick<BaseUser, "passwordChangedAt">): string {
  return user.passwordChangedAt.getTime().toString(36);
}
