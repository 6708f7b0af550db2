import type { AppInfo, Hook, LevelOptions, Logger, MaybePromise, Plugin } from "@iolite/types";
import type { TrustProxy } from "../request/forwarded.ts";
import type { Encoder } from "../response/encoders.ts";
import type { Routes } from "../routes/include.ts";

/** Runs up to its one `yield` at start, and on from there at stop. */
export type Lifespan = (app: AppInfo) => AsyncGenerator<unknown, unknown> | Generator<unknown, unknown>;

/** The start that an app's `defaults` are asked for. */
export interface AppStart {
  readonly isChild: boolean;
  /** Adds a step for the very end of this run, also if it fails to begin. */
  onDispose(step: () => unknown): void;
}

export interface AppOptions<Children extends Routes = Routes> extends LevelOptions {
  readonly routes?: Children;
  readonly onStartup?: Hook | readonly Hook[];
  readonly onShutdown?: Hook | readonly Hook[];
  readonly lifespan?: Lifespan | readonly Lifespan[];
  readonly plugins?: readonly Plugin[];
  /** Shows an unhandled error's stack to the caller. Never use it in production. */
  readonly debug?: boolean;
  /** The default writes to the console. */
  readonly logger?: Logger;
  /** How your own classes are written as JSON. */
  readonly encoders?: readonly Encoder[];
  /** The prefix under which a proxy serves the app. Paths and redirects that the app makes begin with it. */
  readonly rootPath?: string;
  /** The scheme and host for `app.urlFor()`. The default is the address that it is served on. */
  readonly baseUrl?: string;
  /** Without this, `Forwarded` and `X-Forwarded-*` headers are ignored. */
  readonly trustProxy?: TrustProxy;
  /** Becomes `app.settings`. */
  readonly settings?: object;
  /** Called at each start, for the options that were left out. This is how settings reach an app. */
  readonly defaults?: (start: AppStart) => MaybePromise<Omit<AppOptions, "routes" | "defaults">>;
}

/** An app's options with its `defaults` filled in. */
export async function resolveOptions(options: AppOptions, start: AppStart): Promise<AppOptions> {
  if (!options.defaults) return options;
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  return { ...(await options.defaults(start)), ...Object.fromEntries(given) };
}
