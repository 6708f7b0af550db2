import cluster from "node:cluster";
import { setTimeout as sleep } from "node:timers/promises";
import { BIN } from "../command/relaunch.ts";
import { CommandError } from "../terminal/command-error.ts";
import { stopSignal, whenAborted } from "../terminal/signals.ts";
import type { Listening } from "./serve-project.ts";

/** Keeps a worker that dies as it starts from taking a whole core. */
const RESTART_DELAY_MS = 500;

interface Worker {
  /** Its address, or nothing if it ends before it has one. */
  readonly url: Promise<string | undefined>;
  readonly ended: Promise<{ readonly code: number | null; readonly signal: string | null }>;
}

/** Serves on several processes that share one port, and replaces any that dies, until a signal stops them all. */
export async function runWorkers(
  argv: readonly string[],
  count: number,
  output: (line: string) => void,
): Promise<void> {
  cluster.setupPrimary({ exec: BIN, args: [...argv] });
  const failure = new AbortController();
  const stop = AbortSignal.any([stopSignal(), failure.signal]);
  void whenAborted(stop).then(() => {
    for (const worker of Object.values(cluster.workers ?? {})) worker?.process.kill("SIGTERM");
  });

  async function keepAlive(worker: Worker): Promise<void> {
    for (let current = worker; ; current = fork()) {
      const { code, signal } = await current.ended;
      if (stop.aborted && code) process.exitCode = code;
      if (stop.aborted) return;
      console.error(`A worker ended with ${signal ?? `status ${code}`}. Starting another.`);
      await sleep(RESTART_DELAY_MS);
      if (stop.aborted) return;
    }
  }

  // One goes first, so that a mistake in the app is reported once.
  const first = fork();
  const url = await first.url;
  const workers = [first, ...Array.from({ length: url && !stop.aborted ? count - 1 : 0 }, fork)];
  const hasStarted = (await Promise.all(workers.map((worker) => worker.url))).every(Boolean);
  if (hasStarted) output(`Listening on ${url} with ${count} workers`);
  else if (!stop.aborted) failure.abort();
  await Promise.all(workers.map(keepAlive));
  if (failure.signal.aborted) throw new CommandError("A worker could not start.");
}

function fork(): Worker {
  const worker = cluster.fork();
  // A message to a worker that has just died fails. Its exit is what counts.
  worker.on("error", () => {});
  const ended: Worker["ended"] = new Promise((resolve) =>
    worker.once("exit", (code, signal) => resolve({ code, signal })),
  );
  const url = new Promise<string>((resolve) => {
    worker.on("message", (message: Partial<Listening> | null) => message?.ioliteUrl && resolve(message.ioliteUrl));
  });
  return { url: Promise.race([url, ended.then(() => undefined)]), ended };
}
