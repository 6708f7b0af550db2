// An install from git gets one package, the root. `bundle/` is its content: the tarball of `iolite`, with the others
// nested under it. So users run the files that a registry would give them, and other libraries come from their project.
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { isOurs, packages, ROOT } from "./packages.ts";

const bundle = join(ROOT, "bundle");
rmSync(bundle, { recursive: true, force: true });

for (const { manifest, tarball } of packages) {
  const cwd = isOurs(manifest.name) ? join(bundle, "node_modules", manifest.name) : bundle;
  mkdirSync(cwd, { recursive: true });
  execFileSync("tar", ["-xzf", "-", "--strip-components=1"], { cwd, input: readFileSync(tarball) });
}
