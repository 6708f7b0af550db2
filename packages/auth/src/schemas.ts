import { named } from "@iolite/schema";
import * as v from "valibot";

/* These say only what type each value has. The rules are in the account functions, which hold for every caller. */

export const SHOWN_FIELDS = {
  id: v.union([v.string(), v.number()]),
  username: v.string(),
  email: v.string(),
  firstName: v.string(),
  lastName: v.string(),
  isActive: v.boolean(),
  isStaff: v.boolean(),
  isSuperuser: v.boolean(),
  lastLogin: v.nullable(v.date()),
};

export const REGISTRATION_FIELDS = {
  username: v.string(),
  email: v.string(),
  password: v.string(),
  firstName: v.optional(v.string()),
  lastName: v.optional(v.string()),
};

export const Login = v.pipe(
  v.object({ email: v.optional(v.string()), username: v.optional(v.string()), password: v.string() }),
  v.check(({ email, username }) => (email ?? username) !== undefined, "Expected an email or a username."),
);

export const RefreshToken = v.object({ refresh_token: v.string() });

export const PasswordChange = v.object({ currentPassword: v.string(), newPassword: v.string() });

export const IssuedTokens = named(
  "TokenPair",
  v.object({
    access_token: v.string(),
    token_type: v.literal("Bearer"),
    expires_in: v.number(),
    refresh_token: v.string(),
  }),
);
