import { existsSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";

const SPECIFIERS = [
  ["iolite", "iolite/orm"],
  ["@iolite/orm", "@iolite/orm"],
] as const;

/** How a file in a folder imports the ORM: through whichever package the nearest project depends on. */
export function ormSpecifier(directory: string): string {
  const folder = resolve(directory);
  const manifest = join(folder, "package.json");
  const { dependencies, devDependencies } = JSON.parse(existsSync(manifest) ? readFileSync(manifest, "utf8") : "{}");
  const declared = { ...dependencies, ...devDependencies };
  const found =
    SPECIFIERS.find(([name]) => name in declared) ??
    SPECIFIERS.find(([name]) => existsSync(join(folder, "node_modules", name)));
  return found?.[1] ?? (dirname(folder) === folder ? "iolite/orm" : ormSpecifier(dirname(folder)));
}
