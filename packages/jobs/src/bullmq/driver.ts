import { assertKnownOptions, type Duration, IoliteError } from "@iolite/types";
import { checkedSpan, invalid } from "../checks.ts";
import type { JobDriver } from "../driver.ts";

export interface BullmqOptions {
  /** Goes before every key. Apps that share a Redis need one each. The default is `iolite:jobs`. */
  readonly prefix?: string;
  /** How long `enqueue` waits for Redis before it rejects. The default is `"5s"`. */
  readonly timeout?: Duration;
  /** A run goes to another worker once its own has been silent for one to three times this. The default is `"30s"`. */
  readonly recoverAfter?: Duration;
  /** More options for ioredis, such as `tls` or `sentinels`. */
  readonly redis?: object;
}

/**
 * The durable driver: runs wait in Redis, in one BullMQ queue for each job, and each is performed at least once.
 *
 * @example const driver = bullmq("redis://127.0.0.1:6379", { prefix: "shop" });
 */
export function bullmq(url: string, options: BullmqOptions = {}): JobDriver {
  assertKnownOptions(options, ["prefix", "timeout", "recoverAfter", "redis"], "bullmq()");
  if (typeof url !== "string" || !/^rediss?:\/\//.test(url) || !URL.canParse(url)) {
    throw invalid(
      "bullmq() was given no Redis URL.",
      "Give redis://host:port or rediss://host:port, with encodeURIComponent() around a password.",
    );
  }
  const { prefix = "iolite:jobs", timeout = 5, recoverAfter = 30, redis = {} } = options;
  if (typeof prefix !== "string" || prefix === "") throw invalid("The prefix of bullmq() is empty.", "Give a name.");
  const config = {
    url,
    prefix,
    redis,
    timeout: checkedSpan(timeout, "The timeout of bullmq()"),
    recoverAfter: checkedSpan(recoverAfter, "The recoverAfter of bullmq()"),
  };
  return {
    durable: true,
    async connect(logger) {
      const { RedisQueues } = await import("./queues.ts").catch((cause: unknown) => {
        throw new IoliteError("IOLITE_JOBS_DRIVER_MISSING", "bullmq() needs the bullmq and ioredis packages.", {
          hint: "Run: npm install bullmq ioredis",
          cause,
        });
      });
      return new RedisQueues(config, logger);
    },
  };
}
