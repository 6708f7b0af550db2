import { settings } from "@iolite/settings";
import type { AppInfo } from "@iolite/types";
import type { CacheBackend } from "./backend.ts";
import { assertBackend } from "./checks.ts";
import { memoryCache } from "./memory.ts";

let fallback: CacheBackend | undefined;
let lastChecked: CacheBackend | undefined;
/** The running apps whose routes are cached on their default backend. */
const cachingApps = new Set<AppInfo>();

/** The `cacheBackend` of the app's settings, or else of the active settings, or else the process's one memory cache. */
export function defaultBackend(app?: AppInfo): CacheBackend {
  const chosen: unknown = app?.settings.cacheBackend ?? settings.cacheBackend;
  if (chosen === undefined) {
    fallback ??= memoryCache();
    return fallback;
  }
  if (lastChecked && chosen === lastChecked) return lastChecked;
  assertBackend(chosen, "The cacheBackend setting");
  lastChecked = chosen;
  return chosen;
}

/** Checks an app's default backend, and counts it among `defaultBackends` until the app stops. */
export function adoptDefaultBackend(app: AppInfo): void {
  defaultBackend(app);
  if (cachingApps.has(app)) return;
  cachingApps.add(app);
  app.onDispose(() => cachingApps.delete(app));
}

/** Every default backend in use. A child app may have settings, and so a backend, of its own. */
export function defaultBackends(): CacheBackend[] {
  return [...new Set([undefined, ...cachingApps].map((app) => defaultBackend(app)))];
}
