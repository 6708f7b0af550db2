import { globSync, readFileSync } from "node:fs";
import { join } from "node:path";

export const ROOT = join(import.meta.dirname, "../../..");

export interface Manifest {
  readonly name: string;
  readonly exports: Record<string, unknown>;
  readonly dependencies?: Record<string, string>;
  readonly peerDependencies?: Record<string, string>;
}

/** The files that match, by their paths from the root of the repository. */
export function find(pattern: string | string[]): string[] {
  return globSync(pattern, { cwd: ROOT, exclude: ["**/node_modules", "**/dist"] }).sort();
}

export function read(path: string): string {
  return readFileSync(join(ROOT, path), "utf8");
}

/** The folder names under `packages/`. */
export const PACKAGES = find("packages/*/package.json").map((path) => path.split(/[/\\]/)[1] ?? "");

export function manifestOf(name: string): Manifest {
  return JSON.parse(read(`packages/${name}/package.json`));
}

/** A package's source files, without its tests. */
export function sourcesOf(name: string): string[] {
  return find(`packages/${name}/src/**/*.ts`).filter((path) => !/\.test(-d)?\.ts$/.test(path));
}
