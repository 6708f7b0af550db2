import { dependency, isAdminUser } from "iolite";
import { createJwt, InvalidTokenError, oauth2PasswordBearer } from "iolite/security";
import { db } from "../db.ts";
import { config } from "../settings.ts";

export const jwt = createJwt({ secret: config.jwtSecret });

const token = oauth2PasswordBearer({ tokenUrl: "/token" });

/** The user whom the bearer token names. A route that asks for it answers 401 to anyone else. */
export const currentUser = dependency("currentUser", { inputs: { token } }, async ({ token }) => {
  const { sub } = await jwt.verify(token);
  const user = await db.User.getOrNull(Number(sub));
  if (!user) throw new InvalidTokenError("invalid");
  return user;
});

export const isAdmin = isAdminUser.with({ user: currentUser });
