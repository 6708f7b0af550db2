import { del, dependency, get, param, post } from "iolite";
import { named } from "iolite/schema";
import * as v from "valibot";
import { db } from "../db.ts";
import { refusals } from "../errors.ts";
import { currentUser } from "./accounts.ts";
import { viewer } from "./viewer.ts";

export const Profile = named(
  "Profile",
  v.object({
    username: v.string(),
    bio: v.nullable(v.string()),
    image: v.nullable(v.string()),
    following: v.boolean(),
  }),
);

/** For a user who was loaded with `withCount({ followers: viewer })`. */
export function toProfile<User extends { followersCount: number }>(user: User) {
  return { ...user, following: user.followersCount > 0 };
}

const user = dependency("profile", { inputs: { username: param(v.string()), viewer } }, ({ username, viewer }) =>
  db.User.withCount({ followers: viewer }).get({ username }),
);
const responses = { 200: v.object({ profile: Profile }), ...refusals };

const readProfile = get("/", { summary: "Show a profile", inputs: { user }, responses }, ({ user }) => ({
  profile: toProfile(user),
}));

const follow = post(
  "/follow",
  { summary: "Follow", inputs: { me: currentUser, user }, responses },
  async ({ me, user }) => {
    await db.User.related(me, "following").add([user]);
    return { profile: { ...user, following: true } };
  },
);

const unfollow = del(
  "/follow",
  { summary: "Unfollow", inputs: { me: currentUser, user }, responses },
  async ({ me, user }) => {
    await db.User.related(me, "following").remove([user]);
    return { profile: { ...user, following: false } };
  },
);

export const profileRoutes = [readProfile, follow, unfollow];
