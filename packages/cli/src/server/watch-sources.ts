import { type FSWatcher, lstatSync, watch } from "node:fs";
import { basename, join } from "node:path";
import { entriesOf, isOwnName, projectFolders } from "../project/folders.ts";

/** Not JSON: an app that kept its data in such a file would restart itself at every write. */
const SOURCE = /^[^.].*\.(?:[cm]?[jt]s|ya?ml)$|^\.env(?:\.[\w-]+)?(?<!\.sw[a-p])$/;

/**
 * Reports each source file that is written, added or removed, until the function that it gives is called. It watches
 * folders one by one: a recursive watch on Linux takes in `node_modules`, and one on a file ends when an editor saves
 * by renaming.
 */
export function watchSources(roots: readonly string[], onChange: (file: string) => void): () => void {
  const watchers = new Map<string, FSWatcher>();

  function add(folder: string): void {
    // A folder that was removed and made again has its old name, and a dead watcher.
    watchers.get(folder)?.close();
    try {
      const watcher = watch(folder, (event, name) => name && notice(folder, name, event));
      watchers.set(
        folder,
        watcher.on("error", () => watcher.close()),
      );
    } catch (error) {
      if (Reflect.get(Object(error), "code") !== "ENOENT") console.error(`Cannot watch ${folder}: ${error}`);
    }
  }

  function notice(parent: string, name: string, event: string): void {
    const path = join(parent, name);
    if (SOURCE.test(name)) onChange(path);
    else if (event === "rename" && isOwnFolder(path)) {
      for (const folder of projectFolders(path)) {
        add(folder);
        // Its files may have been written before the watcher was there.
        const source = entriesOf(folder).find((entry) => SOURCE.test(entry.name));
        if (source) onChange(join(folder, source.name));
      }
    }
  }

  for (const folder of new Set(roots.flatMap((root) => projectFolders(root)))) add(folder);
  return () => {
    for (const watcher of watchers.values()) watcher.close();
  };
}

function isOwnFolder(path: string): boolean {
  try {
    return isOwnName(basename(path)) && lstatSync(path).isDirectory();
  } catch {
    return false;
  }
}
