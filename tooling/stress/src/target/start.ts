import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { freePort, makeFolder, removeFolder, until } from "@iolite/test-servers/servers";
import type { Vitals } from "./probe.ts";

export const MiB = 2 ** 20;

/** Every process under test runs from source, with a small heap. Left alone, the young generation grows as a leak would. */
export const NODE_FLAGS = [
  "--conditions=iolite-source",
  "--max-old-space-size=256",
  "--max-semi-space-size=16",
  "--expose-gc",
];

export interface TargetOptions {
  /** A program to run in the same process, and what it prints once it serves. */
  readonly beside?: { readonly main: string; readonly greeting: RegExp };
  readonly env?: Readonly<Record<string, string>>;
}

/** Serves the routes of `server.ts` from a process of their own, which ends when this one does. */
export async function startTarget({ beside, env }: TargetOptions = {}) {
  const port = await freePort();
  const folder = makeFolder("uploads");
  const server = join(import.meta.dirname, "server.ts");
  const programs = beside ? ["--import", server, beside.main] : [server];
  const child = spawn(
    process.execPath,
    [...NODE_FLAGS, "--import", join(import.meta.dirname, "probe.ts"), ...programs],
    {
      env: { ...process.env, ...env, TARGET_PORT: `${port}`, TMPDIR: folder },
      stdio: ["ignore", "pipe", "pipe", "ipc"],
    },
  );
  let output = "";
  const keep = (chunk: Buffer) => {
    output = (output + chunk).slice(-8000);
  };
  child.stdout?.on("data", keep);
  child.stderr?.on("data", keep);
  const closed = once(child, "close");
  const assertRunning = () => {
    if (child.exitCode !== null || child.signalCode !== null) throw new Error(`The server has ended:\n${output}`);
  };
  await until("the server to start", () => {
    assertRunning();
    return (beside?.greeting ?? /Listening/).test(output);
  });

  return {
    port,
    assertRunning,
    output: () => output,
    temporaryFiles: () => readdirSync(folder),
    async vitals(): Promise<Vitals> {
      assertRunning();
      child.send("vitals");
      const [vitals] = await Promise.race([once(child, "message"), closed]);
      assertRunning();
      return vitals;
    },
    /** Sends SIGTERM, and waits for the end. */
    async stop() {
      child.kill("SIGTERM");
      await closed;
      const leftFiles = readdirSync(folder);
      await removeFolder(folder);
      return { exitCode: child.exitCode, accepted: Number(/^accepted (\d+)$/m.exec(output)?.[1]), leftFiles };
    },
  };
}
