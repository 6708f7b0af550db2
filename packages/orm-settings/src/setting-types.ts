/** The options of a storage on the file system. Each one that is left out comes from the setting beside it. */
export interface FileSystemStorageConfig {
  /** The folder that holds the files: `mediaRoot`. */
  readonly location?: string;
  /** What goes before a file's name in its URL: `mediaUrl`. */
  readonly baseUrl?: string;
  /** `fileUploadPermissions`. */
  readonly permissions?: number;
  /** `fileUploadDirectoryPermissions`. */
  readonly directoryPermissions?: number;
  /** `fileUploadTempDir`. */
  readonly tempDir?: string;
}

/** A ready storage of any kind. `@iolite/orm` has the exact contract. */
export interface StorageBackend {
  save(...args: never[]): unknown;
  open(name: string): unknown;
  url(name: string): unknown;
  size(name: string): unknown;
  delete(name: string): unknown;
}

/**
 * Builds the condition of a filter operator, as a Kysely expression, from the column's expression and the caller's
 * value. Annotate the parameters with the types that you need.
 */
export type FilterOperator = (column: never, value: never, context: never) => unknown;

/** How the web admin looks, unless `admin()` is told otherwise. */
export interface AdminConfig {
  /** The site's name, in its header and page titles. */
  readonly title?: string;
  /** The rows on a list page. */
  readonly pageSize?: number;
}
