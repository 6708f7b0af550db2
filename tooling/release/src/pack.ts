// pnpm does the packing, since it turns `workspace:` ranges into versions and adds the root's licence.
import { execSync } from "node:child_process";
import { rmSync } from "node:fs";
import { PACK, packages, ROOT } from "./packages.ts";

rmSync(PACK, { recursive: true, force: true });
execSync(`pnpm --filter "./packages/*" pack --pack-destination "${PACK}"`, {
  cwd: ROOT,
  stdio: ["ignore", "ignore", "inherit"],
});
console.log(`Wrote ${packages.length} tarballs to ${PACK}.`);
