import { type AppInfo, assertKnownOptions, IoliteError } from "@iolite/types";
import { runnersOf } from "./plugin.ts";
import { sleepUntil } from "./timers.ts";

export interface RunWorkerOptions {
  /** Abort it to stop. With none, the workers run until the app stops. */
  readonly signal?: AbortSignal;
}

/**
 * Runs the jobs and schedules of a started app, and of its child apps, until the signal aborts or the app stops. It
 * resolves once they have drained; stopping the app is left to the caller.
 */
export async function runWorker(app: AppInfo, options: RunWorkerOptions = {}): Promise<void> {
  assertKnownOptions(options, ["signal"], "runWorker()");
  const { signal } = options;
  const runners = [...runnersOf(app)];
  if (runners.length === 0) {
    throw new IoliteError("IOLITE_JOBS_MISSING", "The app has no jobs to work on, or has not been started.", {
      hint: "Add plugins: [jobs({ jobs, schedules })] to it, and call app.start() first.",
    });
  }
  if (signal?.aborted) return;
  if (!runners.some((runner) => runner.hasDurableJobs)) {
    app.logger.warn({}, "No job has a durable driver, so this worker gets nothing that another process enqueues");
  }

  const over = new AbortController();
  const end = () => over.abort();
  app.onDispose(end);
  signal?.addEventListener("abort", end);
  try {
    for (const runner of runners) runner.workDurably();
    await sleepUntil(Infinity, over.signal);
  } finally {
    signal?.removeEventListener("abort", end);
    await Promise.all(runners.map((runner) => runner.rest()));
  }
}
