// Neither the compiler nor a restore from Turborepo's cache removes the output of a source file that is gone.
import { existsSync, globSync, rmSync } from "node:fs";
import { join } from "node:path";
import { packages } from "./packages.ts";

const COMPILED = /\.(?:js|d\.ts)(?:\.map)?$/;

for (const { folder } of packages) {
  // What a package puts in `dist/assets` is not compiled, and its own build replaces that folder whole.
  for (const entry of globSync("**/*", { cwd: join(folder, "dist"), exclude: ["assets"] })) {
    if (existsSync(join(folder, "src", entry.replace(COMPILED, ".ts")))) continue;
    rmSync(join(folder, "dist", entry), { recursive: true, force: true });
  }
}
