import { createApp, get, include, redirect } from "iolite";
import { ensureAdmin } from "./accounts/admin.ts";
import { accountRoutes } from "./accounts/routes.ts";
import { coverRoutes } from "./books/covers.ts";
import { bookRoutes } from "./books/routes.ts";
import { db } from "./db.ts";
import { config } from "./settings.ts";

export { db };
export const app = createApp({
  settings: config,
  routes: [
    include("/books", { name: "books", tags: ["books"], routes: [...bookRoutes, ...coverRoutes] }),
    include("", { tags: ["accounts"], routes: accountRoutes }),
    get("/", { includeInSchema: false }, () => redirect("/docs/swagger")),
  ],
  onStartup: [() => db.connect(), ensureAdmin],
  onShutdown: () => db.disconnect(),
});
