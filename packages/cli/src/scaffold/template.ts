import { existsSync, lstatSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { IoliteError } from "@iolite/types";

/** Texts by their paths within a folder. */
export type Files = Readonly<Record<string, string>>;

/**
 * The files of a folder under `templates/`, with each `__key__` filled in. A leading `_` in a file's name becomes a
 * dot, since npm leaves some dotfiles out of a package.
 */
export function readTemplate(name: string, values: Readonly<Record<string, string>>): Files {
  const root = fileURLToPath(new URL(`../../templates/${name}`, import.meta.url));
  const paths = readdirSync(root, { recursive: true, encoding: "utf8" }).sort();
  const fill = (text: string) => text.replace(/__([a-z]+)__/gi, (whole, key: string) => values[key] ?? whole);
  return Object.fromEntries(
    paths
      .filter((path) => lstatSync(join(root, path)).isFile())
      .map((path) => [path.replace(/^_/, "."), fill(readFileSync(join(root, path), "utf8"))]),
  );
}

/** Writes all the files, or none if any is there already. */
export function writeNewFiles(folder: string, files: Files): void {
  const inTheWay = new Set(Object.keys(files).flatMap((path) => obstacleTo(join(folder, path)) ?? []));
  if (inTheWay.size > 0) {
    const names = [...inTheWay].map((path) => relative(process.cwd(), path)).join(", ");
    throw new IoliteError("IOLITE_FILE_EXISTS", `Nothing was written, since it would overwrite ${names}.`, {
      hint: "Choose another name, or move what is in the way.",
    });
  }
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text, { flag: "wx" });
  }
}

/** Anything at the path itself, or a file where one of its folders must be. */
function obstacleTo(path: string): string | undefined {
  return fileAbove(path) ?? (lstatSync(path, { throwIfNoEntry: false }) && path);
}

function fileAbove(path: string): string | undefined {
  const parent = dirname(path);
  if (parent === path) return undefined;
  if (!existsSync(parent)) return fileAbove(parent);
  return statSync(parent).isDirectory() ? undefined : parent;
}
