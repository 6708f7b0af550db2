import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect } from "vitest";
import { EnvError, loadEnv } from "../src/index.ts";

const folder = mkdtempSync(join(tmpdir(), "iolite-env-"));
afterAll(() => rmSync(folder, { recursive: true }));

export function write(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

export const dotenv = (text, options) => loadEnv({ envFile: write(".env", text), processEnv: false, ...options });
export const yaml = (text, options) => loadEnv({ yamlFile: write("config.yaml", text), processEnv: false, ...options });

/** The typed error that a function throws. */
export function faultOf(run) {
  try {
    run();
  } catch (error) {
    if (error instanceof EnvError) return error;
    throw error;
  }
  expect.unreachable("Nothing was thrown.");
}
