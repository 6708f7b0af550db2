import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { expect, test } from "vitest";

const options = {
  cwd: fileURLToPath(new URL("fixtures", import.meta.url)),
  env: { IOLITE_ORM_SETTINGS_MODULE: "./settings.ts" },
};
const run = async (...args) =>
  (await promisify(execFile)(process.execPath, ["--conditions=iolite-source", ...args], options)).stdout.trim();

test("a command finds the project through its preload, which may itself await the evaluation", async () => {
  const script = `
    import { evaluateSettingsOnceReady, getInstance, ormSettings } from "../../src/index.ts";
    console.log(ormSettings.migrationDirectory, getInstance());
    await evaluateSettingsOnceReady();
    console.log(ormSettings.loadedModels);`;
  expect(await run("--input-type=module", "-e", script)).toBe("db/migrations undefined\nmain undefined\n[ 'Book' ]");
});

test("a program that is its own preload does not wait for itself", async () => {
  expect(await run("main.ts")).toBe("main [ 'Book' ]");
});
