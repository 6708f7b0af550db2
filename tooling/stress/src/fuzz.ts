// npm run fuzz -- [--minutes 5] [--scale 5] [parser or test file...]
import { spawnSync } from "node:child_process";
import { randomInt } from "node:crypto";
import { join } from "node:path";
import { parseArgs } from "node:util";

/** The test files that hold each parser's properties. */
const PARSERS: Readonly<Record<string, readonly string[]>> = {
  paths: ["packages/routing/src/templates.test.ts", "packages/routing/src/router.property.test.ts"],
  keys: ["packages/params/src/form/expand-keys.test.ts", "packages/core/src/body/url-encoded.test.ts"],
  bodies: ["packages/core/src/body/request-body.test.ts", "packages/core/src/body/json-fault.test.ts"],
  coercion: ["packages/schema/src/coerce/text.test.ts"],
  env: ["packages/env-loader/src/parse-dotenv.test.ts", "packages/env-loader/src/yaml-definitions.test.ts"],
  durations: ["packages/types/src/duration.test.ts"],
  urls: ["packages/orm/src/connection/url.test.ts"],
};
/** A parser that spins never lets its test time out. */
const HANG_MS = 10 * 60_000;
const ROOT = join(import.meta.dirname, "../../..");

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { minutes: { type: "string", default: "5" }, scale: { type: "string", default: "5" } },
});
const deadline = Date.now() + Number(values.minutes) * 60_000;
if (Number.isNaN(deadline)) throw new Error("--minutes must be a number.");
const files = (positionals.length > 0 ? positionals : Object.keys(PARSERS)).flatMap((name) => PARSERS[name] ?? name);

let rounds = 0;
do {
  const seed = randomInt(2 ** 31);
  // Threads, so that ending this one process ends a test that hangs.
  const args = ["run", "--project=unit", "--pool=threads", "--maxWorkers=1", "--reporter=dot", ...files];
  const { status, stdout, stderr, error } = spawnSync(process.execPath, ["node_modules/vitest/vitest.mjs", ...args], {
    cwd: ROOT,
    env: { ...process.env, IOLITE_TEST_SEED: `${seed}`, IOLITE_TEST_SCALE: values.scale },
    encoding: "utf8",
    timeout: HANG_MS,
    killSignal: "SIGKILL",
    maxBuffer: 2 ** 28,
  });
  if (status !== 0) {
    const failed = files.filter((file) => stderr.includes(file));
    const replay = `IOLITE_TEST_SEED=${seed} IOLITE_TEST_SCALE=${values.scale} npx vitest run --project=unit`;
    console.error(`${stdout}${stderr}${error?.message ?? ""}`);
    console.error(`To replay:\n  ${replay} ${(failed.length > 0 ? failed : files).join(" ")}`);
    process.exit(1);
  }
  console.log(`Round ${++rounds} passed, on seed ${seed}.`);
} while (Date.now() < deadline);
