import { randomBytes } from "node:crypto";
import { AppSettings, setting } from "iolite";
import * as v from "valibot";

export class ShopSettings extends AppSettings {
  /** Without `JWT_SECRET`, each run makes its own, and tokens end with the process. */
  jwtSecret = setting(
    v.optional(v.string(), () => randomBytes(32).toString("hex")),
    { secret: true },
  );
  /** With `ADMIN_PASSWORD`, there is a user "admin" who may delete books. */
  adminPassword = setting(v.optional(v.string()), { secret: true });
}
