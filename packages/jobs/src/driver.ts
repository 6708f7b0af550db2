import type { Logger } from "@iolite/types";

/** Where jobs wait and how they reach a worker: `inProcess()` or `bullmq(url)`. */
export interface JobDriver {
  /** Whether a job outlives the process that enqueued it. */
  readonly durable: boolean;
  /** It must not wait for a server: an app starts even while that is down. */
  connect(logger: Logger): Promise<Connection>;
}

/** What a driver knows of a job. Times are milliseconds. */
export interface QueueSpec {
  readonly name: string;
  readonly retries: number;
  /** The wait before the first retry. It doubles for each one after. */
  readonly backoff: number;
  readonly concurrency: number;
}

/** What is stored for one run: a serialized payload, or the key of the schedule that has it. */
export interface Message {
  readonly version: number;
  readonly payload?: string;
  readonly schedule?: string;
  /** The time that the schedule named, in milliseconds since 1970. */
  readonly time?: number;
}

export interface Placement {
  readonly delay: number;
  /** Nothing is added while a run with this key is waiting or under way. */
  readonly key?: string | undefined;
}

export interface Delivery {
  readonly id: string;
  /** Counted from 1. */
  readonly attempt: number;
  readonly message: Message;
}

export interface Failure {
  readonly id: string;
  readonly message: Message;
  readonly error: string;
  readonly attempts: number;
  readonly failedAt: Date;
}

/** `retry` asks for another attempt if any is left, and `interrupted` for the same attempt again. */
export type Outcome =
  { readonly status: "done" | "interrupted" } | { readonly status: "retry" | "failed"; readonly error: Error };

export interface Worker {
  /** Takes no more work, and resolves when what it has is done. */
  stop(): Promise<void>;
}

export interface Connection {
  /** Gives the run's id. A schedule's key must also hold for a while after its run, against a clock that is behind. */
  add(queue: QueueSpec, message: Message, placement: Placement): Promise<string>;
  /** `perform` never rejects. */
  work(queue: QueueSpec, perform: (delivery: Delivery) => Promise<Outcome>): Worker;
  /** How many enqueued runs are waiting, delayed or under way. */
  pending(queue: QueueSpec): Promise<number>;
  /** The newest first. */
  failed(queue: QueueSpec, limit: number): Promise<Failure[]>;
  retryFailed(queue: QueueSpec): Promise<void>;
  close(): Promise<void>;
}
