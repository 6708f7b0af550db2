import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { expect, test } from "vitest";

const cwd = fileURLToPath(new URL("fixtures", import.meta.url));

/** Runs a script in a process of its own, where modules are loaded by Node and not by the test runner. */
async function run(script, env = {}) {
  const code = `import * as iolite from "../../src/index.ts"; const { settings } = iolite; ${script}`;
  const args = ["--conditions=iolite-source", "--input-type=module", "-e", code];
  return (await promisify(execFile)(process.execPath, args, { cwd, env })).stdout.trim();
}

test("the forwarder loads the module at its first read, and again on reload", async () => {
  const script = `
    process.env.IOLITE_SETTINGS_MODULE = "./several.ts#Production";
    const { Base } = await import("./several.ts");
    console.log(settings.appName, settings.workerCount, settings instanceof Base);
    process.env.IOLITE_SETTINGS_MODULE = "several.ts#Base";
    console.log(settings.appName, iolite.reloadSettings().appName, settings.appName);
    console.log(iolite.configureSettings("./several.ts#ready", { workerCount: 1 }).workerCount, settings.appName);`;
  expect(await run(script, { IOLITE_SETTINGS_MODULE: "./absent.ts", WORKER_COUNT: "8" })).toBe(
    "production 8 true\nproduction base base\n1 production",
  );
});

test("each wrong path has its own error", async () => {
  const paths = [
    "absent.ts",
    "several.ts#Absent",
    "several.ts",
    "several.ts#notSettings",
    "awaiting.ts",
    "self-reading.ts",
  ];
  const script = `for (const path of ${JSON.stringify(paths)}) {
    process.env.IOLITE_SETTINGS_MODULE = path;
    try { settings.debug } catch (error) { console.log(error.code) }
  }`;
  expect((await run(script)).split("\n")).toEqual([
    "IOLITE_MODULE_NOT_FOUND",
    "IOLITE_MODULE_EXPORT_MISSING",
    "IOLITE_SETTINGS_TYPE",
    "IOLITE_SETTINGS_TYPE",
    "IOLITE_SETTINGS_TOO_EARLY",
    "IOLITE_SETTINGS_TOO_EARLY",
  ]);
});

test("an app can start from a module that awaits, and pays for neither YAML nor async context", async () => {
  const script = `
    import { AsyncLocalStorage } from "node:async_hooks";
    import { createRequire } from "node:module";
    import { createApp, get } from "@iolite/core";
    let scopes = 0;
    for (const name of ["run", "enterWith", "getStore"]) AsyncLocalStorage.prototype[name] = () => void scopes++;
    const routes = [get("/", { inputs: { config: iolite.settingsOf(iolite.AppSettings) } }, ({ config }) => config.appName)];
    const response = await createApp({ routes, ...iolite.fromSettings() }).fetch("/");
    const yaml = Object.keys(createRequire(import.meta.url).cache).filter((file) => /[\\\\/]yaml[\\\\/]/.test(file));
    console.log(await response.text(), settings.appName, scopes, yaml.length);`;
  expect(await run(script, { IOLITE_SETTINGS_MODULE: "./awaiting.ts" })).toBe("awaited awaited 0 0");
});
