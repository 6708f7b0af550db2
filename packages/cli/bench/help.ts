// Times `iolite --help`, as built, against its budget: twice a bare `node -e ""`, plus 50 ms.
// Usage: node packages/cli/bench/help.ts [runs]
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const BIN = join(import.meta.dirname, "../bin/iolite.js");
const WARM_UPS = 2;
const runs = Number(process.argv[2] ?? 30);

function time(args: readonly string[], cwd: string): number {
  const start = performance.now();
  execFileSync(process.execPath, args, { cwd });
  return performance.now() - start;
}

function median(times: readonly number[]): number {
  return times.toSorted((a, b) => a - b)[Math.floor(times.length / 2)] ?? Number.NaN;
}

// In a project, help also searches for directives.
const project = mkdtempSync(join(tmpdir(), "iolite-help-"));
try {
  execFileSync(process.execPath, [BIN, "createproject", project]);
  // The two take turns, so that a busy moment slows both.
  const pairs = Array.from({ length: WARM_UPS + runs }, () => ({
    bare: time(["-e", ""], project),
    help: time([BIN, "--help"], project),
  })).slice(WARM_UPS);
  const bare = median(pairs.map((pair) => pair.bare));
  const help = median(pairs.map((pair) => pair.help));
  const budget = 2 * bare + 50;
  console.log(`Medians of ${runs} runs on Node ${process.versions.node}`);
  console.log(`node -e ""     ${bare.toFixed(1)} ms`);
  console.log(`iolite --help  ${help.toFixed(1)} ms, against a budget of ${budget.toFixed(1)} ms`);
  process.exitCode = help <= budget ? 0 : 1;
} finally {
  rmSync(project, { recursive: true });
}
