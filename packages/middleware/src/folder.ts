import { statSync } from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { IoliteError } from "@iolite/types";

/** The absolute path of a folder that must exist. A relative one starts at the working directory. */
export function existingFolder(folder: string | URL, owner: string): string {
  const path = resolve(typeof folder === "string" ? folder : fileURLToPath(folder));
  if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) return path;
  throw new IoliteError("IOLITE_FOLDER_MISSING", `The root of ${owner}, ${path}, is not a folder.`, {
    hint: 'Create it, or name it from your module: new URL("./folder", import.meta.url).',
  });
}
