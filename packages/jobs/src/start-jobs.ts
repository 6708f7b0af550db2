import { assertKnownOptions } from "@iolite/types";
import { JOBS_OPTIONS, type JobsOptions, Runner } from "./runner.ts";

/** Jobs that run without an app. */
export interface RunningJobs extends AsyncDisposable {
  /** Waits for runs, for at most `shutdownTimeout`, then closes connections and disposes of dependencies. */
  stop(): Promise<void>;
}

/** Checks jobs and runs them, with no app. Unlike `jobs()`, it works on durable jobs too unless `work` is `false`. */
export async function startJobs(options: JobsOptions): Promise<RunningJobs> {
  assertKnownOptions(options, JOBS_OPTIONS, "startJobs()");
  const runner = new Runner(options);
  const stop = () => runner.stop();
  try {
    await runner.open();
    runner.workLocally();
    if (options.work ?? true) runner.workDurably();
  } catch (error) {
    await stop();
    throw error;
  }
  return { stop, [Symbol.asyncDispose]: stop };
}
