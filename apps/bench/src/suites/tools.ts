import { spawnSync } from "node:child_process";
import { join } from "node:path";

// These benchmarks live beside what they measure. Each prints its figures, and fails if it misses its target.

/** The type checker on 1,000 routes with the typed client, and on fifty related models. */
export function types(): void {
  run("tooling/checks/src/type-cost.ts");
  run("packages/orm/bench/typecheck.ts");
}

/** `iolite --help` against a bare Node. */
export function cli(): void {
  run("packages/cli/bench/help.ts");
}

function run(script: string): void {
  const { status } = spawnSync(process.execPath, [join(import.meta.dirname, "../../../..", script)], {
    stdio: "inherit",
  });
  if (status !== 0) process.exitCode = 1;
}
