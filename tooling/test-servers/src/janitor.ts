// A process of its own that outlives its parent. Each line of input lists what the parent holds; when the input ends,
// which happens even if the parent is killed, it ends those processes and removes those folders.
import { rm } from "node:fs/promises";
import { createInterface } from "node:readline";
import { setTimeout } from "node:timers/promises";

export interface Holdings {
  readonly processes: readonly (readonly [pid: number, signal: NodeJS.Signals])[];
  readonly folders: readonly string[];
}

function signal(pid: number, name: NodeJS.Signals | 0): boolean {
  try {
    return process.kill(pid, name);
  } catch {
    return false;
  }
}

let held: Holdings = { processes: [], folders: [] };
for await (const line of createInterface({ input: process.stdin })) held = JSON.parse(line);

for (const [pid, name] of held.processes) signal(pid, name);
for (let waits = 0; waits < 60 && held.processes.some(([pid]) => signal(pid, 0)); waits++) await setTimeout(50);
for (const folder of held.folders) await rm(folder, { recursive: true, force: true, maxRetries: 10 });
