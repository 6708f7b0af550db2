import { command } from "../command/command.ts";
import { withStarted } from "../project/with-started.ts";
import { stopSignal } from "../terminal/signals.ts";

export const worker = command({
  async run(_args, { project, output }) {
    const { runWorker } = await project.package("jobs");
    const app = await project.app();
    await withStarted(app, async () => {
      const signal = stopSignal();
      output("The worker has started. Ctrl-C or SIGTERM lets its jobs finish, and stops it.");
      await runWorker(app, { signal });
    });
  },
});
