import cluster from "node:cluster";
import { command } from "../command/command.ts";
import { usageError } from "../command/parse-args.ts";
import { assertRecentNode } from "../project/node-version.ts";
import { runWorkers } from "../server/cluster.ts";
import { followWatcher, runReloading } from "../server/reload.ts";
import { serveProject } from "../server/serve-project.ts";

const MAX_WORKERS = 1024;

export const runserver = command({
  args: {
    port: {
      type: "number",
      alias: "p",
      description: "By default that of the app's own serve(), else PORT, else 8000.",
    },
    host: { type: "string", description: "By default that of the app's own serve(), else 127.0.0.1." },
    reload: { type: "boolean", alias: "r", description: "Starts again when a source file changes." },
    workers: { type: "number", alias: "w", default: 1, description: "How many processes share the port." },
  },
  staysAlive: true,
  async run({ port, host, reload, workers }, { project, output, argv }) {
    assertRecentNode();
    if (port !== undefined) assertWithin(port, 0, 65_535, "--port");
    assertWithin(workers, 1, MAX_WORKERS, "--workers");
    // Node would take a blank host for every address.
    if (host?.trim() === "") throw usageError("--host needs a value.");

    const isWatched = followWatcher();
    if (reload && !isWatched && cluster.isPrimary) await runReloading(argv, project, output);
    else if (workers > 1 && cluster.isPrimary) await runWorkers(argv, workers, output);
    else await serveProject(project, { port, host }, output);
  },
});

function assertWithin(value: number, least: number, most: number, flag: string): void {
  if (Number.isInteger(value) && value >= least && value <= most) return;
  throw usageError(`${flag} is a whole number from ${least} to ${most}, not ${value}.`);
}
