import { randomBytes } from "node:crypto";
import { AppSettings, loadSettings, setting } from "iolite";
import * as v from "valibot";

class ShopSettings extends AppSettings {
  databaseUrl = setting("string", { default: "sqlite:./bookshop.db", secret: true });
  /** Without `JWT_SECRET`, each run makes its own, and tokens end with the process. */
  jwtSecret = setting("string", { default: randomBytes(32).toString("hex"), secret: true });
  /** With `ADMIN_PASSWORD`, there is a user "admin" who may delete books. */
  adminPassword = setting(v.optional(v.string()), { secret: true });

  override get openapi() {
    return { title: "Bookshop", version: "1.0.0" };
  }
}

export const config = loadSettings(ShopSettings);
