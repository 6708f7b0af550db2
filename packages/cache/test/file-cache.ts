import { createHash, randomUUID } from "node:crypto";
import { mkdir, readdir, readFile, rename, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { type CacheBackend, deserialize, matchesGlob, serialize } from "@iolite/cache";

type Stored = { key: string; value: unknown; expiresAt: number };

export function fileCache(folder: string): CacheBackend {
  // A key may hold anything, such as "../", so it is never used as a file's name.
  const pathOf = (key: string) => join(folder, `${createHash("sha256").update(key).digest("hex")}.cache`);
  const unlessMissing = (error: NodeJS.ErrnoException) => (error.code === "ENOENT" ? undefined : Promise.reject(error));
  const load = async (path: string) =>
    deserialize((await readFile(path, "utf8").catch(unlessMissing)) ?? "") as Stored | undefined;

  async function deleteMatching(glob: string) {
    for (const name of (await readdir(folder).catch(unlessMissing)) ?? []) {
      const stored = name.endsWith(".cache") ? await load(join(folder, name)) : undefined;
      if (stored && matchesGlob(glob, stored.key)) await rm(join(folder, name), { force: true });
    }
  }

  return {
    async get(key) {
      const stored = await load(pathOf(key));
      return stored && stored.expiresAt > Date.now() ? stored.value : undefined;
    },
    async set(key, value, ttl) {
      const text = serialize({ key, value, expiresAt: Date.now() + (ttl ?? Infinity) * 1000 });
      const draft = join(folder, `${randomUUID()}.draft`);
      await mkdir(folder, { recursive: true });
      await writeFile(draft, text);
      await rename(draft, pathOf(key)); // A reader never sees half a file.
    },
    delete: (key) => rm(pathOf(key), { force: true }),
    deleteMatching,
    clear: () => deleteMatching("*"),
    close() {},
  };
}
