import { serve } from "iolite";
import { app } from "./app.ts";
import { config } from "./settings.ts";

// The iolite command finds these by their names.
export { db } from "./db.ts";
export { accounts } from "./users/accounts.ts";
export { app };

if (import.meta.main) {
  const { url } = await serve(app, { port: config.port, host: config.host });
  console.log(`Conduit is running.

  API    ${url}/api
  Docs   ${url}/docs/swagger
  Admin  ${url}/admin

Make an admin user with:  npm run iolite -- createsuperuser
Add sample articles with: npm run iolite -- run seed`);
}
