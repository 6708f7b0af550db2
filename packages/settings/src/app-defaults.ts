import { type AppInfo, andThen, type MaybePromise } from "@iolite/types";
import { running, runtime } from "./app-runtime.ts";
import type { AppSettings } from "./app-settings.ts";
import { copySettings, inheritSettings } from "./copy-settings.ts";
import { forwarder } from "./forwarder.ts";
import { isProvided } from "./loaded.ts";
import { importByPath } from "./module-path.ts";
import type { SettingsSource } from "./source.ts";

/** What a parent already applies to its children, or does once for all of them. */
const ROOT_ONLY = [
  "rootPath",
  "limits",
  "inferBody",
  "middleware",
  "permissions",
  "interceptors",
  "plugins",
  "onStartup",
  "onShutdown",
  "lifespan",
] as const;
const OPTIONS = [...ROOT_ONLY, "debug", "logger", "trustProxy", "dependencies", "errors"] as const;
const WHAT = "The app's settings option";

/** The options of `createApp` that settings supply. */
export type AppDefaults = Partial<Pick<AppSettings, (typeof OPTIONS)[number]>> & {
  readonly settings: AppSettings & Record<string, unknown>;
};

/** The app that is starting. */
interface Start {
  readonly app: Pick<AppInfo, "onDispose">;
  readonly isChild: boolean;
}

/**
 * Gives the `defaults` option of core's `createApp`. Each setting comes from `source`, else from the process's settings
 * (`configureSettings` or `IOLITE_SETTINGS_MODULE`), else it is left to the app's own default.
 */
export function appDefaults(source?: SettingsSource<AppSettings>): (start?: Start) => MaybePromise<AppDefaults> {
  return (start) =>
    andThen(typeof source === "string" ? importByPath(source, WHAT) : undefined, () =>
      andThen(runtime.ready(), () => (source === undefined ? fromProcess(start) : fromOwn(source, start))),
    );
}

function fromProcess(start: Start | undefined): AppDefaults {
  return toDefaults(() => runtime.inScope(runtime.chosen() ?? runtime.defaults()), start?.isChild ? ROOT_ONLY : []);
}

function fromOwn(source: SettingsSource<AppSettings>, start: Start | undefined): AppDefaults {
  const isChild = start?.isChild ?? false;
  const fallback = runtime.chosen();
  let own = runtime.load(source, WHAT);
  if (fallback && fallback !== own) {
    // An instance is its owner's, and may serve other apps.
    if (typeof source !== "function") own = copySettings(own);
    inheritSettings(own, fallback, isChild ? ROOT_ONLY : []);
  }
  const entry = { settings: own, isChild };
  if (start) {
    running.push(entry);
    start.app.onDispose(() => running.splice(running.indexOf(entry), 1));
  }
  return toDefaults(() => runtime.inScope(entry.settings), []);
}

function toDefaults(current: () => AppSettings, except: readonly string[]): AppDefaults {
  const now = current();
  const provided = OPTIONS.filter((key) => !except.includes(key) && isProvided(now, key));
  // Users' own classes add settings of any name.
  const settings = forwarder(current) as AppDefaults["settings"];
  return { ...Object.fromEntries(provided.map((key) => [key, now[key]])), settings };
}
