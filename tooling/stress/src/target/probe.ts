// Preloaded into a server under test. It answers each message from its parent with the process's vital signs.
import { subscribe } from "node:diagnostics_channel";
import { readdirSync } from "node:fs";
import type { Socket } from "node:net";

/** Sizes are in bytes. */
export interface Vitals {
  /** What is left after a full collection, on the heap and in buffers. */
  readonly live: number;
  readonly resident: number;
  readonly peakResident: number;
  readonly cpuSeconds: number;
  readonly descriptors: number;
  /** Callers' connections that are open now. */
  readonly connections: number;
  /** Requests whose head has been read, since the start. */
  readonly accepted: number;
}

let connections = 0;
let accepted = 0;

subscribe("http.server.request.start", () => accepted++);
subscribe("net.server.socket", (message) => {
  connections++;
  // Node does not type the messages of its channels.
  (message as { socket: Socket }).socket.once("close", () => connections--);
});

process.on("message", () => {
  // Buffers are freed only after the collection that finds them dead.
  for (let pass = 0; pass < 2; pass++) globalThis.gc?.();
  const { heapUsed, external, rss } = process.memoryUsage();
  const { maxRSS, userCPUTime, systemCPUTime } = process.resourceUsage();
  process.send?.({
    live: heapUsed + external,
    resident: rss,
    peakResident: maxRSS * 1024,
    cpuSeconds: (userCPUTime + systemCPUTime) / 1e6,
    descriptors: readdirSync("/dev/fd").length,
    connections,
    accepted,
  } satisfies Vitals);
});
process.on("disconnect", () => process.exit(1));
process.on("exit", () => console.log(`accepted ${accepted}`));
process.channel?.unref();
