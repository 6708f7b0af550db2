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

/** A worker's commands wait for Redis as long as it takes. A producer's fail, and are not sent once they have. */
export function createClient({ url, redis }: Config, role: "worker" | "producer"): Redis {
  const patience =
    role === "worker"
      ? { maxRetriesPerRequest: null }
      : { maxRetriesPerRequest: 0, enableOfflineQueue: false, autoResendUnfulfilledCommands: false };
  const retryStrategy = (times: number) => Math.min(times * 100, 1000);
  // After a failover the old primary keeps its connections, and only a new one finds its successor.
  const reconnectOnError = (error: Error) => error.message.includes("READONLY");
  return new Redis(url, { retryStrategy, reconnectOnError, disconnectTimeout: 200, ...redis, ...patience });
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
