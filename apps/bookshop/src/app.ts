import { createApp, include } from "iolite";
import { accountRoutes } from "./accounts/routes.ts";
import { coverRoutes } from "./books/covers.ts";
import { bookRoutes } from "./books/routes.ts";
import { ShopSettings } from "./settings.ts";

export const app = createApp({
  settings: ShopSettings,
  routes: [
    include("/books", { name: "books", tags: ["books"], routes: [...bookRoutes, ...coverRoutes] }),
    include("", { tags: ["accounts"], routes: accountRoutes }),
  ],
});
