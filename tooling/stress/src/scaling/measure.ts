// Prints, as JSON, what the named workload costs at its usual size and at ten times that.
import { GCProfiler } from "node:v8";
import { WORKLOADS } from "./workloads.ts";

const ROUNDS = 5;

/** The mean of some runs. All that is allocated is counted, since that bounds the peak and varies far less. */
async function costOf(work: () => unknown, runs: number) {
  globalThis.gc?.();
  const profiler = new GCProfiler();
  profiler.start();
  const heapBefore = process.memoryUsage().heapUsed;
  const cpuBefore = process.cpuUsage();
  for (let run = 0; run < runs; run++) await work();
  const { user, system } = process.cpuUsage(cpuBefore);
  let allocated = process.memoryUsage().heapUsed - heapBefore;
  for (const { beforeGC, afterGC } of profiler.stop().statistics) {
    allocated += beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize;
  }
  return { cpuMs: (user + system) / 1000 / runs, bytes: allocated / runs };
}

async function leastCostOf(work: () => unknown, runs: number) {
  const costs = [];
  for (let round = 0; round < ROUNDS; round++) costs.push(await costOf(work, runs));
  return { cpuMs: Math.min(...costs.map(({ cpuMs }) => cpuMs)), bytes: Math.min(...costs.map(({ bytes }) => bytes)) };
}

const name = process.argv[2] ?? "";
const workload = WORKLOADS[name];
if (!workload) throw new Error(`Name one of: ${Object.keys(WORKLOADS).join(", ")}.`);
const [size, prepare] = workload;
const usual = await leastCostOf(await prepare(size), 10);
const tenfold = await leastCostOf(await prepare(10 * size), 1);
console.log(JSON.stringify({ size, usual, tenfold }));
