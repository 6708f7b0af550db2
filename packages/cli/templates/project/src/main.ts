import { createApp, get } from "iolite";
import { db } from "./db.ts";
import { noteRoutes } from "./notes/routes.ts";
import { config } from "./settings.ts";

// The iolite command finds the app and the registry by these two names.
export { db };
export const app = createApp({
  settings: config,
  routes: [get("/", { name: "home" }, () => ({ message: "Hello from __name__" })), noteRoutes],
  onStartup: () => db.connect(),
  onShutdown: () => db.disconnect(),
});
