import { BaseSettings } from "@iolite/settings";
import { declareSettings } from "@iolite/settings/internal";
import {
  hasFieldPlaceholder,
  isFileMode,
  isNotBlank,
  isPattern,
  isPositiveInteger,
  isTextList,
  octal,
} from "./checks.ts";
import type { ExtensionSource } from "./extension.ts";
import type { AdminConfig, FileSystemStorageConfig, FilterOperator, StorageBackend } from "./setting-types.ts";

export interface OrmSettings {
  /** Modules to import before a command looks for the project. `module#export` also calls that export. */
  preloads: readonly string[];
  /** Registered by `evaluateSettingsOnceReady`, after the preloads. */
  extensions: readonly ExtensionSource[];

  /** The folder of the migration files, from the working directory. Default `"migrations"`. */
  migrationDirectory: string;
  /** The table that records which migrations have run. Default `"iolite_migrations"`. */
  migrationTable: string;
  /** Whether a registry that asks to migrate on its first connect may do so. Default true. */
  allowAutomigrations: boolean;
  /**
   * The PostgreSQL schemas that migrations run in besides the default one: none (`false`, the default), all (`true`),
   * or those whose whole name matches a regular expression.
   */
  multiSchema: boolean | string | RegExp;
  /** Leaves out of `multiSchema` each schema whose whole name matches. Default `"information_schema|pg_.*"`. */
  ignoreSchemaPattern: string | RegExp;
  /** The registry's databases that migrations run on, by name. Default `["default"]`, which is the main one. */
  migrateDatabases: readonly string[];

  /** The folder of a file-system storage, from the working directory. Default `"media"`. */
  mediaRoot: string;
  /** What goes before a stored file's name in its URL. Default `"/media/"`. */
  mediaUrl: string;
  /** Where a file is written until it is whole. By default, beside its final place. */
  fileUploadTempDir: string | undefined;
  /** The mode of a stored file. Default `0o644`. */
  fileUploadPermissions: number;
  /** The mode of a folder that a storage makes. By default the process's umask decides. */
  fileUploadDirectoryPermissions: number | undefined;
  /**
   * Storages by name, each the options of a file-system storage or a ready backend. A file field that names none uses
   * `default`. Default `{ default: {} }`. Masked when printed.
   */
  storages: Readonly<Record<string, FileSystemStorageConfig | StorageBackend>>;

  /** The field of the related model that a bare value stands for in `filter({ author: value })`. Default `"id"`. */
  defaultRelatedLookupField: string;
  /** Whether one operation's independent statements, such as those that load relations, run side by side. Default true. */
  ormConcurrencyEnabled: boolean;
  /** The most statements that one operation runs side by side. Default 10. */
  ormConcurrencyLimit: number;
  /** More filter operators by name, as in `filter({ title: { matches: "^A" } })`. */
  filterOperators: Readonly<Record<string, FilterOperator>>;
  /**
   * The name of a generated many-to-many table. `{table}` is the owner's table, `{field}` the field's name in snake
   * case and `{target}` the other table. Default `"{table}_{field}"`.
   */
  manyToManyRelation: string;

  /** Whether `iolite shell` starts by listing what it has loaded. Default true. */
  shellBanner: boolean;
  /** The prompt of `iolite shell`. Default `"iolite> "`. */
  shellPrompt: string;
  /** A module, from the working directory, whose exports become variables of `iolite shell`. */
  shellStartup: string | undefined;
  /** The web admin's defaults. */
  adminConfig: AdminConfig;

  /** The URL schemes that mean PostgreSQL. Default `["postgres", "postgresql"]`. */
  postgresDialects: readonly string[];
  /** The URL schemes that mean MySQL or MariaDB. Default `["mysql", "mariadb"]`. */
  mysqlDialects: readonly string[];
  /** The URL schemes that mean SQLite. Default `["sqlite"]`. */
  sqliteDialects: readonly string[];
  /** The package that is imported to reach PostgreSQL. Any with the API of `pg` will do. Default `"pg"`. */
  postgresDriver: string;
  /** The package that is imported to reach MySQL. Any with the API of `mysql2` will do. Default `"mysql2"`. */
  mysqlDriver: string;
}

/** The ORM's settings. Each that text can express reads a variable: `mediaRoot` reads `IOLITE_ORM_MEDIA_ROOT`. */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: real fields would hide a subclass's getters
export class OrmSettings extends BaseSettings {}

const name = (value: string) => ({ cast: "string", default: value, check: isNotBlank }) as const;
const names = (...values: string[]) => ({ cast: "list", default: values, check: isTextList }) as const;

function booleanOrPattern(text: string): boolean | string {
  if (/^\s*(?:true|1|y|yes|on)\s*$/i.test(text)) return true;
  return /^\s*(?:false|0|n|no|off|)\s*$/i.test(text) ? false : text;
}

declareSettings(OrmSettings, "IOLITE_ORM_", {
  preloads: names(),
  extensions: { default: [], env: false },

  migrationDirectory: name("migrations"),
  migrationTable: name("iolite_migrations"),
  allowAutomigrations: { default: true },
  multiSchema: {
    cast: booleanOrPattern,
    default: false,
    check: (value) => (typeof value === "boolean" ? undefined : isPattern(value)),
  },
  ignoreSchemaPattern: { cast: "string", default: "information_schema|pg_.*", check: isPattern },
  migrateDatabases: names("default"),

  mediaRoot: name("media"),
  mediaUrl: { default: "/media/" },
  fileUploadTempDir: { check: isNotBlank },
  fileUploadPermissions: { cast: octal, default: 0o644, check: isFileMode },
  fileUploadDirectoryPermissions: { cast: octal, check: isFileMode },
  storages: { default: { default: {} }, secret: true },

  defaultRelatedLookupField: name("id"),
  ormConcurrencyEnabled: { default: true, env: "IOLITE_ORM_CONCURRENCY_ENABLED" },
  ormConcurrencyLimit: { default: 10, env: "IOLITE_ORM_CONCURRENCY_LIMIT", check: isPositiveInteger },
  filterOperators: { default: {}, env: false },
  manyToManyRelation: { default: "{table}_{field}", check: hasFieldPlaceholder },

  shellBanner: { default: true },
  shellPrompt: { default: "iolite> " },
  shellStartup: { check: isNotBlank },
  adminConfig: { default: {} },

  postgresDialects: names("postgres", "postgresql"),
  mysqlDialects: names("mysql", "mariadb"),
  sqliteDialects: names("sqlite"),
  postgresDriver: name("pg"),
  mysqlDriver: name("mysql2"),
});
