import { createApp, get, include, redirect } from "iolite";
import { admin } from "iolite/admin";
import { cors } from "iolite/middleware";
import { commentRoutes } from "./articles/comments.ts";
import { listRoutes } from "./articles/lists.ts";
import { articleRoutes } from "./articles/routes.ts";
import { listTags } from "./articles/tags.ts";
import { db } from "./db.ts";
import { errorHandlers } from "./errors.ts";
import { config } from "./settings.ts";
import { accounts } from "./users/accounts.ts";
import { profileRoutes } from "./users/profiles.ts";
import { userRoutes } from "./users/routes.ts";

const api = include("/api", {
  // RealWorld's front ends run on other origins, and send their token in a header.
  middleware: [cors({ origins: "*" })],
  errors: errorHandlers,
  routes: [
    include("", { tags: ["Users"], routes: userRoutes }),
    include("/profiles/{username}", { tags: ["Profiles"], routes: profileRoutes }),
    include("/articles", { tags: ["Articles"], routes: [...listRoutes, ...articleRoutes] }),
    include("/articles/{slug}/comments", { tags: ["Comments"], routes: commentRoutes }),
    include("", { tags: ["Tags"], routes: [listTags] }),
  ],
});

export const app = createApp({
  settings: config,
  routes: [
    api,
    admin({ db, accounts, title: "Conduit" }),
    get("/", { includeInSchema: false }, () => redirect("/docs/swagger")),
  ],
  onStartup: () => db.connect(),
  onShutdown: () => db.disconnect(),
});
