import { randomUUID } from "node:crypto";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { requireProgram } from "./programs.ts";
import { onFreePort, untilReady } from "./readiness.ts";
import type { SqlServer } from "./shared-servers.ts";
import { launch, makeFolder, removeFolder, run } from "./supervision.ts";

const SETTINGS = [
  "--debug-no-sync",
  "--innodb-flush-log-at-trx-commit=0",
  "--innodb-flush-method=nosync",
  "--innodb-doublewrite=0",
  "--innodb-log-file-size=16M",
  "--innodb-stats-persistent=0",
  "--skip-name-resolve",
  "--max-connections=300",
];

/** Starts a MariaDB of the caller's own, with more arguments for `mariadbd`. */
export async function startMariadb(args: readonly string[] = []): Promise<SqlServer> {
  const folder = makeFolder("mariadb");
  const password = randomUUID();
  const grants = join(folder, "grants.sql");
  writeFileSync(grants, `GRANT ALL ON *.* TO iolite@'127.0.0.1' IDENTIFIED BY '${password}' WITH GRANT OPTION;\n`);
  // "--no-defaults" has to come first. It keeps the machine's own configuration, socket and data out of this.
  const common = ["--no-defaults", `--datadir=${join(folder, "data")}`, `--tmpdir=${folder}`, ...SETTINGS];
  if (process.getuid?.() === 0) common.push("--user=root");
  await run(requireProgram("mysql", "mariadb-install-db"), [...common, "--skip-test-db"]);

  return onFreePort(async (port) => {
    const server = launch(requireProgram("mysql", "mariadbd"), [
      ...common,
      "--bind-address=127.0.0.1",
      `--port=${port}`,
      `--socket=${join(folder, "socket")}`,
      `--init-file=${grants}`,
      // Not UTC, so that code which leans on the server's zone fails its tests.
      "--default-time-zone=-05:00",
      ...args,
    ]);
    await untilReady(server, /ready for connections/);
    return {
      url: `mysql://iolite:${password}@127.0.0.1:${port}/mysql`,
      close: () => server.stop().then(() => removeFolder(folder)),
    };
  });
}
