import { settings } from "@iolite/settings";
import type { AppInfo } from "@iolite/types";
import type { CacheBackend } from "./backend.ts";
import { assertBackend } from "./checks.ts";
import { memoryCache } from "./memory.ts";

let fallback: CacheBackend | undefined;
let lastChecked: CacheBackend | undefined;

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
