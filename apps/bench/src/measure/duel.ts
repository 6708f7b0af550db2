import { deepStrictEqual, ok } from "node:assert";
import type { Call, Workload } from "../workloads.ts";
import { prepareLoad } from "./load.ts";
import { median, ROUNDS } from "./rounds.ts";
import { type RunningServer, type ServerSpec, startServer } from "./server.ts";

const SECONDS = 3;

export interface Contender extends ServerSpec {
  readonly workload: Workload;
}

/**
 * Compares two servers by requests per CPU-second. They share one core and are loaded at the same moment, so whatever
 * slows the machine slows both. Each round has new processes, because how well V8 optimises differs from run to run.
 */
export async function duel(contender: Contender, peer: Contender): Promise<number> {
  const ratios: number[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    await using first = await startServer(contender);
    await using second = await startServer(peer);
    await checkAnswers(first.url, contender);
    await checkAnswers(second.url, peer);
    const loadBoth = async () => {
      using firstLoad = prepareLoad(contender.workload, SECONDS);
      using secondLoad = prepareLoad(peer.workload, SECONDS);
      return await Promise.all([rateOf(first, firstLoad.run), rateOf(second, secondLoad.run)]);
    };
    // On half a core, V8 takes about five seconds to finish optimising.
    await loadBoth();
    await loadBoth();
    const [own, other] = await loadBoth();
    ratios.push(own / other);
  }
  return median(ratios);
}

async function rateOf(server: RunningServer, run: (url: string) => Promise<number>): Promise<number> {
  const before = server.cpuSeconds();
  const requests = await run(server.url);
  return requests / (server.cpuSeconds() - before);
}

async function checkAnswers(url: string, { name, workload }: Contender): Promise<void> {
  const send = ({ path, ...init }: Call) => fetch(url + path, init);
  const response = await send(workload.call);
  deepStrictEqual([response.status, await response.json()], [workload.status, workload.answer]);
  if (!workload.refused) return;
  const { status } = await send(workload.refused);
  ok(status >= 400 && status < 500, `${name} answered ${status} to a faulty request for ${workload.title}.`);
}
