import { execFileSync } from "node:child_process";
import { randomUUID } from "node:crypto";
import { chownSync, writeFileSync } from "node:fs";
import { join } from "node:path";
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

export async function startPostgres(): Promise<SqlServer> {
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

  return onFreePort(async (port) => {
    const settings = Object.entries({ ...SETTINGS, port }).flatMap(([key, value]) => ["-c", `${key}=${value}`]);
    const program = requireProgram("postgres", "postgres");
    // Unlike SIGKILL, SIGQUIT lets it end its children and free its shared memory.
    const server = launch(program, ["-D", data, ...settings], { ...options, stopWith: "SIGQUIT" });
    await untilReady(server, /ready to accept connections/);
    return {
      url: `postgres://iolite:${password}@127.0.0.1:${port}/postgres`,
      close: () => server.stop().then(() => removeFolder(folder)),
    };
  });
}

function idOfPostgres(flag: string): number {
  return Number(execFileSync("id", [flag, "postgres"], { encoding: "utf8" }));
}
