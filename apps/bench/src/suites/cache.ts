import { CATALOGUE } from "../catalogue.ts";
import { duel } from "../measure/duel.ts";
import { report } from "../report.ts";

/** A route in the memory cache against the same route uncached. */
export async function cache(): Promise<void> {
  const contender = (path: string) => ({
    name: "iolite-cache",
    workload: { title: path, call: { path }, status: 200, answer: CATALOGUE },
  });
  report("a 50 KB answer: cached / uncached", await duel(contender("/cached"), contender("/uncached")), { atLeast: 2 });
}
