import { memoryCache } from "@iolite/cache";
import { post } from "@iolite/core";
import { afterEach, expect, test, vi } from "vitest";
import { csrf, currentSession, sessions } from "../src/index.ts";
import sample from "./fixtures/stored-v1.json" with { type: "json" };
import { open } from "./harness.ts";

afterEach(() => vi.useRealTimers());

// Browsers and backends hold these. If this fails, add a version; never change the sample.
test.each(["sealed", "kept"])("a %s session and a CSRF token of version 1 still open", async (kind) => {
  vi.setSystemTime(sample.madeAt);
  const backend = kind === "kept" ? memoryCache() : undefined;
  backend?.set(sample.entry.key, sample.entry.value);
  const { call } = await open({
    middleware: [csrf(), sessions({ secret: sample.secret, backend })],
    routes: [post("/", { inputs: { session: currentSession() } }, ({ session: { data } }) => [data.user, +data.since])],
  });
  const headers = { cookie: `${sample[kind]}; ${sample.csrf.cookie}`, "x-csrf-token": sample.csrf.token };
  expect((await call("/", { method: "POST", headers })).text).toBe('["ada",86400000]');
});
