import { abort, dependency, settingsOf } from "iolite";
import { hashPassword, verifyPassword } from "iolite/security";
import { ShopSettings } from "../settings.ts";

export interface User {
  readonly username: string;
  readonly passwordHash: string;
  readonly isStaff: boolean;
}

class Users {
  readonly #byName = new Map<string, User>();

  find(username: string): User | undefined {
    return this.#byName.get(username);
  }

  async add(username: string, password: string, isStaff = false): Promise<User> {
    const user = { username, passwordHash: await hashPassword(password), isStaff };
    if (this.find(username)) abort(409, "That name is taken.");
    this.#byName.set(username, user);
    return user;
  }

  async logIn(username: string, password: string): Promise<User | undefined> {
    const user = this.find(username);
    // An unknown name costs as much as a wrong password, so the time taken does not tell them apart.
    return (await verifyPassword(password, user?.passwordHash)) ? user : undefined;
  }
}

export const users = dependency(
  "users",
  { scope: "app", inputs: { config: settingsOf(ShopSettings) } },
  async ({ config }) => {
    const users = new Users();
    if (config.adminPassword) await users.add("admin", config.adminPassword, true);
    return users;
  },
);
