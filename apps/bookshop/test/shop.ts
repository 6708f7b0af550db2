import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { vi } from "vitest";

export const password = crypto.randomUUID();

/** Serves the bookshop on a migrated database, with an admin and a media folder of its own. */
export async function openShop(databaseUrl) {
  vi.stubEnv("DATABASE_URL", databaseUrl);
  vi.stubEnv("ADMIN_PASSWORD", password);
  // The app reads its settings when it is imported.
  vi.resetModules();
  const { app, db } = await import("../src/app.ts");
  const { serve } = await import("iolite");
  const { migrate } = await import("iolite/orm/migrations");
  const { configureOrmSettings, OrmSettings } = await import("iolite/orm-settings");

  const mediaRoot = mkdtempSync(join(tmpdir(), "bookshop-"));
  configureOrmSettings(OrmSettings, { mediaRoot });
  await migrate(db, { directory: join(import.meta.dirname, "../migrations") });
  const server = await serve(app, { port: 0, signals: false });
  return {
    app,
    db,
    url: server.url,
    close: () => server.close().finally(() => rmSync(mediaRoot, { recursive: true })),
  };
}
