import { ormSettings } from "@iolite/orm-settings";
import { migrate } from "./commands/migrate.ts";
import type { MigrationRegistry } from "./project.ts";

/** Migrates a registry that asked for it as it first connects, unless the `allowAutomigrations` setting forbids. */
export async function automigrate(registry: MigrationRegistry): Promise<void> {
  if (!ormSettings.allowAutomigrations) return;
  await migrate(registry, {
    output(line) {
      if (line.startsWith("Warning: ")) process.emitWarning(line.slice("Warning: ".length), "IoliteMigrationWarning");
    },
  });
}
