import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { get } from "node:http";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { freePort } from "@iolite/test-servers/servers";
import { SECRET } from "../contract.ts";

const START_TIMEOUT_MS = 120_000;
const TICKS_PER_SECOND = Number(execFileSync("getconf", ["CLK_TCK"]));

export interface ServerSpec {
  /** A module in `servers/`. */
  readonly name: string;
  readonly runtime?: readonly string[];
  readonly otherRoutes?: number;
}

export interface RunningServer extends AsyncDisposable {
  readonly url: string;
  /** From the spawn to the first answer. */
  readonly startMs: number;
  cpuSeconds(): number;
  residentMiB(): number;
}

/** Starts a server on core 0, and resolves at its first answer. */
export async function startServer({
  name,
  runtime = [process.execPath],
  otherRoutes = 200,
}: ServerSpec): Promise<RunningServer> {
  const port = await freePort();
  const url = `http://127.0.0.1:${port}`;
  const env = {
    ...process.env,
    NODE_ENV: "production",
    PORT: `${port}`,
    OTHER_ROUTES: `${otherRoutes}`,
    BENCH_SECRET: SECRET,
  };
  const script = join(import.meta.dirname, `../servers/${name}.js`);
  const began = performance.now();
  const child = spawn("taskset", ["-c", "0", ...runtime, script], { env, stdio: ["ignore", "ignore", "inherit"] });
  const exited = once(child, "exit");
  const stop = async () => {
    child.kill("SIGKILL");
    await exited;
  };

  while (!(await answers(`${url}/hello`))) {
    if (child.exitCode !== null || performance.now() - began > START_TIMEOUT_MS) {
      await stop();
      throw new Error(`The ${name} server did not start.`);
    }
    await sleep(2);
  }
  const proc = (file: string) => readFileSync(`/proc/${child.pid}/${file}`, "utf8");
  return {
    url,
    startMs: performance.now() - began,
    cpuSeconds() {
      const fields = proc("stat")
        .replace(/^.*\) /, "")
        .split(" ");
      return (Number(fields[11]) + Number(fields[12])) / TICKS_PER_SECOND;
    },
    residentMiB: () => Number(/VmRSS:\s+(\d+)/.exec(proc("status"))?.[1]) / 1024,
    [Symbol.asyncDispose]: stop,
  };
}

function answers(url: string): Promise<boolean> {
  return new Promise((resolve) => {
    get(url, { agent: false }, (response) => resolve(response.resume().statusCode === 200)).on("error", () =>
      resolve(false),
    );
  });
}
