import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { statusOfSignal, stopSignal, whenAborted } from "../terminal/signals.ts";

/** The script that runs this same copy of the command in another process. */
export const BIN = fileURLToPath(new URL("../../bin/iolite.js", import.meta.url));

/** Waits for a child to end, and gives its status as a shell would. */
async function statusOf(child: ChildProcess): Promise<number> {
  const [code, signal] = await once(child, "close");
  return code ?? statusOfSignal(signal);
}

/**
 * Runs a command line again with its standard output sent to standard error, and its result alone on ours. So a
 * `console.log` in the user's `main.ts` cannot spoil `iolite openapi > openapi.json`, and `console` is left as it is.
 */
export async function relaunchApart(argv: readonly string[]): Promise<number> {
  const child = spawn(process.execPath, [...process.execArgv, BIN, ...argv], {
    stdio: ["inherit", 2, 2, "pipe"],
    env: { ...process.env, IOLITE_OUTPUT_FD: "3" },
  });
  child.stdio[3]?.on("data", (bytes) => process.stdout.write(bytes));
  void whenAborted(stopSignal()).then(() => child.kill());
  return await statusOf(child);
}
