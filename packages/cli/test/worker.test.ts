import { describeWith, startRedis } from "@iolite/test-servers";
import { expect, onTestFinished, test } from "vitest";
import { makeProject } from "./project.ts";

const MAIN = `
  import { once } from "node:events";
  import { createApp, serve } from "@iolite/core";
  import { bullmq, job, jobs } from "@iolite/jobs";
  export const mail = job("mail", async () => {
    const stopping = once(process, "SIGTERM");
    console.log("sending");
    await stopping;
    await new Promise((resolve) => setTimeout(resolve, 50));
    console.log("sent");
  });
  const plugins = [jobs({ jobs: [mail], driver: bullmq(process.env.REDIS_URL) })];
  await serve(createApp({ plugins, onShutdown: () => console.log("stopped") }), { port: -1 });`;

describeWith("redis", "iolite worker", () => {
  test("runs what another process has enqueued, and lets it finish at SIGTERM", { timeout: 60_000 }, async () => {
    const redis = await startRedis();
    onTestFinished(() => redis.close());
    const project = makeProject({ "main.ts": MAIN }, ["@iolite/core", "@iolite/jobs"]);
    const env = { REDIS_URL: redis.url };
    const input = 'await (await import("./main.ts")).mail.enqueue()';
    expect(await project.run("shell", { env, input })).toMatchObject({
      status: 0,
      stdout: expect.not.stringContaining("sending"),
    });

    const running = project.start(["worker"], env);
    await running.see(/sending/);
    running.child.kill("SIGTERM");
    expect(await running.ended).toMatchObject({ status: 0, stdout: expect.stringMatching(/sent\nstopped\n$/) });
  });
});

test("a worker for an app with no jobs is refused", async () => {
  const main = 'import { createApp } from "@iolite/core"; export default createApp();';
  const ended = await makeProject({ "main.ts": main }, ["@iolite/core", "@iolite/jobs"]).run("worker");
  expect(ended).toEqual({ status: 1, stdout: "", stderr: expect.stringContaining("IOLITE_JOBS_MISSING") });
});
