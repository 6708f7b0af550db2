import type { App } from "@iolite/core";

/** Runs a task inside an app's lifespan. If both the task and the shutdown fail, neither error is lost. */
export async function withStarted<Result>(app: App, task: () => Result): Promise<Awaited<Result>> {
  await app.start();
  let result: Awaited<Result>;
  try {
    result = await task();
  } catch (error) {
    await app.stop().catch((err: unknown) => app.logger.error({ err }, "Shutdown failed"));
    throw error;
  }
  await app.stop();
  return result;
}
