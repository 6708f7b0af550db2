import type { PreparedInputs } from "@iolite/di";
import { type Inputs, IoliteError, type Logger } from "@iolite/types";
import type { Definition } from "./definition.ts";
import type { Delivery, Outcome } from "./driver.ts";
import { payloadOf } from "./message.ts";
import type { Schedule } from "./schedule.ts";
import { callAt } from "./timers.ts";

const PERMANENT = Symbol.for("iolite.PermanentFailure");

/** Thrown by a job that no retry could help. Its run fails at once. */
export class PermanentFailure extends Error {
  override readonly name = "PermanentFailure";

  get [PERMANENT](): true {
    return true;
  }
}

/** A job with its inputs checked. */
export interface PlannedJob {
  readonly definition: Definition;
  readonly withInputs: PreparedInputs<Inputs>;
  readonly schedules: ReadonlyMap<string, Schedule>;
}

/** Makes one attempt, logs a failure, and never rejects. `halt` aborts when a stop can wait no longer. */
export async function perform(
  job: PlannedJob,
  delivery: Delivery,
  logger: Logger,
  halt: AbortSignal,
): Promise<Outcome> {
  const { definition, schedules } = job;
  const { id, attempt, message } = delivery;
  const fields = { job: definition.name, id, attempt };
  let isRetryable = false;
  try {
    const source = message.schedule === undefined ? message : schedules.get(message.schedule)?.message;
    if (!source) {
      logger.warn({ ...fields, schedule: message.schedule }, "Skipped the run of a schedule that is no longer listed");
      return { status: "done" };
    }
    const payload = await definition.check(payloadOf(source));
    isRetryable = attempt <= definition.retries;
    await runHandler(job, payload, delivery, halt);
    return { status: "done" };
  } catch (thrown) {
    if (halt.aborted) return { status: "interrupted" };
    const err =
      thrown instanceof Error ? thrown : new Error("The job threw something that is no Error.", { cause: thrown });
    if (isRetryable && !(PERMANENT in err)) {
      logger.warn({ err, ...fields }, "Job failed, and will be tried again");
      return { status: "retry", error: err };
    }
    logger.error({ err, ...fields }, "Job failed");
    return { status: "failed", error: err };
  }
}

async function runHandler(job: PlannedJob, payload: unknown, { id, attempt, message }: Delivery, halt: AbortSignal) {
  const { name, handler, timeout } = job.definition;
  const scheduledAt = message.time === undefined ? undefined : new Date(message.time);
  halt.throwIfAborted();
  const controller = new AbortController();
  const { signal } = controller;
  const onHalt = () => controller.abort(halt.reason);
  halt.addEventListener("abort", onHalt);
  const onTimeout = () =>
    controller.abort(
      new IoliteError("IOLITE_JOB_TIMEOUT", `The job "${name}" took longer than ${timeout} ms.`, {
        hint: "Raise its timeout, or split the work.",
      }),
    );
  const cancel = timeout === undefined ? undefined : callAt(Date.now() + timeout, onTimeout);
  try {
    await job.withInputs((inputs) => {
      signal.throwIfAborted();
      // The race is inside the scope, so that a handler which ignores its signal commits nothing.
      return new Promise((resolve, reject) => {
        signal.addEventListener("abort", () => reject(signal.reason));
        Promise.resolve(handler({ ...inputs, payload }, { id, attempt, scheduledAt, signal })).then(resolve, reject);
      });
    });
  } finally {
    cancel?.();
    halt.removeEventListener("abort", onHalt);
  }
}
