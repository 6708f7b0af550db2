import { type Dirent, readdirSync } from "node:fs";
import { join } from "node:path";

/** Deep enough for any project, and a bound for a command that is run in the wrong place. */
const MAX_DEPTH = 12;

/**
 * A project's folders, shallowest first and then by name. Links, hidden folders, `node_modules` and those named in
 * `skipped` are left out.
 */
export function projectFolders(root: string, skipped: readonly string[] = []): string[] {
  const isOwn = (name: string) => isOwnName(name) && !skipped.includes(name);
  const levels = [[root]];
  while (levels.length <= MAX_DEPTH) {
    const children = (folder: string) =>
      entriesOf(folder).flatMap((entry) => (entry.isDirectory() && isOwn(entry.name) ? join(folder, entry.name) : []));
    levels.push((levels.at(-1) ?? []).flatMap(children));
  }
  return levels.flat();
}

/** False for a folder that tools keep, as opposed to the user. */
export function isOwnName(name: string): boolean {
  return !name.startsWith(".") && name !== "node_modules";
}

/** A folder's entries in one order on every machine, or none if it cannot be read. */
export function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch {
    return [];
  }
}
