import { randomBytes } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { AppSettings, loadSettings, setting } from "iolite";
import { memoryCache, redisCache } from "iolite/cache";
import * as v from "valibot";

/** Each field reads a variable: `databaseUrl` reads `DATABASE_URL`. One with no default is required. */
class Production extends AppSettings {
  port = 8000;
  host = setting("string", { env: "BIND_HOST", default: "127.0.0.1" });
  databaseUrl = setting("string", { default: "sqlite:./conduit.db", secret: true });
  redisUrl = setting("string", { default: "", secret: true });
  secretKey = setting(v.pipe(v.string(), v.minLength(32)), { secret: true });

  override get jwt() {
    return { secret: this.secretKey, accessTokenLifetime: "1d" };
  }

  override get cacheBackend() {
    return this.redisUrl ? redisCache(this.redisUrl, { prefix: "conduit:" }) : memoryCache();
  }

  override get openapi() {
    return { title: "Conduit", version: "1.0.0", description: "The RealWorld API, on Iolite." };
  }
}

class Development extends Production {
  override secretKey = developmentKey();
}

class Testing extends Production {
  override secretKey = randomBytes(32).toString("hex");
}

/** Made once and kept out of git, so that a login outlasts a restart. */
function developmentKey(): string {
  const file = new URL("../.development-key", import.meta.url);
  if (!existsSync(file)) writeFileSync(file, randomBytes(32).toString("hex"), { mode: 0o600 });
  return readFileSync(file, "utf8");
}

const environment = process.env.NODE_ENV || "development";

/** Any other name, such as `staging`, is held to the rules of production. */
export const config = loadSettings<Production>(
  environment === "development" ? Development : environment === "test" ? Testing : Production,
);
