import { fork } from "node:child_process";
import { dirname, relative } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { BIN } from "../command/relaunch.ts";
import type { Project } from "../project/project.ts";
import { stopSignal, whenAborted } from "../terminal/signals.ts";
import { watchSources } from "./watch-sources.ts";

/** One save, or one checkout, is many events. */
const SETTLE_MS = 75;
/** A little over the time that `serve()` gives requests to finish. */
const KILL_AFTER_MS = 12_000;

/** Runs the command line in a child, and in a new one after each change, until a signal comes. */
export async function runReloading(argv: readonly string[], project: Project, output: (line: string) => void) {
  const { named } = project;
  const stop = stopSignal();
  const stopped = whenAborted(stop);
  let onChange = (_file: string) => {};
  const unwatch = watchSources([process.cwd(), ...(named ? [dirname(named.file)] : [])], (file) => onChange(file));

  while (!stop.aborted) {
    const changed = new Promise<string>((resolve) => {
      onChange = resolve;
    });
    const end = launch(argv, () => stop.aborted || output("The server has stopped. Waiting for a change."));
    const file = await Promise.race([changed, stopped]);
    if (file) output(`${relative(process.cwd(), file)} changed. Reloading.`);
    await Promise.all([end(), sleep(SETTLE_MS)]);
  }
  unwatch();
}

/** Gives the function that ends the child. `onExit` is called only if it ends before that. */
function launch(argv: readonly string[], onExit: () => void): () => Promise<void> {
  const child = fork(BIN, argv, { env: { ...process.env, IOLITE_WATCHED: "1" } });
  const exited = new Promise((resolve) => child.once("exit", resolve));
  child.once("exit", onExit).on("error", (error) => console.error(error.message));
  return async () => {
    child.off("exit", onExit).kill("SIGTERM");
    const timer = setTimeout(() => child.kill("SIGKILL"), KILL_AFTER_MS);
    await exited;
    clearTimeout(timer);
  };
}

/** Whether this process is such a child. If so, it stops when its parent is gone, so that no orphan keeps the port. */
export function followWatcher(): boolean {
  if (!process.env.IOLITE_WATCHED) return false;
  delete process.env.IOLITE_WATCHED;
  const stop = () => process.kill(process.pid, "SIGTERM");
  if (!process.connected) stop();
  process.once("disconnect", stop).channel?.unref();
  return true;
}
