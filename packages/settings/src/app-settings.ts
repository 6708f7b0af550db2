import type {
  AppInfo,
  Binding,
  ErrorHandler,
  Hook,
  Interceptor,
  Limits,
  Logger,
  Middleware,
  Permission,
  Plugin,
} from "@iolite/types";
import { BaseSettings } from "./base-settings.ts";
import { declareSettings } from "./declarations.ts";

/** The configuration of `@iolite/openapi`, which checks it at start. */
export interface OpenApiSetting {
  readonly title?: string;
  readonly version?: string;
  readonly description?: string;
}

/** The options of `createJwt` in `@iolite/security`, which checks them. */
export interface JwtSetting {
  readonly secret?: unknown;
}

/** A backend of `@iolite/cache`, such as `memoryCache()` or `redisCache(url)`. */
export interface CacheBackendSetting {
  get(key: string): unknown;
  set(key: string, value: never, ttl: never): unknown;
  delete(key: string): unknown;
}

/** A driver of `@iolite/jobs`. */
export type SchedulerSetting = object;

/** Takes the options of a package that this one cannot import, whether as a literal or as that package's own type. */
type Open<Known> = Known | (Known & Readonly<Record<string, unknown>>);

export interface AppSettings {
  /** Shows the cause of an error in its response. Reads `IOLITE_DEBUG`. */
  debug: boolean;
  logger: Logger | undefined;
  /** The prefix under which a proxy serves the app. Reads `IOLITE_ROOT_PATH`. */
  rootPath: string;
  /** Which proxies' forwarding headers to believe. Reads `IOLITE_TRUST_PROXY`. */
  trustProxy: boolean | number | readonly string[];
  /** Reads `IOLITE_LIMITS`, as JSON. */
  limits: Partial<Limits>;
  /** Takes bodies from forms as well as JSON. Reads `IOLITE_INFER_BODY`. */
  inferBody: boolean;
  middleware: readonly Middleware[];
  permissions: readonly Permission[];
  dependencies: readonly Binding[];
  interceptors: readonly Interceptor[];
  errors: readonly ErrorHandler[];
  plugins: readonly Plugin[];
  onStartup: Hook | readonly Hook[];
  onShutdown: Hook | readonly Hook[];
  lifespan: ((app: AppInfo) => unknown) | undefined;
  /** The OpenAPI configuration, or `false` for no document and no viewers. */
  openapi: Open<OpenApiSetting> | false;
  /** What `authenticate` uses when it is given no `jwt`. Masked when printed. */
  jwt: Open<JwtSetting> | undefined;
  /** Where a cache that names no backend keeps its entries. A getter for it runs once. */
  cacheBackend: CacheBackendSetting | undefined;
  /** The driver for jobs that name none. A getter for it runs once. */
  scheduler: SchedulerSetting | undefined;
}

/** The settings that an app takes. Extend it, and override each with a field or a getter. */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: real fields would hide a subclass's getters
export class AppSettings extends BaseSettings {}

const list = { default: [], env: false } as const;
// These hold keys and connection strings.
const hidden = { env: false, secret: true } as const;

declareSettings(AppSettings, "IOLITE_", {
  debug: { default: false },
  logger: { env: false },
  rootPath: { default: "" },
  trustProxy: { default: false },
  limits: { default: {} },
  inferBody: { default: false },
  middleware: list,
  permissions: list,
  dependencies: list,
  interceptors: list,
  errors: list,
  plugins: list,
  onStartup: list,
  onShutdown: list,
  lifespan: { env: false },
  openapi: { default: {}, env: false },
  jwt: hidden,
  cacheBackend: { ...hidden, once: true },
  scheduler: { ...hidden, once: true },
});
