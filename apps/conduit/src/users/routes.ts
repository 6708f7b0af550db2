import { field, get, type HttpRequest, post, put } from "iolite";
import type { Row } from "iolite/orm";
import { named } from "iolite/schema";
import * as v from "valibot";
import type { User } from "../db.ts";
import { Errors, Filled, refusals } from "../errors.ts";
import { accounts, currentUser as me, token } from "./accounts.ts";

const Login = v.object({ email: Filled, password: Filled });
const NewUser = v.object({ ...Login.entries, username: Filled });
const Clearable = v.nullable(
  v.pipe(
    v.string(),
    v.transform((text) => (text.trim() ? text : null)),
  ),
);
const UserChanges = v.partial(v.object({ ...NewUser.entries, bio: Clearable, image: Clearable }));
const Session = v.object({
  user: named(
    "User",
    v.object({
      email: v.string(),
      username: v.string(),
      bio: v.nullable(v.string()),
      image: v.nullable(v.string()),
      token: v.string(),
    }),
  ),
});

/** Only a password earns a new token. If a token could, a stolen one would never expire. */
async function newSession(user: Row<typeof User>, request: HttpRequest) {
  return { user: { ...user, token: await accounts.accessToken(user, request) } };
}

const register = post(
  "/users",
  { summary: "Register", inputs: { user: field(NewUser) }, responses: { 201: Session, 409: Errors, 422: Errors } },
  async ({ user }, request) => newSession(await accounts.createUser(user), request),
);

const logIn = post(
  "/users/login",
  {
    summary: "Log in",
    inputs: { user: field(Login) },
    responses: { 200: Session, 401: Errors, 422: Errors, 429: Errors },
  },
  async ({ user }, request) => newSession(await accounts.checkCredentials(user.email, user.password, request), request),
);

const readUser = get(
  "/user",
  { summary: "Show the current user", inputs: { me, token }, responses: { 200: Session, 401: Errors } },
  ({ me, token }) => ({ user: { ...me, token } }),
);

const updateUser = put(
  "/user",
  {
    summary: "Change the current user",
    inputs: { me, token, user: field(UserChanges) },
    responses: { 200: Session, 409: Errors, ...refusals },
  },
  async ({ me, token, user }) => ({ user: { ...(await accounts.updateUser(me, user)), token } }),
);

export const userRoutes = [register, logIn, readUser, updateUser];
