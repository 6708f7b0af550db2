import { fork } from "node:child_process";
import { once } from "node:events";
import { request } from "node:http";
import { text } from "node:stream/consumers";
import { describeWith, startRedis } from "@iolite/test-servers";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { until } from "./support.ts";

vi.setConfig({ testTimeout: 120_000 });

async function startServer(redisUrl, timeout) {
  const child = fork(new URL("server.ts", import.meta.url), [redisUrl, timeout], {
    execArgv: ["--conditions=iolite-source"],
  });
  const [url] = await once(child, "message");
  // Both answer to one name, as they would behind a load balancer.
  async function ask(path, method = "GET") {
    const [response] = await once(
      request(new URL(path, url), { method, headers: { host: "shop.test" } }).end(),
      "response",
    );
    return { status: response.statusCode, state: response.headers["x-cache"], body: await text(response) };
  }
  return { child, ask, read: async (path) => (await ask(path)).body };
}

describeWith("redis", "server processes on one Redis", () => {
  let redis;
  let one;
  let two;
  let hasty;
  beforeAll(async () => {
    redis = await startRedis();
    [one, two, hasty] = await Promise.all(["10s", "10s", "200ms"].map((timeout) => startServer(redis.url, timeout)));
  });
  afterAll(async () => {
    for (const { child } of [one, two, hasty]) child.kill("SIGKILL");
    await redis.close();
  });

  test("run a function once for 1,000 concurrent misses between them", async () => {
    const [a, b] = await Promise.all([one.read("/burst"), two.read("/burst")]);
    expect([JSON.parse(a).length, b]).toEqual([1, a]);
    expect(Number(await one.read("/runs")) + Number(await two.read("/runs"))).toBe(1);
  });

  test.each(["path", "tag"])("share entries, and invalidations by %s", async (kind) => {
    const first = await one.read("/page/a");
    expect(await two.ask("/page/a")).toEqual({ status: 200, state: "HIT", body: first });
    await two.ask(`/forget/${kind}`, "POST");
    const second = await one.read("/page/a");
    expect(second).not.toBe(first);
    expect(await two.read("/page/a")).toBe(second);
  });

  test.each([
    ["frozen", () => redis.freeze(), () => redis.thaw()],
    ["killed", () => redis.stop(), () => redis.restart()],
  ])("go on answering when Redis is %s under load, and cache again when it returns", async (kind, fail, recover) => {
    const isCaching = () => until(async () => expect((await hasty.ask(`/page/${kind}`)).state).toBe("HIT"));
    await isCaching();
    let sent = 0;
    const states = [];
    const caller = async () => {
      while (sent < 600) {
        if (++sent === 100) await fail();
        const { status, state } = await hasty.ask(`/page/${sent % 5}`);
        states.push(`${status} ${state}`);
      }
    };
    // Redis stays away until every request has been answered, so none can have waited for it.
    await Promise.all(Array.from({ length: 20 }, caller));
    expect([states.length, new Set(states)]).toEqual([600, new Set(["200 HIT", "200 MISS"])]);
    expect((await hasty.ask(`/page/${kind}`)).state).toBe("MISS");
    await recover();
    await isCaching();
  });

  test("end by themselves, with the backend left open", async () => {
    await one.ask("/page/a");
    one.child.disconnect();
    expect(await once(one.child, "exit")).toEqual([0, null]);
  });
});
