import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { howToInstall, type Requirement } from "./programs.ts";
import { closeOwnServers, ownServer } from "./shared-servers.ts";

/** Lets the workers of a test run share servers, which start only when one asks, and report what they skip. */
export default async function setup(): Promise<() => Promise<void>> {
  const path = `/${randomUUID()}`;
  const skipped = new Map<Requirement, Set<string>>();

  async function answer(url: URL): Promise<string> {
    if (url.pathname !== path) throw new Error("Unknown path.");
    const { server, missing, suite = "" } = Object.fromEntries(url.searchParams);
    if (server === "postgres" || server === "mysql") return (await ownServer(server)).url;
    // Only `describeWith` sends this.
    const requirement = missing as Requirement;
    skipped.set(requirement, (skipped.get(requirement) ?? new Set<string>()).add(suite));
    return "";
  }

  const broker = createServer((request, response) => {
    response.setHeader("Connection", "close");
    answer(new URL(request.url ?? "/", "http://127.0.0.1")).then(
      (text) => response.end(text),
      (error) => response.writeHead(500).end(String(error)),
    );
  });
  await once(broker.listen(0, "127.0.0.1").unref(), "listening");
  // A TCP server's address is never a path.
  process.env.IOLITE_TEST_BROKER = `http://127.0.0.1:${(broker.address() as AddressInfo).port}${path}`;

  return async () => {
    broker.close();
    await closeOwnServers();
    for (const [requirement, suites] of skipped) {
      console.warn([howToInstall(requirement), ...[...suites].sort().map((suite) => `  skipped: ${suite}`)].join("\n"));
    }
  };
}
