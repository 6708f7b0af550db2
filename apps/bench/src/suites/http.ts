import { duel } from "../measure/duel.ts";
import { report } from "../report.ts";
import { WORKLOADS, type Workload } from "../workloads.ts";

export const PEERS = ["fastify", "bare", "hono", "elysia", "express", "nest"];

/** Iolite against Fastify. `only` names workloads. */
export function http(only: readonly string[]): Promise<void> {
  return againstFastify(["iolite"], only);
}

/** The other frameworks against Fastify, and once Fastify against itself, which shows the method's noise. */
export function peers(only: readonly string[]): Promise<void> {
  const named = PEERS.filter((name) => only.includes(name));
  return againstFastify(
    named.length ? named : PEERS,
    only.filter((name) => !PEERS.includes(name)),
  );
}

async function againstFastify(names: readonly string[], only: readonly string[]): Promise<void> {
  for (const [key, workload] of Object.entries<Workload>(WORKLOADS)) {
    if (only.length && !only.includes(key)) continue;
    for (const name of names) {
      if (name === "fastify" && workload !== WORKLOADS.json) continue;
      const ratio = await duel({ name, workload }, { name: "fastify", workload });
      const { title, target } = workload;
      report(`${title}: ${name} / fastify`, ratio, name === "iolite" && target ? { atLeast: target } : undefined);
    }
  }
}
