import { randomUUID } from "node:crypto";
import { IoliteError, type Logger } from "@iolite/types";
import { Queue } from "bullmq";
import type { Redis } from "ioredis";
import type { Connection, Delivery, Failure, Message, Outcome, Placement, QueueSpec } from "../driver.ts";
import { endsWithin } from "../timers.ts";
import { type Config, createClient, queueName, throttledReporter, withoutCommand } from "./clients.ts";
import { RedisWorker } from "./worker.ts";

/** How far behind a machine's clock may be without firing a schedule again. */
const CLOCK_SKEW_MS = 300_000;

/** The queues of one runner. It connects at its first use. */
export class RedisQueues implements Connection {
  readonly #config: Config;
  readonly #logger: Logger;
  readonly #report: (error: Error) => void;
  readonly #queues = new Map<string, Queue<Message>>();
  readonly #workers = new Set<RedisWorker>();
  readonly #calls = new Set<Promise<unknown>>();
  #client: Redis | undefined;
  #connecting: Promise<void> | undefined;

  constructor(config: Config, logger: Logger) {
    this.#config = config;
    this.#logger = logger;
    this.#report = throttledReporter(logger);
  }

  add(spec: QueueSpec, message: Message, { delay, key }: Placement): Promise<string> {
    const ttl = message.schedule === undefined ? undefined : delay + CLOCK_SKEW_MS;
    return this.#call(spec, async (queue) => {
      const { id } = await queue.add(spec.name, message, {
        // BullMQ's own ids count from 1 in each queue, and start again if Redis loses its data.
        jobId: randomUUID(),
        delay,
        attempts: spec.retries + 1,
        backoff: { type: "exponential", delay: spec.backoff },
        removeOnComplete: true,
        ...(key !== undefined && { deduplication: { id: key, ttl } }),
      });
      return String(id);
    });
  }

  work(spec: QueueSpec, perform: (delivery: Delivery) => Promise<Outcome>): RedisWorker {
    const worker = new RedisWorker(spec, perform, this.#config, this.#logger, this.#report);
    this.#workers.add(worker);
    return worker;
  }

  pending(spec: QueueSpec): Promise<number> {
    return this.#call(spec, (queue) => queue.getJobCountByTypes("waiting", "delayed", "active"));
  }

  failed(spec: QueueSpec, limit: number): Promise<Failure[]> {
    return this.#call(spec, async (queue) =>
      (await queue.getFailed(0, limit - 1)).map((job) => ({
        id: String(job.id),
        message: job.data,
        error: job.failedReason,
        attempts: job.attemptsMade,
        failedAt: new Date(job.finishedOn ?? job.timestamp),
      })),
    );
  }

  async retryFailed(spec: QueueSpec): Promise<void> {
    const ids = await this.#call(spec, (queue) => queue.getRanges(["failed"], 0, -1, true));
    // One by one, since BullMQ's way to retry all at once gives none of them its attempts back.
    for (const id of ids) {
      await this.#call(spec, async (queue) => (await queue.getJob(id))?.retry("failed", { resetAttemptsMade: true }));
    }
  }

  async close(): Promise<void> {
    await Promise.allSettled(this.#calls);
    for (const worker of this.#workers) worker.disconnect();
    // The queues hold nothing but this client.
    this.#client?.disconnect();
  }

  async #call<Result>(spec: QueueSpec, use: (queue: Queue<Message>) => Promise<Result>): Promise<Result> {
    const call = this.#withinTimeout(spec, use);
    this.#calls.add(call);
    try {
      return await call;
    } catch (cause) {
      const reason = cause instanceof Error ? cause.message : "";
      throw new IoliteError("IOLITE_JOBS_UNAVAILABLE", `The queue of "${spec.name}" cannot be used. ${reason}`, {
        hint: "Check that Redis runs and can be reached, then try again.",
        cause: withoutCommand(cause),
      });
    } finally {
      this.#calls.delete(call);
    }
  }

  async #withinTimeout<Result>(spec: QueueSpec, use: (queue: Queue<Message>) => Promise<Result>): Promise<Result> {
    const { timeout } = this.#config;
    const deadline = Date.now() + timeout;
    // Two steps, so that a caller who is told that Redis was away knows that nothing was sent.
    const opening = this.#open(spec);
    if (!(await endsWithin(opening, timeout))) throw new Error(`There was no connection within ${timeout} ms.`);
    const result = use(await opening);
    if (await endsWithin(result, deadline - Date.now())) return await result;
    throw new Error(`There was no answer within ${timeout} ms.`);
  }

  async #open({ name }: QueueSpec): Promise<Queue<Message>> {
    this.#client ??= createClient(this.#config, "producer").on("error", this.#report);
    const connection = this.#client;
    if (connection.status !== "ready") {
      this.#connecting ??= new Promise((resolve) => connection.once("ready", resolve));
      await this.#connecting;
      this.#connecting = undefined;
    }
    const queue = this.#queues.get(name) ?? this.#createQueue(name, connection);
    try {
      await queue.waitUntilReady();
      return queue;
    } catch (error) {
      // A queue whose first exchange failed stays broken.
      this.#queues.delete(name);
      throw error;
    }
  }

  #createQueue(name: string, connection: Redis): Queue<Message> {
    const queue = new Queue<Message>(queueName(name), { connection, prefix: this.#config.prefix });
    queue.on("error", this.#report);
    this.#queues.set(name, queue);
    return queue;
  }
}
