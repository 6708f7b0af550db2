import type { Logger } from "@iolite/types";

const SIGNALS = ["SIGTERM", "SIGINT"] as const;
/** How long idle connections stay open for requests that were sent before the signal came. */
const GRACE_MS = 250;
/** How long the process has to end by itself, and to flush its output, once its servers have closed. */
const EXIT_WAIT_MS = 500;
const MIN_HOOKS_MS = 2000;

const closers = new Set<() => Promise<void>>();

/** Has SIGTERM and SIGINT close a server, then end the process. Gives the function that undoes this. */
export function closeOnSignal(close: (grace: number) => Promise<void>, timeout: number, logger: Logger): () => void {
  const closer = async () => {
    // Requests have the timeout, and the app's hooks as long again. One that hangs must not keep the process for ever.
    const patience = Math.min(timeout + Math.max(timeout, MIN_HOOKS_MS), 2 ** 31 - 1);
    const timer = setTimeout(() => {
      logger.error({}, "Shutdown did not finish in time");
      process.exit(1);
    }, patience);
    try {
      await close(GRACE_MS);
    } catch (err) {
      logger.error({ err }, "Shutdown failed");
      process.exitCode = 1;
    }
    clearTimeout(timer);
  };
  if (closers.size === 0) for (const signal of SIGNALS) process.on(signal, shutDown);
  closers.add(closer);
  return () => {
    closers.delete(closer);
    if (closers.size === 0) for (const signal of SIGNALS) process.off(signal, shutDown);
  };
}

/** A repeated signal changes nothing: `npm start` passes on the one that the terminal has also sent. */
async function shutDown(): Promise<void> {
  await Promise.all([...closers].map((close) => close()));
  setTimeout(() => process.exit(), EXIT_WAIT_MS).unref();
}
