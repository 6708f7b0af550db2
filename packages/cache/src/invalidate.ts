import { assertKnownOptions } from "@iolite/types";
import type { CacheBackend } from "./backend.ts";
import { assertBackend, checkedStrings } from "./checks.ts";
import { defaultBackend } from "./default-backend.ts";
import { type Store, storeOf } from "./store/store.ts";

export interface InvalidateOptions {
  /** The default is the `cacheBackend` setting, or else memory. */
  readonly backend?: CacheBackend;
}

/** Forgets the results of functions and routes that have any of these tags, also those still being computed. */
export async function invalidateTags(tags: string | readonly string[], options: InvalidateOptions = {}): Promise<void> {
  await storeFor(options, "invalidateTags()").deleteTags(checkedStrings([tags].flat(), "The tags to invalidate"));
}

/** Forgets whatever has a key that matches a glob, such as `user:*`, also what is still being computed. */
export async function invalidateMatching(glob: string, options: InvalidateOptions = {}): Promise<void> {
  await storeFor(options, "invalidateMatching()").deleteMatching(glob);
}

function storeFor(options: InvalidateOptions, owner: string): Store {
  assertKnownOptions(options, ["backend"], owner);
  const { backend = defaultBackend() } = options;
  assertBackend(backend, `The backend of ${owner}`);
  return storeOf(backend);
}
