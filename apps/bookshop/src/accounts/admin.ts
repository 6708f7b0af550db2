import { hashPassword } from "iolite/security";
import { db } from "../db.ts";
import { config } from "../settings.ts";

export const ADMIN = "admin";

/** Makes the admin, or gives it the password that the settings now have. */
export async function ensureAdmin(): Promise<void> {
  if (!config.adminPassword) return;
  const password = await hashPassword(config.adminPassword);
  await db.User.updateOrCreate({ username: ADMIN }, { password, isStaff: true });
}
