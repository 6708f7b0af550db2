import { abort, body, get, post } from "iolite";
import { named } from "iolite/schema";
import { oauth2PasswordForm } from "iolite/security";
import * as v from "valibot";
import { currentUser, jwt } from "./current-user.ts";
import { users } from "./users.ts";

const User = named("User", v.object({ username: v.string(), isStaff: v.boolean() }));
const NewUser = v.object({
  username: v.pipe(v.string(), v.regex(/^\w{2,30}$/)),
  password: v.pipe(v.string(), v.minLength(8), v.maxLength(200)),
});
const Token = v.object({ access_token: v.string(), token_type: v.literal("bearer") });

const register = post(
  "/users",
  {
    summary: "Register",
    inputs: { users, user: body(NewUser) },
    responses: { 201: User, 409: { mediaType: "text/plain" } },
  },
  ({ users, user }) => users.add(user.username, user.password),
);

const logIn = post(
  "/token",
  {
    summary: "Log in",
    inputs: { users, jwt, form: oauth2PasswordForm() },
    responses: { 200: Token, 400: v.object({ error: v.literal("invalid_grant") }) },
  },
  async ({ users, jwt, form }, request) => {
    const user = (await users.logIn(form.username, form.password)) ?? abort(400, { error: "invalid_grant" });
    request.response.headers.set("cache-control", "no-store");
    return { access_token: await jwt.sign({ sub: user.username }), token_type: "bearer" };
  },
);

const me = get(
  "/me",
  { summary: "Show the current user", inputs: { user: currentUser }, responses: { 200: User } },
  ({ user }) => user,
);

export const accountRoutes = [register, logIn, me];
