import { castValue } from "@iolite/env-loader/internal";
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

/** A backend of `@iolite/cache`, such as `memoryCache()` or `redisCache(url)`. */
export interface CacheBackendSetting {
  get(key: string): unknown;
  set(key: string, value: never, ttl: never): unknown;
  delete(key: string): unknown;
}

/** The configuration of `@iolite/openapi`. `iolite` fills in its members, since this package does not import that one. */
// biome-ignore lint/suspicious/noEmptyInterface: only an interface can be augmented
export interface OpenApiSetting {}

type Lifespan = (app: AppInfo) => AsyncGenerator<unknown, unknown> | Generator<unknown, unknown>;

export interface AppSettings {
  /** Shows the cause of an error in its response. Reads `IOLITE_DEBUG`. */
  debug: boolean;
  logger: Logger | undefined;
  /** The prefix under which a proxy serves the app. Reads `IOLITE_ROOT_PATH`. */
  rootPath: string;
  /** The scheme and host for `app.urlFor()`. Reads `IOLITE_BASE_URL`. */
  baseUrl: string | undefined;
  /** The proxies to believe: `true` for one, a number of them in a row, or their addresses. Reads `IOLITE_TRUST_PROXY`. */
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
  lifespan: Lifespan | readonly Lifespan[];
  /** The configuration of `@iolite/openapi`, or `false` for no document and no viewers. */
  openapi: OpenApiSetting | false;
  /** The options of `createJwt`, for an `authenticate` that is given no `jwt`. Masked when printed. */
  jwt: object | undefined;
  /** Where a cache that names no backend keeps its entries. A getter for it runs once. */
  cacheBackend: CacheBackendSetting | undefined;
  /** The driver of `@iolite/jobs` for jobs that name none. A getter for it runs once. */
  scheduler: object | undefined;
}

/** The settings that an app takes. Extend it, and override each with a field or a getter. */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: real fields would hide a subclass's getters
export class AppSettings extends BaseSettings {}

const list = { default: [], env: false } as const;
// These hold keys and connection strings.
const hidden = { env: false, secret: true } as const;

function toTrustProxy(text: string): unknown {
  const readings = (["int", "bool", "list"] as const).map((cast) => castValue(text, cast));
  const reading = readings.find((each) => "value" in each);
  if (!reading) throw new RangeError();
  return reading.value;
}

declareSettings(AppSettings, "IOLITE_", {
  debug: { default: false },
  logger: { env: false },
  rootPath: { default: "" },
  baseUrl: { cast: (text) => text.trim() || undefined },
  trustProxy: { cast: toTrustProxy, default: false },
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
  lifespan: list,
  openapi: { default: {}, env: false },
  jwt: hidden,
  cacheBackend: { ...hidden, once: true },
  scheduler: { ...hidden, once: true },
});
