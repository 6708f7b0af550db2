// npm run soak -- [--requests 1000000] [--minutes 30]
import { setTimeout } from "node:timers/promises";
import { parseArgs } from "node:util";
import { hangUp } from "./soak/caller.ts";
import { prepareConduit } from "./soak/conduit.ts";
import { Load } from "./soak/load.ts";
import { Traffic } from "./soak/traffic.ts";
import type { Vitals } from "./target/probe.ts";
import { MiB } from "./target/start.ts";

const STAGES = 20;
const POOL_SIZE = 10;

const { values } = parseArgs({
  options: { requests: { type: "string", default: "1000000" }, minutes: { type: "string", default: "30" } },
});
const requests = Number(values.requests);
const minutes = Number(values.minutes);
if (!(requests >= 1000 && minutes > 0)) throw new Error("Give at least 1000 --requests, and --minutes above 0.");

function check(holds: boolean, finding: string): void {
  console.log(`${holds ? "ok    " : "FAILED"} ${finding}`);
  if (!holds) process.exitCode = 1;
}

const inMiB = (bytes: number) => `${(bytes / MiB).toFixed(1)} MiB`;

const conduit = await prepareConduit();
const server = await conduit.start();
const traffic = new Traffic(conduit.port, server.port);
await traffic.begin();
const load = new Load(traffic);
const before = await server.vitals();

const startedAt = Date.now();
const isLate = () => Date.now() > startedAt + minutes * 60_000;
const samples: Vitals[] = [];
const restarts = { redis: 0, postgres: 0 };
for (let stage = 1; stage <= STAGES && !isLate(); stage++) {
  const running = load.run(() => load.sent >= (requests * stage) / STAGES || isLate());
  const victim = stage % 6 === 2 ? "redis" : stage % 6 === 4 ? "postgres" : undefined;
  if (victim) {
    await setTimeout(100);
    await load.interrupt(victim, conduit[victim]);
    restarts[victim]++;
  }
  await running;
  const sample = await server.vitals();
  samples.push(sample);
  const sizes = `${inMiB(sample.live)} live, ${inMiB(sample.resident)} resident`;
  console.log(`${load.sent} sent: ${sizes}${victim ? `; ${victim} restarted` : ""}`);
}
const seconds = Math.round((Date.now() - startedAt) / 1000);
check(load.sent >= requests, `${load.sent} requests in ${seconds} s, ${load.abandoned} of them abandoned`);
console.log(`       Redis crashed ${restarts.redis} times`);
console.log(`       PostgreSQL crashed ${restarts.postgres} times, which failed ${load.excused} requests`);

// The first quarter warms up caches and the compiler. A leak raises the lowest reading, and noise does not.
const quarter = Math.ceil(samples.length / 4);
for (const [kind, allowance] of [
  ["live", 2 * MiB],
  ["resident", 32 * MiB],
] as const) {
  const sizes = samples.map((sample) => sample[kind]);
  const [early, late] = [Math.min(...sizes.slice(quarter, 2 * quarter)), Math.min(...sizes.slice(-quarter))];
  check(late - early < allowance, `${kind} memory: ${inMiB(early)} in the second quarter, ${inMiB(late)} in the last`);
}

hangUp();
await setTimeout(2000);
const rest = await server.vitals();
const held = await conduit.connections();
check(server.temporaryFiles().length === 0, `temporary files at rest: ${server.temporaryFiles().length}`);
check(rest.connections === 0, `callers' connections at rest: ${rest.connections}`);
check(held.postgres <= POOL_SIZE && held.busy === 0, `PostgreSQL connections: ${held.postgres}, ${held.busy} not idle`);
check(held.redis === 1, `Redis connections: ${held.redis}`);
check(
  rest.descriptors <= before.descriptors + POOL_SIZE,
  `descriptors: ${before.descriptors} before, ${rest.descriptors} after`,
);

const answeredBefore = load.answered;
const lastCalls = load.runUntilRefused();
await setTimeout(2000);
const { exitCode, accepted, leftFiles } = await server.stop();
await lastCalls;
const [taken, answered] = [accepted - rest.accepted, load.answered - answeredBefore];
check(taken === answered, `SIGTERM under load: ${taken} requests accepted, ${answered} answered`);
check(exitCode === 0 && leftFiles.length === 0, `exit code ${exitCode}, ${leftFiles.length} temporary files left`);

const successor = await conduit.start();
const { writes, lost } = await traffic.audit();
check(lost === 0, `${writes} acknowledged writes, ${lost} lost`);
check(load.faults.size === 0, `kinds of wrong or missing answer: ${load.faults.size}`);
for (const [fault, count] of [...load.faults].slice(0, 20)) console.log(`       ${count} × ${fault}`);
if (load.faults.size > 0) console.log(`The end of the server's log:\n${server.output()}`);

hangUp();
await successor.stop();
await conduit.close();
