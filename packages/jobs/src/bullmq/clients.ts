import type { Logger } from "@iolite/types";
import { Redis } from "ioredis";

/** The options of `bullmq()`, checked. Times are milliseconds. */
export interface Config {
  readonly url: string;
  readonly prefix: string;
  readonly redis: object;
  readonly timeout: number;
  readonly recoverAfter: number;
}

const LOG_INTERVAL_MS = 30_000;
/**
 * How long a command may go unanswered before its connection is made again. TCP alone would take a quarter of an hour
 * over a lost host. A worker's is longer than the ten seconds for which BullMQ blocks on a queue.
 */
const SILENCE_MS = { producer: 5000, worker: 15_000 };

/** A worker's commands wait for Redis as long as it takes. A producer's fail, and are not sent once they have. */
export function createClient({ url, redis, timeout }: Config, role: "worker" | "producer"): Redis {
  const patience =
    role === "worker"
      ? { maxRetriesPerRequest: null }
      : { maxRetriesPerRequest: 0, enableOfflineQueue: false, autoResendUnfulfilledCommands: false };
  const retryStrategy = (times: number) => Math.min(times * 100, 1000);
  // After a failover the old primary keeps its connections, and only a new one finds its successor.
  const reconnectOnError = (error: Error) => error.message.includes("READONLY");
  const socketTimeout = Math.max(SILENCE_MS[role], timeout);
  const defaults = { retryStrategy, reconnectOnError, socketTimeout, disconnectTimeout: 200 };
  const client = new Redis(url, { ...defaults, ...redis, ...patience });
  // Refused the URL's database, ioredis would go on in the first, which may hold another app's jobs.
  return client.on("error", (error: Error & { command?: { name: string } }) => {
    if (error.command?.name === "select") client.disconnect(true);
  });
}

/** BullMQ keeps colons for its own keys. */
export function queueName(jobName: string): string {
  return encodeURIComponent(jobName);
}

/** In an outage every connection fails many times a second, which would drown the log. */
export function throttledReporter(logger: Logger): (error: Error) => void {
  let quietUntil = 0;
  return (error) => {
    if (performance.now() < quietUntil) return;
    quietUntil = performance.now() + LOG_INTERVAL_MS;
    logger.error({ err: withoutCommand(error) }, "The connection to the jobs' Redis failed; it will be tried again");
  };
}

/** An ioredis error holds its command's arguments, which may be a password or a payload. */
export function withoutCommand(error: unknown): unknown {
  return error instanceof Error && "command" in error ? new Error(error.message) : error;
}
