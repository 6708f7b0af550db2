import { fork } from "node:child_process";
import { once } from "node:events";
import { redisCache } from "@iolite/cache";
import { get } from "@iolite/core";
import { describeWith, startRedis } from "@iolite/test-servers";
import { expect, onTestFinished, test } from "vitest";
import { rateLimit } from "../src/index.ts";
import { open, SECRET, send, withCookies } from "./harness.ts";

async function redisForTest() {
  const redis = await startRedis();
  onTestFinished(() => redis.close());
  return redis;
}

async function startProcess(redis) {
  const execArgv = ["--conditions=iolite-source"];
  const child = fork(new URL("fixtures/server.ts", import.meta.url), [redis.url, SECRET], { execArgv });
  onTestFinished(() => child.kill("SIGKILL"));
  const [url] = await once(child, "message");
  return (path, init) => send(url, path, init);
}

describeWith("redis", "on Redis", () => {
  test("two processes share a rate limit and logins", async () => {
    const redis = await redisForTest();
    const servers = await Promise.all([startProcess(redis), startProcess(redis)]);

    const answers = await Promise.all(Array.from({ length: 40 }, (_, index) => servers[index % 2]("/limited")));
    expect(answers.filter(({ status }) => status === 200)).toHaveLength(10);
    expect(answers.filter(({ status, headers }) => status === 429 && headers["retry-after"] > 500)).toHaveLength(30);

    const jar = new Map();
    const [first, second] = servers.map((call) => withCookies(call, jar));
    await first("/login", { method: "POST" });
    expect((await second("/me")).text).toBe("ada");
    const withCopiedCookie = withCookies(servers[0], new Map(jar));
    await second("/logout", { method: "POST" });
    expect((await withCopiedCookie("/me")).text).toBe("nobody");
  });

  test.each([
    ["stop", "restart"],
    ["freeze", "thaw"],
  ])("a limit holds through a %s, and is shared again after the %s", async (fail, mend) => {
    const redis = await redisForTest();
    const backend = redisCache(redis.url, { timeout: "200ms" });
    onTestFinished(() => backend.close());
    const middleware = [rateLimit({ limit: 2, window: "10m", backend })];
    const { call, logged } = await open({ middleware, routes: [get("/", () => "ok")] });
    await redis[fail]();
    const status = async () => (await call("/")).status;
    expect([await status(), await status(), await status()]).toEqual([200, 200, 429]);
    expect(logged.map(({ level }) => level)).toEqual(["warn"]);
    await redis[mend]();
    await expect.poll(() => status().then(() => logged.at(-1).message), { timeout: 20_000 }).toMatch(/is back/);
    expect(await redis.send("DBSIZE")).toBe(":1");
  });
});
