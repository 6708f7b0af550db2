import { constants } from "node:os";
import { CommandError } from "./command-error.ts";

const SIGNALS = ["SIGINT", "SIGTERM"] as const;

/** The status that a shell gives a process which a signal has ended. */
export function statusOfSignal(signal: NodeJS.Signals): number {
  return 128 + constants.signals[signal];
}

/**
 * Aborts at SIGINT or SIGTERM, which then no longer end the process. A repeated one changes nothing, since `npm run`
 * passes on the one that the terminal has also sent.
 */
export function stopSignal(): AbortSignal {
  const controller = new AbortController();
  for (const name of SIGNALS) {
    process.on(name, () => controller.abort(new CommandError(`Stopped by ${name}.`, { status: statusOfSignal(name) })));
  }
  return controller.signal;
}

export function whenAborted(signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    if (signal.aborted) resolve();
    else signal.addEventListener("abort", () => resolve(), { once: true });
  });
}
