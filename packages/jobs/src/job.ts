import {
  assertKnownOptions,
  type Duration,
  type Inputs,
  type InputValues,
  type Schema,
  type SchemaInput,
  type SchemaOutput,
  toMilliseconds,
} from "@iolite/types";
import { checkedCount, checkedTime, invalid } from "./checks.ts";
import { withConnection } from "./connections.ts";
import { type AnyJob, DEFINITION, define, type JobHandler, type JobOptions, type JobRun } from "./definition.ts";
import type { Failure, Placement } from "./driver.ts";
import { payloadOf, toMessage } from "./message.ts";

export interface EnqueueOptions {
  /** How long to wait before the first attempt. */
  readonly delay?: Duration;
  /** When to make the first attempt, in place of `delay`. A time in the past is now. */
  readonly at?: Date;
  /** While a run of this job with this key is waiting or under way, no other is added, and its id is given. */
  readonly key?: string;
}

/** A run that has used up its attempts. */
export interface FailedRun extends Omit<Failure, "message"> {
  /** As it was enqueued; `undefined` for a schedule's run, or if it cannot be read. */
  readonly payload: unknown;
}

/** Work that can be enqueued and scheduled. `Payload` is what its schema accepts. */
export interface Job<Payload = undefined> extends AnyJob {
  /** Checks the payload, and resolves once the driver has the run. */
  enqueue(
    ...args: undefined extends Payload
      ? [payload?: Payload, options?: EnqueueOptions]
      : [payload: Payload, options?: EnqueueOptions]
  ): Promise<{ readonly id: string }>;
  /** How many runs are waiting, delayed or under way, a schedule's next one among them. */
  pending(): Promise<number>;
  /** The runs that have used up their attempts, newest first. `limit` is 100 unless told. */
  failed(limit?: number): Promise<FailedRun[]>;
  /** Enqueues every failed run again. */
  retryFailed(): Promise<void>;
}

type NoInputs = Record<never, never>;
type Taken<S> = S extends Schema ? SchemaInput<S> : undefined;
type Given<S> = S extends Schema ? SchemaOutput<S> : undefined;

/** Declares a job that has no payload and no inputs. */
export function job(name: string, handler: (inputs: NoInputs, run: JobRun) => unknown): Job;
/**
 * Declares a job. Its name is what stored runs know it by. List it in `jobs()` or `startJobs()` to have it run.
 *
 * @example
 * const welcome = job("welcome", { payload: v.string(), inputs: { mailer } }, ({ payload, mailer }) => mailer.send(payload));
 */
export function job<S extends Schema | undefined = undefined, I extends Inputs = NoInputs>(
  name: string,
  options: JobOptions<S, I>,
  handler: (inputs: InputValues<I> & { payload: Given<S> }, run: JobRun) => unknown,
): Job<Taken<S>>;
export function job(name: string, second: JobOptions | JobHandler, third?: unknown): Job<unknown> {
  // The overloads have typed the handler by its inputs, and `define` checks that it is a function.
  const definition =
    typeof second === "function" ? define(name, {}, second) : define(name, second ?? {}, third as JobHandler);
  return Object.freeze({
    name,
    [DEFINITION]: definition,
    async enqueue(payload?: unknown, options: EnqueueOptions = {}) {
      const placement = placementOf(options);
      // What is stored is the schema's input: its output might not pass the schema a second time.
      const message = toMessage(payload, name);
      await definition.check(payloadOf(message));
      return { id: await withConnection(definition, (connection) => connection.add(definition, message, placement)) };
    },
    pending: () => withConnection(definition, (connection) => connection.pending(definition)),
    async failed(limit = 100) {
      checkedCount(limit, 1, "The limit of failed()");
      return (await withConnection(definition, (connection) => connection.failed(definition, limit))).map(toFailedRun);
    },
    retryFailed: () => withConnection(definition, (connection) => connection.retryFailed(definition)),
  });
}

function placementOf(options: EnqueueOptions): Placement {
  assertKnownOptions(options, ["delay", "at", "key"], "enqueue()");
  const { delay, at, key } = options;
  if (delay !== undefined && at !== undefined) throw invalid("enqueue() was given both delay and at.", "Give one.");
  if (key !== undefined && (typeof key !== "string" || key === "")) {
    throw invalid("The key of enqueue() is not a string, or is empty.", 'Give one such as "invoice-7".');
  }
  const wait =
    at === undefined ? toMilliseconds(delay ?? 0, "The delay") : checkedTime(at, "The at of enqueue()") - Date.now();
  return { delay: Math.max(Math.ceil(wait), 0), key: key && `key:${key}` };
}

function toFailedRun({ message, ...rest }: Failure): FailedRun {
  try {
    return { ...rest, payload: payloadOf(message) };
  } catch {
    // That it cannot be read is why it failed, and its `error` says so.
    return { ...rest, payload: undefined };
  }
}
