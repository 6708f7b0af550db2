import { AsyncResource } from "node:async_hooks";
import { randomUUID } from "node:crypto";
import type { Logger } from "@iolite/types";
import type { Connection, Delivery, Failure, JobDriver, Message, Outcome, Placement, QueueSpec } from "./driver.ts";
import { callAt } from "./timers.ts";

const KEPT_FAILURES = 1000;

interface Run extends Delivery {
  readonly key: string | undefined;
}

/** The runs of one job: timers, and a limit on how many go at once. */
class Lane {
  readonly spec: QueueSpec;
  readonly timers = new Map<Run, () => void>();
  readonly due = new Set<Run>();
  readonly active = new Set<Run>();
  readonly keys = new Map<string, string>();
  failures: Failure[] = [];
  perform: ((delivery: Delivery) => Promise<Outcome>) | undefined;
  readonly #onSettled: () => void;

  constructor(spec: QueueSpec, onSettled: () => void) {
    this.spec = spec;
    this.#onSettled = onSettled;
  }

  place(run: Run, delay: number): void {
    const release = () => {
      this.timers.delete(run);
      this.due.add(run);
      // Never inside the caller's `enqueue`, and never without letting the event loop turn.
      setImmediate(() => this.advance());
    };
    if (delay > 0) this.timers.set(run, callAt(Date.now() + delay, release));
    else release();
  }

  advance(): void {
    for (const run of this.due) {
      if (!this.perform || this.active.size >= this.spec.concurrency) return;
      this.due.delete(run);
      this.active.add(run);
      void this.perform(run).then((outcome) => this.#settle(run, outcome));
    }
  }

  #settle(run: Run, outcome: Outcome): void {
    const { id, message, attempt, key } = run;
    this.active.delete(run);
    if (outcome.status === "interrupted") {
      this.perform = undefined;
      this.due.add(run);
    } else if (outcome.status === "retry") {
      this.place({ ...run, attempt: attempt + 1 }, this.spec.backoff * 2 ** (attempt - 1));
    } else if (key !== undefined) {
      this.keys.delete(key);
    }
    if (outcome.status === "failed") {
      const failure = { id, message, error: outcome.error.message, attempts: attempt, failedAt: new Date() };
      this.failures = [failure, ...this.failures.slice(0, KEPT_FAILURES - 1)];
    }
    setImmediate(() => this.advance());
    this.#onSettled();
  }
}

class LocalConnection implements Connection {
  readonly #lanes = new Map<QueueSpec, Lane>();
  readonly #logger: Logger;
  readonly #drainers: (() => void)[] = [];

  constructor(logger: Logger) {
    this.#logger = logger;
  }

  async add(queue: QueueSpec, message: Message, { delay, key }: Placement): Promise<string> {
    const lane = this.#lane(queue);
    const known = key === undefined ? undefined : lane.keys.get(key);
    if (known) return known;
    const id = randomUUID();
    if (key !== undefined) lane.keys.set(key, id);
    lane.place({ id, message, key, attempt: 1 }, delay);
    return id;
  }

  work(queue: QueueSpec, perform: (delivery: Delivery) => Promise<Outcome>) {
    const lane = this.#lane(queue);
    // A run must not inherit the context of whoever enqueued it, such as their transaction.
    lane.perform = AsyncResource.bind(perform);
    lane.advance();
    // Nobody else could run what is due, so a stop waits for all of it, in every lane: one job may enqueue another.
    const stop = () =>
      new Promise<void>((resolve) => {
        this.#drainers.push(resolve);
        this.#checkDrained();
      });
    return { stop };
  }

  async pending(queue: QueueSpec): Promise<number> {
    const { timers, due, active } = this.#lane(queue);
    return timers.size + due.size + active.size;
  }

  async failed(queue: QueueSpec, limit: number): Promise<Failure[]> {
    return this.#lane(queue).failures.slice(0, limit);
  }

  async retryFailed(queue: QueueSpec): Promise<void> {
    const lane = this.#lane(queue);
    for (const { id, message } of lane.failures.splice(0).reverse()) {
      lane.place({ id, message, key: undefined, attempt: 1 }, 0);
    }
  }

  async close(): Promise<void> {
    for (const lane of this.#lanes.values()) {
      lane.perform = undefined;
      for (const cancel of lane.timers.values()) cancel();
      const delayed = [...lane.timers.keys()].filter((run) => run.message.schedule === undefined || run.attempt > 1);
      const lost = delayed.length + lane.due.size + lane.active.size;
      if (lost > 0) this.#logger.error({ job: lane.spec.name, lost }, "Runs were lost at the stop: not durable");
    }
  }

  #lane(queue: QueueSpec): Lane {
    const lane = this.#lanes.get(queue) ?? new Lane(queue, () => this.#checkDrained());
    this.#lanes.set(queue, lane);
    return lane;
  }

  #checkDrained(): void {
    if (this.#drainers.length === 0) return;
    const isBusy = (lane: Lane) => lane.active.size > 0 || (lane.perform !== undefined && lane.due.size > 0);
    if ([...this.#lanes.values()].some(isBusy)) return;
    for (const resolve of this.#drainers.splice(0)) resolve();
  }
}

/** The default driver. It is not durable: a run that is waiting when the process ends is lost. */
export function inProcess(): JobDriver {
  return { durable: false, connect: async (logger) => new LocalConnection(logger) };
}
