import { execFileSync } from "node:child_process";
import { availableParallelism, cpus } from "node:os";
import { bun } from "./suites/bun.ts";
import { cache } from "./suites/cache.ts";
import { http, PEERS, peers } from "./suites/http.ts";
import { orm } from "./suites/orm.ts";
import { start } from "./suites/start.ts";
import { cli, types } from "./suites/tools.ts";
import { WORKLOADS } from "./workloads.ts";

const SUITES: Record<string, (only: readonly string[]) => unknown> = {
  http,
  peers,
  start,
  cache,
  orm,
  types,
  cli,
  bun,
};

/** The words that narrow a suite. It would measure nothing for any other, and still succeed. */
const FILTERS: Record<string, readonly string[]> = {
  http: Object.keys(WORKLOADS),
  peers: [...Object.keys(WORKLOADS), ...PEERS],
  orm: ["sqlite", "postgres"],
};

const args = process.argv.slice(2);
const named = args.filter((arg) => Object.hasOwn(SUITES, arg));
if (args.length > 0 && named.length === 0) fail(`Name one or more suites: ${Object.keys(SUITES).join(", ")}.`);
const filters = new Set(named.flatMap((name) => FILTERS[name] ?? []));
const stray = args.find((arg) => !named.includes(arg) && !filters.has(arg));
if (stray !== undefined) fail(`"${stray}" is none of ${[...Object.keys(SUITES), ...filters].join(", ")}.`);
if (process.platform !== "linux" || availableParallelism() < 2) fail("The benchmarks need Linux and two cores.");
try {
  execFileSync("sh", ["-c", "command -v wrk && command -v taskset"]);
} catch {
  fail("The benchmarks need wrk and taskset: apt-get install wrk util-linux");
}

console.log(`Node ${process.version} on ${availableParallelism()} cores of ${cpus()[0]?.model}`);
for (const name of named.length ? named : Object.keys(SUITES)) {
  console.log(`\n${name}`);
  await SUITES[name]?.(args.filter((arg) => FILTERS[name]?.includes(arg)));
}

function fail(message: string): never {
  console.error(message);
  process.exit(2);
}
