import { once } from "node:events";
import { connect, createServer } from "node:net";
import { pipeline } from "node:stream";
import { inspect } from "node:util";
import { expect, onTestFinished, test, vi } from "vitest";
import { describeRedis, run, until } from "../../test/support.ts";
import { bullmq, job } from "../index.ts";

describeRedis("bullmq's connections", (create, redis) => {
  test("no two runs have one id, whatever their job, and though Redis has lost its data", async () => {
    const driver = create();
    const [mail, post] = ["mail", "post"].map((name) => job(name, { driver }, vi.fn()));
    const runs = [await mail.enqueue(), await post.enqueue()];
    await redis().send("FLUSHALL");
    runs.push(await mail.enqueue());
    expect(new Set(runs.map(({ id }) => id)).size).toBe(3);
  });

  test("a database that Redis lacks is not replaced by the first", async () => {
    const prefix = crypto.randomUUID();
    const theirs = job("mail", { driver: bullmq(redis().url, { prefix }) }, vi.fn());
    await theirs.enqueue();
    const ours = job("mail", vi.fn());
    const driver = bullmq(`${redis().url}/99`, { prefix, timeout: "500ms" });
    const { logger } = await run({ jobs: [ours], driver, shutdownTimeout: 0 });
    await expect(ours.enqueue()).rejects.toThrow("IOLITE_JOBS_UNAVAILABLE");
    await until(() => expect(logger.error.mock.calls[0][0].err.message).toContain("DB index"));
    expect(await theirs.pending()).toBe(1);
  });

  test("connections that have gone silent, as behind a NAT that forgot them, are made again", async () => {
    const open = [];
    const path = createServer((socket) => {
      const upstream = connect(redis().port, redis().host);
      open.push(socket, upstream);
      pipeline(socket, upstream, socket, () => {});
    }).listen(0, "127.0.0.1");
    await once(path, "listening");
    onTestFinished(() => {
      for (const socket of open) socket.destroy();
      path.close();
    });
    const handler = vi.fn();
    const note = job("note", handler);
    const options = { prefix: crypto.randomUUID(), recoverAfter: 2 };
    await run({ jobs: [note], driver: bullmq(`redis://127.0.0.1:${path.address().port}`, options) });
    await until(() => note.enqueue());
    await until(async () => expect(await note.pending()).toBe(0));

    for (const socket of open) socket.unpipe();
    await until(() => note.enqueue());
    await vi.waitFor(() => expect(handler).toHaveBeenCalledTimes(2), { timeout: 45_000 });
  }, 90_000);
});

test("a URL that cannot be read is refused without being repeated", () => {
  expect(() => bullmq("redis://:hunter/2@127.0.0.1")).toThrow(
    expect.toSatisfy((error) => error.code === "IOLITE_JOB_INVALID" && !inspect(error).includes("hunter")),
  );
});
