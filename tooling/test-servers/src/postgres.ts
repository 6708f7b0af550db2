import { execFileSync } from "node:child_process";
import { randomUUID } from "node:crypto";
import { chownSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Certificate } from "./certificate.ts";
import { requireProgram } from "./programs.ts";
import { onFreePort, untilReady } from "./readiness.ts";
import type { SqlServer } from "./shared-servers.ts";
import { launch, makeFolder, removeFolder, run } from "./supervision.ts";

const SETTINGS = {
  listen_addresses: "127.0.0.1",
  unix_socket_directories: "",
  fsync: "off",
  synchronous_commit: "off",
  full_page_writes: "off",
  wal_level: "minimal",
  max_wal_senders: 0,
  autovacuum: "off",
  jit: "off",
  max_connections: 200,
  lc_messages: "C",
  // Not UTC, so that code which leans on the server's zone fails its tests.
  timezone: "Etc/GMT+5",
};

export interface PostgresServer extends SqlServer {
  /** Ends it at once, as a crash would. Connections are refused until `restart()`. */
  stop(): Promise<void>;
  /** Starts it again on the same port and data, stopping it first if it runs. */
  restart(): Promise<void>;
}

/** Starts a PostgreSQL of the caller's own. A stop may lose its last commits, unless `synchronous_commit` is on. */
export async function startPostgres(
  overrides: Readonly<Record<string, string>> = {},
  certificate?: Certificate,
): Promise<PostgresServer> {
  const folder = makeFolder("postgres");
  const data = join(folder, "data");
  const password = randomUUID();
  const passwordFile = join(folder, "password");
  writeFileSync(passwordFile, password, { mode: 0o644 });
  // PostgreSQL refuses to run as root.
  const owner = process.getuid?.() === 0 ? { uid: idOfPostgres("-u"), gid: idOfPostgres("-g") } : undefined;
  if (owner) for (const path of [folder, passwordFile]) chownSync(path, owner.uid, owner.gid);
  const options = { ...owner, cwd: folder };

  const locale = process.platform === "darwin" ? "en_US.UTF-8" : "C.UTF-8";
  const access = ["--username=iolite", "--auth=password", `--pwfile=${passwordFile}`];
  const initdb = requireProgram("postgres", "initdb");
  await run(initdb, ["-D", data, "--no-sync", "--encoding=UTF8", `--locale=${locale}`, ...access], options);
  // It looks for these two in its data folder, and takes only a key that is its alone.
  for (const [name, text] of Object.entries(certificate ? { crt: certificate.cert, key: certificate.key } : {})) {
    writeFileSync(join(data, `server.${name}`), text, { mode: 0o600 });
    if (owner) chownSync(join(data, `server.${name}`), owner.uid, owner.gid);
  }

  return onFreePort(async (port) => {
    const settings = Object.entries({ ...SETTINGS, ssl: Boolean(certificate), ...overrides, port }).flatMap(
      ([key, value]) => ["-c", `${key}=${value}`],
    );
    const program = requireProgram("postgres", "postgres");
    const start = async () => {
      // Unlike SIGKILL, SIGQUIT lets it end its children and free its shared memory.
      const started = launch(program, ["-D", data, ...settings], { ...options, stopWith: "SIGQUIT" });
      await untilReady(started, /ready to accept connections/);
      return started;
    };
    let server = await start();
    return {
      url: `postgres://iolite:${password}@127.0.0.1:${port}/postgres`,
      stop: () => server.stop(),
      async restart() {
        await server.stop();
        server = await start();
      },
      close: () => server.stop().then(() => removeFolder(folder)),
    };
  });
}

function idOfPostgres(flag: string): number {
  return Number(execFileSync("id", [flag, "postgres"], { encoding: "utf8" }));
}
