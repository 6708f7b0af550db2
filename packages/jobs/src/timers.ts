/** Node runs a longer timer at once. A shorter one also notices when the clock has been set. */
const LONGEST_STEP_MS = 60_000;

/** Calls a function at a time, however far off, and never before it. Gives the way to cancel that. */
export function callAt(time: number, callback: () => void): () => void {
  const arm = () => setTimeout(check, Math.min(Math.max(time - Date.now(), 0), LONGEST_STEP_MS));
  const check = () => {
    if (Date.now() < time) timer = arm();
    else callback();
  };
  let timer = arm();
  return () => clearTimeout(timer);
}

/** Resolves at a time, or as soon as the signal aborts. */
export function sleepUntil(time: number, signal: AbortSignal): Promise<void> {
  if (signal.aborted) return Promise.resolve();
  return new Promise((resolve) => {
    const wake = () => {
      cancel();
      signal.removeEventListener("abort", wake);
      resolve();
    };
    const cancel = callAt(time, wake);
    signal.addEventListener("abort", wake);
  });
}

/** Tells whether work has ended within a number of milliseconds. It rejects if the work does. */
export async function endsWithin(work: Promise<unknown>, limit: number): Promise<boolean> {
  const timer = new AbortController();
  const late = sleepUntil(Date.now() + limit, timer.signal).then(() => false);
  return await Promise.race([work.then(() => true), late]).finally(() => timer.abort());
}
