// Files, DNS and token signatures share Node's thread pool with scrypt. A burst of logins gets half of it.
const SLOTS = Math.max(1, Math.floor((Number(process.env.UV_THREADPOOL_SIZE) || 4) / 2));

const waiting: (() => void)[] = [];
let running = 0;

/** Runs a slow hash when a slot is free, in the order asked. */
export async function inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
  if (running < SLOTS) running++;
  else await new Promise<void>((resolve) => waiting.push(resolve));
  try {
    return await work();
  } finally {
    const next = waiting.shift();
    if (next) next();
    else running--;
  }
}
