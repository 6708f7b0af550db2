import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { connect } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { createConnection } from "mysql2/promise";
import { Client } from "pg";
import { expect, onTestFinished, test } from "vitest";
import { describeDatabases, describeWith, launchChromium, startRedis, startRedisCluster } from "./index.ts";

const here = import.meta.dirname;

describeDatabases(
  "test databases",
  ({ dialect, createDatabase }) => {
    test("each is empty, and they share a server", async () => {
      const urls = [await createDatabase(), await createDatabase()];
      for (const url of urls) {
        const client = dialect === "postgres" ? await new Client(url).connect() : await createConnection(url);
        await client.query("CREATE TABLE same (id int)").finally(() => client.end());
      }
      expect(new URL(urls[0]).port).toBe(new URL(urls[1]).port);
    });
  },
  ["postgres", "mysql"],
);

describeWith("redis", "test Redis servers", () => {
  test("one can be stopped, restarted, frozen and thawed", async () => {
    const redis = await startRedis();
    onTestFinished(() => redis.close());
    await redis.stop();
    await expect(redis.send("PING")).rejects.toThrow("ECONNREFUSED");
    await redis.restart();
    redis.freeze();
    const reply = redis.send("PING");
    expect(await Promise.race([reply, setTimeout(100, "silent")])).toBe("silent");
    redis.thaw();
    expect(await reply).toBe("+PONG");
  });

  test("a cluster's nodes share the keys", async () => {
    const cluster = await startRedisCluster();
    onTestFinished(() => cluster.close());
    const replies = await Promise.all(cluster.nodes.map((node) => node.send("SET a 1")));
    expect(replies.map((reply) => reply.split(" ")[0]).sort()).toEqual(["+OK", "-MOVED", "-MOVED"]);
  });

  test("nothing is left when the owner is killed", async () => {
    const script = `const redis = await (await import("./servers.ts")).startRedis();
      console.log(redis.port, (await redis.send("CONFIG GET dir")).split("\\r\\n").at(-1));
      setInterval(() => {}, 1000);`;
    const owner = spawn(process.execPath, ["--input-type=module", "-e", script], { cwd: here });
    const [port, folder] = String(await once(owner.stdout, "data")).split(/\s/);
    expect(existsSync(folder)).toBe(true);
    owner.kill("SIGKILL");
    await expect.poll(() => existsSync(folder), { timeout: 20_000 }).toBe(false);
    await expect(once(connect(Number(port), "127.0.0.1"), "connect")).rejects.toThrow("ECONNREFUSED");
  });
});

describeWith("chromium", "the test browser", () => {
  test("runs a page's script", async () => {
    const browser = await launchChromium();
    onTestFinished(() => browser.close());
    expect(await (await browser.newPage()).evaluate("6 * 7")).toBe(42);
  }, 90_000);
});

test.each([
  ["0", 0, /apt-get install redis-server\n {2}skipped: a queue/],
  ["1", 1, /apt-get install redis-server/],
])(
  "without a server, IOLITE_TEST_REQUIRE_SERVERS=%s exits with %i and names the package",
  (required, code, text) => {
    const root = mkdtempSync(join(tmpdir(), "iolite-skips-"));
    onTestFinished(() => rmSync(root, { recursive: true }));
    const config = { test: { globals: true, globalSetup: join(here, "global-setup.ts") } };
    writeFileSync(join(root, "vitest.config.mjs"), `export default ${JSON.stringify(config)}`);
    writeFileSync(
      join(root, "queue.test.mjs"),
      `import { describeWith } from ${JSON.stringify(join(here, "index.ts"))};
    describeWith("redis", "a queue", () => { test("works", () => {}); });`,
    );
    const env = { ...process.env, IOLITE_TEST_PATH: root, IOLITE_TEST_REQUIRE_SERVERS: required };
    const vitest = join(here, "../../../node_modules/vitest/vitest.mjs");
    const { status, stderr } = spawnSync(process.execPath, [vitest, "run"], { cwd: root, env, encoding: "utf8" });
    expect(stderr).toMatch(text);
    expect(status).toBe(code);
  },
  90_000,
);
