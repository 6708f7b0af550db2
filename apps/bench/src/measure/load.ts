import { execFile } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { signToken, type Workload } from "../workloads.ts";

/** More than any server here verifies in a second, so that none comes round twice. */
const TOKENS_PER_SECOND = 40_000;

let tokensMade = 0;

/** One round's load, written once and run against each server. */
export function prepareLoad({ call, freshTokens, connections = 32 }: Workload, seconds: number) {
  const folder = mkdtempSync(join(tmpdir(), "iolite-bench-"));
  const lua = [`wrk.method = [[${call.method ?? "GET"}]]`];
  if (call.body) lua.push(`wrk.body = [==[${call.body}]==]`);
  for (const [name, value] of Object.entries(call.headers ?? {})) lua.push(`wrk.headers["${name}"] = [[${value}]]`);
  const supply = freshTokens ? seconds * TOKENS_PER_SECOND : Number.POSITIVE_INFINITY;
  if (freshTokens) {
    writeFileSync(join(folder, "tokens"), Array.from({ length: supply }, () => signToken(++tokensMade)).join("\n"));
    lua.push(
      `local tokens = io.lines([[${join(folder, "tokens")}]])`,
      'function request() wrk.headers["authorization"] = "Bearer " .. tokens(); return wrk.format() end',
    );
  }
  writeFileSync(join(folder, "load.lua"), lua.join("\n"));

  return {
    /** Runs `wrk` on core 1, and gives the number of requests that were answered. */
    async run(url: string): Promise<number> {
      const wrk = [
        "wrk",
        "-t1",
        `-c${connections}`,
        `-d${seconds}s`,
        "--timeout",
        "10s",
        "-s",
        join(folder, "load.lua"),
        url + call.path,
      ];
      const { stdout } = await promisify(execFile)("taskset", ["-c", "1", ...wrk]);
      const count = Number(/(\d+) requests in/.exec(stdout)?.[1]);
      if (!(count > 0 && count < supply) || /Non-2xx|Socket errors/.test(stdout))
        throw new Error(`The load failed:\n${stdout}`);
      return count;
    },
    [Symbol.dispose]: () => rmSync(folder, { recursive: true }),
  };
}
