import { execFileSync } from "node:child_process";
import { duel } from "../measure/duel.ts";
import { report } from "../report.ts";
import { WORKLOADS } from "../workloads.ts";

/** Bun is large, so it is fetched only when this suite runs. */
const BUN = "bun@1.5.0";

/** The same app through `app.fetch` on Bun, against Elysia on Bun. */
export async function bun(): Promise<void> {
  const runtime = [execFileSync("npx", ["-y", BUN, "--print", "process.execPath"], { encoding: "utf8" }).trim()];
  for (const workload of [WORKLOADS.json, WORKLOADS.params, WORKLOADS.order, WORKLOADS.token]) {
    const ratio = await duel({ name: "iolite-bun", runtime, workload }, { name: "elysia", runtime, workload });
    report(`${workload.title}: iolite / elysia, both on Bun`, ratio);
  }
}
