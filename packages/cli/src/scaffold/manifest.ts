import { isRecentNode } from "../project/node-version.ts";
import type { IoliteSource } from "./iolite-source.ts";

/** The `package.json` of a new project. */
export function projectManifest(
  name: string,
  source: IoliteSource,
  nodeVersion = process.versions.node,
  platform = process.platform,
): string {
  const bringsNode = !isRecentNode(nodeVersion);
  // npm passes SIGTERM to its shell alone, and Debian's would end and leave the server running. Windows has no `exec`.
  const runserver = platform === "win32" ? "iolite runserver" : "exec iolite runserver";
  const manifest = {
    name,
    private: true,
    type: "module",
    engines: { node: ">=22.18" },
    scripts: {
      dev: `iolite migrate && ${runserver} --reload`,
      start: runserver,
      test: 'node --import ./test/setup.ts --test "{src,test}/**/*.test.ts"',
      check: "tsc && iolite check && iolite makemigrations --check",
    },
    dependencies: { ...source.dependencies, valibot: "^1.6.0" },
    devDependencies: {
      "@types/node": "^24.0.0",
      // npm puts it first on the path of every script, and of npx.
      ...(bringsNode && { node: "^24.9.0" }),
      typescript: "^7.1.2",
    },
    overrides: source.overrides,
    // That package fetches its binary in an install script, which npm wants approved.
    ...(bringsNode && { allowScripts: { node: true } }),
  };
  return `${JSON.stringify(manifest, undefined, 2)}\n`;
}

/** A folder's name as npm would accept it for a package. */
export function packageName(folderName: string): string {
  const plain = folderName.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
  const name = plain.replace(/[^a-z\d._-]+/g, "-").replace(/^[._-]+|-+$/g, "");
  // A package cannot depend on one of its own name.
  return name === "iolite" ? "iolite-app" : name || "app";
}
