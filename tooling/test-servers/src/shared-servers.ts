export type ServerDialect = "postgres" | "mysql";

export interface SqlServer {
  /** An administrator's URL. */
  readonly url: string;
  close(): Promise<void>;
}

const servers = new Map<ServerDialect, Promise<SqlServer>>();

/** This process's one server of a kind, started when it is first asked for. */
export function ownServer(dialect: ServerDialect): Promise<SqlServer> {
  const server = servers.get(dialect) ?? start(dialect);
  servers.set(dialect, server);
  return server;
}

export async function closeOwnServers(): Promise<void> {
  const started = [...servers.values()];
  servers.clear();
  await Promise.allSettled(started.map(async (server) => (await server).close()));
}

/** The URL of the test run's server, or outside a run, of this process's. */
export async function sharedServerUrl(dialect: ServerDialect): Promise<string> {
  return (await askBroker({ server: dialect })) ?? (await ownServer(dialect)).url;
}

/** Sends a request to the main process of the test run, if there is one. See `global-setup.ts`. */
export async function askBroker(query: Record<string, string>): Promise<string | undefined> {
  const broker = process.env.IOLITE_TEST_BROKER;
  if (!broker) return undefined;
  const response = await fetch(`${broker}?${new URLSearchParams(query)}`);
  if (!response.ok) throw new Error(await response.text());
  return response.text();
}

async function start(dialect: ServerDialect): Promise<SqlServer> {
  if (dialect === "postgres") return (await import("./postgres.ts")).startPostgres();
  return (await import("./mariadb.ts")).startMariadb();
}
