import { dependency, isAdminUser, settingsOf } from "iolite";
import { createJwt, InvalidTokenError, oauth2PasswordBearer } from "iolite/security";
import { ShopSettings } from "../settings.ts";
import { users } from "./users.ts";

export const jwt = dependency("jwt", { scope: "app", inputs: { config: settingsOf(ShopSettings) } }, ({ config }) =>
  createJwt({ secret: config.jwtSecret }),
);

const token = oauth2PasswordBearer({ tokenUrl: "/token" });

/** The user whom the bearer token names. A route that asks for it answers 401 to anyone else. */
export const currentUser = dependency(
  "currentUser",
  { inputs: { token, jwt, users } },
  async ({ token, jwt, users }) => {
    const { sub = "" } = await jwt.verify(token);
    const user = users.find(sub);
    if (!user) throw new InvalidTokenError("invalid");
    return user;
  },
);

export const isAdmin = isAdminUser.with({ user: currentUser });
