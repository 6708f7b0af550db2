import { execFile } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { MiB, NODE_FLAGS } from "../src/target/start.ts";

const MEASURE = join(import.meta.dirname, "../src/scaling/measure.ts");
const describeCost = ({ cpuMs, bytes }) => `${cpuMs.toFixed(1)} ms, ${(bytes / MiB).toFixed(1)} MiB`;

test.each(["JSON body", "URL-encoded form", "multipart form", ".env file", "YAML file", "route table", "result set"])(
  "the cost of a %s is linear in its size",
  async (name) => {
    const { stdout } = await promisify(execFile)(process.execPath, [...NODE_FLAGS, MEASURE, name], {
      timeout: 120_000,
    });
    const { size, usual, tenfold } = JSON.parse(stdout);
    console.log(`${name} of ${size}: ${describeCost(usual)}. Ten times that: ${describeCost(tenfold)}`);
    // Linear is 10, and quadratic 100. A larger input fits the processor's caches and the young generation less well.
    expect(tenfold.cpuMs / usual.cpuMs).toBeLessThan(25);
    expect(tenfold.bytes / usual.bytes).toBeLessThan(15);
  },
);
