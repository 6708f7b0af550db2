import { andThen, type MaybePromise } from "@iolite/types";
import { running, runtime } from "./app-runtime.ts";
import type { AppSettings } from "./app-settings.ts";
import { copySettings, inheritSettings } from "./copy-settings.ts";
import { forwarder } from "./forwarder.ts";
import { isProvided } from "./loaded.ts";
import { importByPath } from "./module-path.ts";
import type { SettingsSource } from "./source.ts";

/** What a parent hands down, applies to its children, or does once for all of them. */
const FROM_PARENT = [
  "debug",
  "logger",
  "rootPath",
  "baseUrl",
  "trustProxy",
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
const OPTIONS = [...FROM_PARENT, "dependencies", "errors"] as const;
const WHAT = "The app's settings option";

/** The options of `createApp` that settings supply. */
export type AppDefaults = Partial<Pick<AppSettings, (typeof OPTIONS)[number]>>;

/** The start that defaults are asked for. */
export interface AppStart {
  readonly isChild: boolean;
  /** Adds a step for when this run ends, or fails to begin. */
  onDispose(step: () => unknown): void;
}

/** The two options through which core's `createApp` takes settings. */
export interface FromSettingsResult {
  readonly settings: AppSettings & Record<string, unknown>;
  readonly defaults: (start: AppStart) => MaybePromise<AppDefaults>;
}

/**
 * Connects settings to core's `createApp`. Each setting comes from `source`, else from the process's settings
 * (`configureSettings` or `IOLITE_SETTINGS_MODULE`), else it is left to the app's own default.
 *
 * @example const app = createApp({ routes, ...fromSettings(Production) });
 */
export function fromSettings(source?: SettingsSource<AppSettings>): FromSettingsResult {
  let own: OwnSettings | undefined;
  // An app and its copies share these options, and so their settings.
  let runs = 0;

  function current(): AppSettings {
    if (source !== undefined) own ??= loadOwn(source);
    return runtime.inScope(own?.settings ?? runtime.chosen() ?? runtime.defaults());
  }

  function begin(start: AppStart): AppDefaults {
    const settings = current();
    const isWanted = (key: string) => !start.isChild || !isFromParent(key) || own?.provides.has(key);
    const keys = OPTIONS.filter((key) => isWanted(key) && isProvided(settings, key));
    if (own) {
      const entry = { settings: own.settings, isChild: start.isChild };
      running.push(entry);
      runs++;
      start.onDispose(() => {
        running.splice(running.indexOf(entry), 1);
        if (--runs === 0) own = undefined;
      });
    }
    return Object.fromEntries(keys.map((key) => [key, settings[key]]));
  }

  return {
    // Users' own classes add settings of any name.
    settings: forwarder(current) as FromSettingsResult["settings"],
    defaults(start) {
      const imported = typeof source === "string" ? importByPath(source, WHAT) : undefined;
      return andThen(imported, () => andThen(runtime.ready(), () => begin(start)));
    },
  };
}

interface OwnSettings {
  readonly settings: AppSettings;
  /** The options that the app's own source sets, as opposed to the process's settings. */
  readonly provides: ReadonlySet<string>;
}

function loadOwn(source: SettingsSource<AppSettings>): OwnSettings {
  const fallback = runtime.chosen();
  const loaded = runtime.load(source, WHAT);
  const provides = new Set(OPTIONS.filter((key) => isProvided(loaded, key)));
  if (!fallback || fallback === loaded) return { settings: loaded, provides };
  // An instance is its owner's, and may serve other apps.
  const settings = typeof source === "function" ? loaded : copySettings(loaded);
  inheritSettings(settings, fallback);
  return { settings, provides };
}

function isFromParent(key: string): boolean {
  return FROM_PARENT.some((each) => each === key);
}
