// The root's `prepare`. Plain JavaScript, because it may run on Node 20 with nothing installed.
import { execSync } from "node:child_process";
import { realpathSync } from "node:fs";
import { basename, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";

const root = resolve(fileURLToPath(import.meta.url), "../../../..");
const { npm_execpath = "", npm_command, INIT_CWD = root } = process.env;

// Every install of the checkout's own dependencies runs this too, the one that the build starts among them.
const isNpm = basename(npm_execpath).startsWith("npm");
const isForAnotherProject = !(realpathSync(INIT_CWD) + sep).startsWith(root + sep);

// These say how the user's project is installed. The build needs its own tools, in its own folder.
const OUTER_SETTING = /^(?:NODE_ENV|npm_config_(?:call|global|omit|only|package|prefix|production))$/i;

if (isNpm && (isForAnotherProject || npm_command === "pack")) {
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !OUTER_SETTING.test(name)));
  execSync("npm run bundle", { cwd: root, env, stdio: ["ignore", 2, 2] });
}
