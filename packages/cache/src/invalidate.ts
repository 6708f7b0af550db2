import { assertKnownOptions } from "@iolite/types";
import type { CacheBackend } from "./backend.ts";
import { assertBackend, checkedStrings } from "./checks.ts";
import { defaultBackends } from "./default-backend.ts";
import { type Store, storeOf } from "./store/store.ts";

export interface InvalidateOptions {
  /** The default is the `cacheBackend` setting, or else memory, and that of each running app that caches routes. */
  readonly backend?: CacheBackend;
}

/** Forgets the results of functions and routes that have any of these tags, also those still being computed. */
export async function invalidateTags(tags: string | readonly string[], options: InvalidateOptions = {}): Promise<void> {
  const checked = checkedStrings([tags].flat(), "The tags to invalidate");
  await Promise.all(storesFor(options, "invalidateTags()").map((store) => store.deleteTags(checked)));
}

/** Forgets whatever has a key that matches a glob, such as `user:*`, also what is still being computed. */
export async function invalidateMatching(glob: string, options: InvalidateOptions = {}): Promise<void> {
  await Promise.all(storesFor(options, "invalidateMatching()").map((store) => store.deleteMatching(glob)));
}

function storesFor(options: InvalidateOptions, owner: string): Store[] {
  assertKnownOptions(options, ["backend"], owner);
  const { backend } = options;
  if (backend === undefined) return defaultBackends().map(storeOf);
  assertBackend(backend, `The backend of ${owner}`);
  return [storeOf(backend)];
}
