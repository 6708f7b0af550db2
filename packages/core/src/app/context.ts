import { type AppInfo, type Binding, IoliteError, type Logger, type RouteInfo } from "@iolite/types";
import type { Names } from "../plan/names.ts";
import type { Encoder } from "../response/encoders.ts";
import { Life } from "./lifespan.ts";
import { consoleLogger } from "./logger.ts";
import type { AppOptions } from "./options.ts";

/** What one app is for one run: its options resolved, and what it takes from its parent. */
export interface AppContext {
  readonly options: AppOptions;
  readonly debug: boolean;
  readonly logger: Logger;
  readonly settings: Readonly<Record<string, unknown>>;
  readonly encoders: readonly Encoder[];
  readonly rootPath: string;
  readonly bindings: readonly Binding[];
  readonly life: Life;
  /** The addresses that the outermost app is served on. */
  readonly urls: Set<string>;
  baseUrl(): URL | undefined;
  routes: readonly RouteInfo[];
  names: Names | undefined;
  /** The name of the level that it is mounted on, under which its own route names are found. */
  appName: string | undefined;
}

export function createContext(
  app: AppInfo,
  options: AppOptions,
  parent: AppContext | undefined,
  overrides: readonly Binding[],
): AppContext {
  const debug = options.debug ?? parent?.debug ?? false;
  const urls = parent?.urls ?? new Set<string>();
  const baseUrl = options.baseUrl === undefined ? undefined : checkedBaseUrl(options.baseUrl);
  return {
    options,
    debug,
    logger: options.logger ?? parent?.logger ?? consoleLogger(debug),
    // Any object can be read by key.
    settings: (options.settings ?? {}) as Record<string, unknown>,
    encoders: [...(options.encoders ?? []), ...(parent?.encoders ?? [])],
    rootPath: parent?.rootPath ?? checkedRootPath(options.rootPath ?? ""),
    bindings: [...overrides, ...(options.dependencies ?? [])],
    life: new Life(app, options),
    urls,
    baseUrl: () => baseUrl ?? parent?.baseUrl() ?? [...urls].map((url) => new URL(url))[0],
    routes: [],
    names: undefined,
    appName: undefined,
  };
}

function checkedRootPath(rootPath: string): string {
  if (/^(\/[\w.~%!$&'()*+,;=:@-]+)*\/?$/.test(rootPath)) return rootPath.replace(/\/$/, "");
  throw new IoliteError("IOLITE_OPTION_INVALID", `rootPath is ${JSON.stringify(rootPath)}.`, {
    hint: 'Give a path such as "/api", percent-encoded.',
  });
}

function checkedBaseUrl(baseUrl: string): URL {
  if (/^https?:\/\/[^/?#]+\/?$/.test(baseUrl) && URL.canParse(baseUrl)) return new URL(baseUrl);
  throw new IoliteError("IOLITE_OPTION_INVALID", `baseUrl is ${JSON.stringify(baseUrl)}.`, {
    hint: 'Give a scheme and host, such as "https://example.com". A prefix belongs in rootPath.',
  });
}
