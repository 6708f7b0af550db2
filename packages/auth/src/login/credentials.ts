import { hashPassword, needsRehash, type PasswordOptions, verifyPassword } from "@iolite/security";
import type { HttpRequest } from "@iolite/types";
import { InvalidCredentialsError } from "../errors.ts";
import type { UserStore } from "../stores/store.ts";
import { type BaseUser, passwordStamp } from "../user.ts";
import { readLogin } from "../users.ts";
import type { Throttle } from "./throttle.ts";

/** Checks what a caller sent to log in. */
export interface Credentials<User> {
  /**
   * The active user with this email or username and password, with `lastLogin` set and an old hash upgraded. Throws
   * `InvalidCredentialsError`, after the same work whatever was wrong, or `TooManyAttemptsError`. The request gives the
   * throttle the caller's address and the app's cache backend.
   */
  checkCredentials(login: string, password: string, request?: HttpRequest): Promise<User>;
}

export function createCredentials(
  store: UserStore,
  throttle: Throttle,
  hashing: PasswordOptions | undefined,
): Credentials<BaseUser> {
  async function recordLogin(user: BaseUser, upgraded: string | undefined): Promise<BaseUser> {
    const upgrade = upgraded && { password: upgraded, passwordChangedAt: user.passwordChangedAt };
    // The hash may have been replaced while it was being checked: by another login's upgrade, or by a new password.
    const current =
      (await store.update(user.id, { lastLogin: new Date(), ...upgrade }, user.password)) ??
      (await store.find("id", String(user.id)));
    if (current?.isActive && passwordStamp(current) === passwordStamp(user)) return current;
    throw new InvalidCredentialsError();
  }

  return {
    async checkCredentials(login, password, request) {
      if (typeof login !== "string" || typeof password !== "string") throw new InvalidCredentialsError();
      const [field, value] = readLogin(login);
      const forgive = await throttle(value, request);
      const user = await store.find(field, value);
      // Text with no "$" is no hash at all, as for an account that is not meant to have a password.
      const isOld = user?.password.includes("$") && needsRehash(user.password, hashing);
      // The new hash is made whether or not it will be kept, or a quick refusal would give an old account away.
      const [matches, upgraded] = await Promise.all([
        verifyPassword(password, user?.password, hashing),
        isOld ? hashPassword(password, hashing) : undefined,
      ]);
      if (!matches || !user?.isActive) throw new InvalidCredentialsError();
      await forgive();
      return recordLogin(user, upgraded);
    },
  };
}
