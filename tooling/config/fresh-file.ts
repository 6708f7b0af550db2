// A worker runs many test files, because loading Vitest and the libraries anew for each took a third of the suite's time.
// This gives each file what a new worker would: its own copy of the workspace's modules, and the process as it was.
import { afterAll, vi } from "vitest";

vi.resetModules();

const env = { ...process.env };
const cwd = process.cwd();

afterAll(() => {
  vi.useRealTimers().unstubAllGlobals().unstubAllEnvs();
  for (const name of Object.keys(process.env)) if (!(name in env)) delete process.env[name];
  Object.assign(process.env, env);
  if (process.cwd() !== cwd) process.chdir(cwd);
});
