import { setImmediate as nextTurn } from "node:timers/promises";
import { CommandError } from "../terminal/command-error.ts";

/**
 * Runs a task, and fails in its place where Node would end the process with no clean-up: at an error that nothing
 * catches, and when nothing is left that could settle the task.
 */
export async function catchingStrayFailures(task: () => unknown): Promise<void> {
  let fail = (_error: unknown) => {};
  const failed = new Promise<never>((_, reject) => {
    fail = reject;
  });
  const stall = () => fail(new CommandError("The directive waits for a promise that nothing is left to settle."));
  process.on("uncaughtException", fail).on("beforeExit", stall);
  try {
    // Node reports a rejection that the task's last line left unhandled only after the task has ended.
    const finished = Promise.resolve()
      .then(task)
      .then(() => nextTurn());
    await Promise.race([finished, failed]);
  } finally {
    process.off("uncaughtException", fail).off("beforeExit", stall);
  }
}
