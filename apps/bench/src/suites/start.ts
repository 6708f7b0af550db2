import { duel } from "../measure/duel.ts";
import { median, ROUNDS } from "../measure/rounds.ts";
import { type ServerSpec, startServer } from "../measure/server.ts";
import { report } from "../report.ts";
import { WORKLOADS } from "../workloads.ts";

/** Time to the first answer, memory at that moment, and how both time and throughput go with the number of routes. */
export async function start(): Promise<void> {
  const [own, peer, ...sized] = await measureStarts([
    { name: "iolite" },
    { name: "fastify" },
    ...[0, 2500, 5000].map((otherRoutes) => ({ name: "iolite", otherRoutes })),
  ]);
  const [none, half, full] = sized.map(({ ms }) => ms);
  if (!own || !peer || !none || !half || !full) throw new Error("A start was not measured.");
  report("start to first answer, ms: iolite", own.ms);
  report("start to first answer: iolite / fastify", own.ms / peer.ms, { atMost: 0.6 });
  report("resident memory, MiB: iolite", own.mib);
  report("resident memory: iolite / fastify", own.mib / peer.mib, { atMost: 1 });
  report("start time added by 5,000 routes / by 2,500 (linear is 2)", (full - none) / (half - none), { atMost: 2.2 });

  const workload = WORKLOADS.params;
  const ratio = await duel({ name: "iolite", workload, otherRoutes: 5000 }, { name: "iolite", workload });
  report("throughput: 5,000 routes / 200 routes", ratio, { atLeast: 0.95 });
}

/** The servers take turns, so that a slow spell of the machine falls on all of them. */
async function measureStarts(specs: readonly ServerSpec[]) {
  const samples = specs.map((spec) => ({ spec, ms: [] as number[], mib: [] as number[] }));
  for (let round = 0; round < 2 * ROUNDS; round++) {
    for (const { spec, ms, mib } of samples) {
      await using server = await startServer(spec);
      ms.push(server.startMs);
      mib.push(server.residentMiB());
    }
  }
  return samples.map(({ ms, mib }) => ({ ms: median(ms), mib: median(mib) }));
}
