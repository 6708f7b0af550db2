import { setImmediate as nextTurn } from "node:timers/promises";
import { command } from "../command/command.ts";
import { withStarted } from "../project/with-started.ts";
import { stopSignal } from "../terminal/signals.ts";

export const worker = command({
  async run(_args, { project, output }) {
    const { runWorker } = await project.package("jobs");
    const app = await project.app();
    await withStarted(app, async () => {
      const working = runWorker(app, { signal: stopSignal() });
      // An app with no jobs is refused at once.
      await Promise.race([working, nextTurn()]);
      output("The worker has started. Ctrl-C or SIGTERM lets its jobs finish, and stops it.");
      await working;
    });
  },
});
