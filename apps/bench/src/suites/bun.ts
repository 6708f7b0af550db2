import { execFileSync, spawnSync } from "node:child_process";
import { globSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { duel } from "../measure/duel.ts";
import { report } from "../report.ts";
import { WORKLOADS } from "../workloads.ts";

/** Bun is large, so it is fetched only when this suite runs. */
const BUN = "bun@1.5.0";
const CORE = join(import.meta.dirname, "../../../../packages/core");

/** Core's cases and the same app, through `app.fetch` on Bun. The peer is Elysia on Bun. */
export async function bun(): Promise<void> {
  const program = execFileSync("npx", ["-y", BUN, "--print", "process.execPath"], { encoding: "utf8" }).trim();
  runCoreCases(program);
  const runtime = [program];
  for (const workload of [WORKLOADS.json, WORKLOADS.params, WORKLOADS.order, WORKLOADS.token]) {
    const ratio = await duel({ name: "iolite-bun", runtime, workload }, { name: "elysia", runtime, workload });
    report(`${workload.title}: iolite / elysia, both on Bun`, ratio);
  }
}

function runCoreCases(program: string): void {
  const tests = globSync("src/**/*.test.ts", { cwd: CORE }).map((file) => join(CORE, file));
  const shared = tests.filter((file) => readFileSync(file, "utf8").includes("eachTransport("));
  const flags = ["--conditions=iolite-source", "--timeout=20000", "--test-name-pattern=app.fetch"];
  const { status, stderr } = spawnSync(program, ["test", ...flags, ...shared], { cwd: CORE, encoding: "utf8" });
  if (status !== 0) throw new Error(`Core's cases fail on Bun:\n${stderr}`);
  console.log(`core's cases on Bun: ${/\d+ pass$/m.exec(stderr)}`);
}
