import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { get } from "@iolite/core";
import { expect, test } from "vitest";
import * as all from "../src/index.ts";
import { open, SECRET } from "./harness.ts";

test("importing the package loads no library, and tracing() says which one it lacks", async () => {
  const script = fileURLToPath(new URL("fixtures/without-libraries.ts", import.meta.url));
  const { stdout } = await promisify(execFile)(process.execPath, ["--conditions=iolite-source", script]);
  expect(stdout).toMatch(/^IOLITE_TRACING_API_MISSING.*npm install @opentelemetry\/api/);
});

test("once warm, a request through all of it makes no promise", async () => {
  const wasAsync = [];
  const probe = (_, next) => {
    const response = next();
    wasAsync.push(response instanceof Promise);
    return response;
  };
  const { call } = await open({
    middleware: [
      probe,
      ...[all.tracing(), all.requestId(), all.accessLog(), all.trustedHosts(["127.0.0.1"]), all.cors({ origins: "*" })],
      ...[all.securityHeaders(), all.compression({ minSize: 0 }), all.timeout(30), all.csrf()],
      ...[all.rateLimit({ limit: 9, window: 60 }), all.sessions({ secret: SECRET })],
    ],
    routes: [get("/", { inputs: { s: all.currentSession() } }, ({ s }) => Object.assign(s.data, { seen: true }))],
  });
  for (const _ of [1, 2]) expect((await call("/", { headers: { "accept-encoding": "br" } })).status).toBe(200);
  expect(wasAsync[1]).toBe(false);
});
