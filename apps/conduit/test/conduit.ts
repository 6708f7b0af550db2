import { join } from "node:path";
import { vi } from "vitest";

/** Starts Conduit on a migrated database. */
export async function openConduit(databaseUrl, options) {
  vi.stubEnv("DATABASE_URL", databaseUrl);
  // The app reads its settings when it is imported.
  vi.resetModules();
  const { app, db, accounts } = await import("../src/main.ts");
  const { migrate } = await import("iolite/orm/migrations");
  const { testClient } = await import("iolite/testing");
  await migrate(db, { directory: join(import.meta.dirname, "../migrations") });
  return { db, accounts, client: await testClient(app, options) };
}
