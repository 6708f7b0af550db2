import { type AppInfo, assertKnownOptions, type Plugin } from "@iolite/types";
import { JOBS_OPTIONS, type JobsOptions, Runner } from "./runner.ts";

/** A registered symbol, so that a command with its own copy of this package finds the app's runners. */
const RUNNERS = Symbol.for("iolite.jobs");

/** The runners of an app and of its children, while it runs. */
export function runnersOf(app: AppInfo): Set<Runner> {
  app.state[RUNNERS] ??= new Set();
  // Nothing else uses this key.
  return app.state[RUNNERS] as Set<Runner>;
}

/**
 * Joins jobs and schedules to an app: they are checked at its start, share its dependencies, and drain at its stop.
 * Durable jobs are only enqueued, and left to `iolite worker`, unless `work` is `true`.
 *
 * @example createApp({ routes, plugins: [jobs({ jobs: [welcome], schedules: [nightly] })] });
 */
export function jobs(options: JobsOptions): Plugin {
  assertKnownOptions(options, JOBS_OPTIONS, "jobs()");
  return {
    name: "jobs",
    async setup({ app, parents, afterStartup, beforeShutdown }) {
      const runner = new Runner(options, app);
      const owners = [app, ...parents];
      for (const owner of owners) runnersOf(owner).add(runner);
      app.onDispose(() => {
        for (const owner of owners) runnersOf(owner).delete(runner);
        return runner.stop();
      });
      await runner.open();
      afterStartup(() => {
        runner.workLocally();
        if (options.work) runner.workDurably();
      });
      beforeShutdown(() => runner.drain());
    },
  };
}
