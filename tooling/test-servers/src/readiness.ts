import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import { setTimeout } from "node:timers/promises";
import type { Supervised } from "./supervision.ts";

/** A loopback port that nothing listened on a moment ago. */
export async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  // A TCP server's address is never a path.
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

/** Waits until a condition holds, for at most a minute and a half. */
export async function until(what: string, condition: () => boolean | Promise<boolean>): Promise<void> {
  const deadline = Date.now() + 90_000;
  while (!(await condition())) {
    if (Date.now() > deadline) throw new Error(`Gave up waiting for ${what}.`);
    await setTimeout(20);
  }
}

/** Waits for a server to say that it is ready. Its own word is safer than a probe, which a stranger could answer. */
export async function untilReady(server: Supervised, greeting: RegExp): Promise<void> {
  await until("a server to start", () => greeting.test(server.output) || !server.running);
  if (!server.running) throw new Error(`A server stopped as it started:\n${server.output}`);
}

/** Starts something on a free port, and again on another if a different process took the port first. */
export async function onFreePort<T>(start: (port: number) => Promise<T>): Promise<T> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await start(await freePort());
    } catch (error) {
      if (attempt === 5 || !/already in use/i.test(String(error))) throw error;
    }
  }
}
