import { ormSettings } from "@iolite/orm-settings";
import type { Database } from "../connection/database.ts";
import type { MigrationRegistry } from "./project.ts";

const WARNING = "Warning: ";

/** Migrates a registry before its databases are first used, unless the `allowAutomigrations` setting forbids. */
export class Automigration {
  readonly #registry: MigrationRegistry;
  readonly #databases: readonly Database[];
  #running: Promise<void> | undefined;

  constructor(registry: MigrationRegistry) {
    this.#registry = registry;
    this.#databases = registry.databaseNames.map((name) => registry.database(name));
    for (const database of this.#databases) database.preparations.add(this.#prepare);
  }

  /** All callers share one run. After a failure, the next one tries again. */
  run(): Promise<void> {
    this.#running ??= this.#migrate().catch((error) => {
      this.reset();
      throw error;
    });
    return this.#running;
  }

  /** Has the next `run()` look for migrations again. */
  reset(): void {
    this.#running = undefined;
  }

  // So far only a migration can hold a connection, and its data steps must not wait for its end.
  readonly #prepare = () => (this.#databases.some((database) => database.holdsConnection) ? undefined : this.run());

  async #migrate(): Promise<void> {
    if (ormSettings.allowAutomigrations) {
      const { migrate } = await import("./commands/migrate.ts");
      await migrate(this.#registry, { output: emitWarning });
    }
    for (const database of this.#databases) database.preparations.delete(this.#prepare);
  }
}

function emitWarning(line: string): void {
  if (line.startsWith(WARNING)) process.emitWarning(line.slice(WARNING.length), "IoliteMigrationWarning");
}
