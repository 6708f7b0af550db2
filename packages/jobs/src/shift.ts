import { setMaxListeners } from "node:events";
import type { Logger } from "@iolite/types";
import type { Connection, Worker } from "./driver.ts";
import { keepSchedule } from "./keep-schedule.ts";
import { type PlannedJob, perform } from "./perform.ts";
import { endsWithin } from "./timers.ts";

/** How long interrupted runs have to clean up and go back to their queue. */
const GRACE_MS = 2000;

export interface ConnectedJob extends PlannedJob {
  readonly connection: Connection;
  readonly isDurable: boolean;
}

/** The workers and schedules of some jobs, from when they begin until they have drained. */
export class Shift {
  readonly #workers: Worker[];
  readonly #logger: Logger;
  readonly #ending = new AbortController();
  readonly #halt = new AbortController();
  #ended: Promise<void> | undefined;

  constructor(jobs: readonly ConnectedJob[], logger: Logger) {
    this.#logger = logger;
    setMaxListeners(0, this.#ending.signal, this.#halt.signal);
    this.#workers = jobs.map((job) => {
      for (const each of job.schedules.values()) void keepSchedule(each, job.connection, logger, this.#ending.signal);
      return job.connection.work(job.definition, (delivery) => perform(job, delivery, logger, this.#halt.signal));
    });
  }

  /** Waits for runs under way for at most `timeout` milliseconds, then interrupts them. */
  end(timeout: number): Promise<void> {
    this.#ended ??= this.#drain(timeout);
    return this.#ended;
  }

  async #drain(timeout: number): Promise<void> {
    this.#ending.abort();
    const stopped = Promise.all(this.#workers.map((worker) => worker.stop()));
    if (await endsWithin(stopped, timeout)) return;
    this.#logger.warn({}, "Stopping before the workers have finished");
    this.#halt.abort(new Error("The worker is stopping."));
    await endsWithin(stopped, GRACE_MS);
  }
}
