import { type SpawnOptions, spawn } from "node:child_process";
import { mkdtempSync, statfsSync } from "node:fs";
import { rm } from "node:fs/promises";
import { Socket } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Writable } from "node:stream";
import { fileURLToPath } from "node:url";
import type { Holdings } from "./janitor.ts";

const processes = new Map<number, NodeJS.Signals>();
const folders = new Set<string>();
let janitor: Writable | undefined;

export interface Supervised {
  /** Resolves to the exit code. */
  readonly exited: Promise<number | null>;
  readonly running: boolean;
  readonly output: string;
  signal(name: NodeJS.Signals): void;
  stop(): Promise<void>;
}

/** Starts a program that cannot outlive this process. `stopWith` is the signal that ends it and its own children. */
export function launch(
  program: string,
  args: readonly string[],
  { stopWith = "SIGKILL", ...options }: SpawnOptions & { stopWith?: NodeJS.Signals } = {},
): Supervised {
  const child = spawn(program, args, { ...options, stdio: ["ignore", "pipe", "pipe"] });
  const { pid } = child;
  let output = "";
  let running = true;
  for (const stream of [child.stdout, child.stderr]) {
    stream.on("data", (chunk) => {
      output = (output + chunk).slice(-4000);
    });
    if (stream instanceof Socket) stream.unref();
  }
  if (pid) processes.set(pid, stopWith);
  tellJanitor();
  const exited = new Promise<number | null>((resolve) => {
    child.once("exit", resolve).once("error", (error) => {
      output += error.message;
      resolve(null);
    });
  }).finally(() => {
    running = false;
    if (pid) processes.delete(pid);
    tellJanitor();
  });
  child.unref();
  return {
    get exited() {
      child.ref();
      return exited;
    },
    get running() {
      return running;
    },
    get output() {
      return output;
    },
    signal: (name) => void child.kill(name),
    async stop() {
      child.kill(stopWith);
      await this.exited;
    },
  };
}

/** Runs a program to its end, and throws what it printed if it fails. */
export async function run(program: string, args: readonly string[], options?: SpawnOptions): Promise<void> {
  const child = launch(program, args, options);
  if ((await child.exited) !== 0) throw new Error(`${program} failed:\n${child.output}`);
}

/** Makes a folder that cannot outlive this process, in memory where there is room. */
export function makeFolder(name: string): string {
  const folder = mkdtempSync(join(fastestDisk(), `iolite-test-${name}-`));
  folders.add(folder);
  tellJanitor();
  return folder;
}

export async function removeFolder(folder: string): Promise<void> {
  await rm(folder, { recursive: true, force: true, maxRetries: 10 });
  folders.delete(folder);
  tellJanitor();
}

function fastestDisk(): string {
  try {
    const { bavail, bsize } = statfsSync("/dev/shm");
    return bavail * bsize > 4 * 2 ** 30 ? "/dev/shm" : tmpdir();
  } catch {
    return tmpdir();
  }
}

function tellJanitor(): void {
  if (!janitor) {
    const script = fileURLToPath(new URL("janitor.ts", import.meta.url));
    // Detached, so that the Ctrl-C that ends the tests does not end it too.
    const child = spawn(process.execPath, [script], { detached: true, stdio: ["pipe", "ignore", "ignore"] });
    child.unref();
    if (child.stdin instanceof Socket) child.stdin.unref();
    janitor = child.stdin;
  }
  const held: Holdings = { processes: [...processes], folders: [...folders] };
  janitor.write(`${JSON.stringify(held)}\n`);
}
