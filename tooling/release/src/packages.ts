import { globSync, readFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";

export const ROOT = resolve(import.meta.dirname, "../../..");
export const PACK = join(ROOT, ".pack");

export interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly exports: Record<string, { readonly types: string; readonly default: string }>;
  readonly engines: { readonly node: string };
  readonly dependencies?: Record<string, string>;
}

export interface Package {
  /** The name of its folder, such as `core`. */
  readonly id: string;
  readonly folder: string;
  readonly manifest: Manifest;
  /** Where `npm run pack` puts it. */
  readonly tarball: string;
}

/** Every package that is published. */
export const packages: readonly Package[] = globSync("packages/*/package.json", { cwd: ROOT })
  .map((file) => join(ROOT, dirname(file)))
  .sort()
  .map((folder) => {
    const manifest: Manifest = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    const file = `${manifest.name.replace("@", "").replace("/", "-")}-${manifest.version}.tgz`;
    return { id: basename(folder), folder, manifest, tarball: join(PACK, file) };
  });

export function packageNamed(name: string): Package {
  const found = packages.find(({ manifest }) => manifest.name === name);
  if (!found) throw new Error(`The workspace has no package named ${name}.`);
  return found;
}

/** The named packages, with those of the workspace that they depend on. */
export function withDependencies(...names: string[]): Package[] {
  const found = new Set(names.map(packageNamed));
  for (const { manifest } of found) {
    for (const name of Object.keys(manifest.dependencies ?? {})) if (isOurs(name)) found.add(packageNamed(name));
  }
  return [...found];
}

export function isOurs(name: string): boolean {
  return name.startsWith("@iolite/");
}

/** What a program can import from a package, such as `iolite` and `iolite/orm`. */
export function specifiersOf({ manifest }: Package): string[] {
  return Object.keys(manifest.exports).map((subpath) => manifest.name + subpath.slice(1));
}
