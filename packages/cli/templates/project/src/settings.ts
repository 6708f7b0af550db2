import { AppSettings, loadSettings, setting } from "iolite";

const WITH_ENV_FILE = { envFile: { path: ".env", optional: true } };

/** Each field reads a variable, from the process or else from `.env`: `pageSize` reads `PAGE_SIZE`. */
export class Settings extends AppSettings {
  /** It may hold a password, so it has no default here, and is masked when printed. */
  databaseUrl = setting("string", { secret: true });
  pageSize = 20;

  override get openapi() {
    return { title: "__name__", version: "0.1.0" };
  }
}

export class Development extends Settings {
  static override env = WITH_ENV_FILE;

  override databaseUrl = "sqlite:./development.db";
}

/** It reads no `.env`, and has a variable of its own, so that tests never reach the database that you work with. */
export class Testing extends Settings {
  override databaseUrl = setting("string", { env: "TEST_DATABASE_URL", default: "sqlite::memory:", secret: true });
}

/** It does not start without `DATABASE_URL`. */
export class Production extends Settings {
  static override env = WITH_ENV_FILE;

  override postInit() {
    if (this.debug) throw new Error("IOLITE_DEBUG shows stack traces to callers. Turn it off in production.");
  }
}

const environment = process.env.NODE_ENV || "development";

/** The settings that `NODE_ENV` chooses. Any name but these two, such as `staging`, is held to the production rules. */
export const config = loadSettings<Settings>(
  environment === "development" ? Development : environment === "test" ? Testing : Production,
);
