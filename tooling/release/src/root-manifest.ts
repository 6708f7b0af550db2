import { readFileSync, writeFileSync } from "node:fs";
import { join, posix } from "node:path";
import { isOurs, packageNamed, packages, ROOT } from "./packages.ts";

const FILE = join(ROOT, "package.json");

export function readRootManifest(): object {
  return JSON.parse(readFileSync(FILE, "utf8"));
}

/** What the root must say to stand in for `iolite`. npm reads it before `prepare` runs, so it is committed. */
export function fieldsForGitInstall(): object {
  const { version, exports } = packageNamed("iolite").manifest;
  const subpaths = Object.entries(exports).map(([path, to]) => [path, `./${posix.join("bundle", to.default)}`]);
  return { version, exports: Object.fromEntries(subpaths), dependencies: libraries() };
}

function libraries(): Record<string, string> {
  const ranges = new Map<string, string>();
  for (const { manifest } of packages) {
    for (const [name, range] of Object.entries(manifest.dependencies ?? {})) {
      if (isOurs(name)) continue;
      const other = ranges.get(name) ?? range;
      if (other !== range) throw new Error(`${manifest.name} wants ${name}@${range}, and another package ${other}.`);
      ranges.set(name, range);
    }
  }
  return Object.fromEntries([...ranges].sort(([a], [b]) => (a < b ? -1 : 1)));
}

if (import.meta.main) {
  writeFileSync(FILE, `${JSON.stringify({ ...readRootManifest(), ...fieldsForGitInstall() }, undefined, 2)}\n`);
}
