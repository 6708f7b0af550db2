import type { Logger } from "@iolite/types";
import { type Job, UnrecoverableError, WaitingError, Worker } from "bullmq";
import type { Redis } from "ioredis";
import type { Delivery, Message, Outcome, QueueSpec } from "../driver.ts";
import { type Config, createClient, queueName } from "./clients.ts";

/** A run that has outlived this many workers is probably what kills them, and is set aside as failed. */
const MAX_LOST_WORKERS = 10;
const RETRY_DELAY_MS = 1000;

/** One BullMQ worker, for one job. */
export class RedisWorker {
  readonly #client: Redis;
  readonly #worker: Worker<Message>;
  #isDisconnected = false;

  constructor(
    spec: QueueSpec,
    perform: (delivery: Delivery) => Promise<Outcome>,
    config: Config,
    logger: Logger,
    report: (error: Error) => void,
  ) {
    const onError = (error: Error) => this.#isDisconnected || report(error);
    this.#client = createClient(config, "worker").on("error", onError);
    const process = async (job: Job<Message>, token?: string) => {
      const outcome = await perform({ id: String(job.id), attempt: job.attemptsMade + 1, message: job.data });
      if (outcome.status === "retry") throw outcome.error;
      if (outcome.status === "failed") throw new UnrecoverableError(outcome.error.message);
      if (outcome.status === "done") return;
      await job.moveToWait(token);
      throw new WaitingError();
    };
    this.#worker = new Worker<Message>(queueName(spec.name), process, {
      connection: this.#client,
      prefix: config.prefix,
      concurrency: spec.concurrency,
      lockDuration: config.recoverAfter,
      stalledInterval: config.recoverAfter,
      maxStalledCount: MAX_LOST_WORKERS,
      runRetryDelay: RETRY_DELAY_MS,
    });
    this.#worker.on("error", onError);
    this.#worker.on("stalled", (id) => logger.warn({ job: spec.name, id }, "Recovered a run whose worker went silent"));
  }

  async stop(): Promise<void> {
    await this.#worker.close();
    this.disconnect();
  }

  /** For when `stop` cannot finish, as it cannot while Redis is away. */
  disconnect(): void {
    this.#isDisconnected = true;
    this.#client.disconnect();
  }
}
