import { abort, body, get, post } from "iolite";
import { named } from "iolite/schema";
import { hashPassword, oauth2PasswordForm, verifyPassword } from "iolite/security";
import * as v from "valibot";
import { db } from "../db.ts";
import { ADMIN } from "./admin.ts";
import { currentUser, jwt } from "./current-user.ts";

const Username = v.pipe(v.string(), v.regex(/^\w{2,30}$/));
const User = named("User", v.object({ username: v.string(), isStaff: v.boolean() }));
const NewUser = v.object({
  username: v.pipe(Username, v.notValue(ADMIN)),
  password: v.pipe(v.string(), v.minLength(8), v.maxLength(200)),
});
const Token = v.object({ access_token: v.string(), token_type: v.literal("bearer") });

const register = post(
  "/users",
  {
    summary: "Register",
    inputs: { user: body(NewUser) },
    responses: { 201: User, 409: v.object({ detail: v.string() }) },
  },
  async ({ user }) => db.User.create({ username: user.username, password: await hashPassword(user.password) }),
);

const logIn = post(
  "/token",
  {
    summary: "Log in",
    inputs: { form: oauth2PasswordForm() },
    responses: { 200: Token, 400: v.object({ error: v.literal("invalid_grant") }) },
  },
  async ({ form: { username, password } }, request) => {
    const user = v.is(Username, username) ? await db.User.getOrNull({ username }) : null;
    // An unknown name costs as much as a wrong password, so the time taken does not tell them apart.
    if (!(await verifyPassword(password, user?.password)) || !user) abort(400, { error: "invalid_grant" });
    request.response.headers.set("cache-control", "no-store");
    return { access_token: await jwt.sign({ sub: String(user.id) }), token_type: "bearer" };
  },
);

const me = get(
  "/me",
  { summary: "Show the current user", inputs: { user: currentUser }, responses: { 200: User } },
  ({ user }) => user,
);

export const accountRoutes = [register, logIn, me];
