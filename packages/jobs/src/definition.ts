import { assertSchema, createValidator } from "@iolite/schema";
import { assertKnownOptions, type Duration, type Inputs, type Schema, toMilliseconds } from "@iolite/types";
import { checkedCount, checkedDriver, checkedSpan, invalid } from "./checks.ts";
import type { JobDriver, QueueSpec } from "./driver.ts";
import { invalidPayload } from "./message.ts";

export interface JobOptions<S extends Schema | undefined = Schema | undefined, I extends Inputs = Inputs> {
  /** Checked by `enqueue`, and again before each attempt. A job with no schema takes no payload. */
  readonly payload?: S;
  /** Dependencies, made for each attempt. They `commit` only if it succeeds. */
  readonly inputs?: I;
  /** Attempts after the first. The default is 3. */
  readonly retries?: number;
  /** The wait before the first retry, which doubles for each one after. The default is `"1s"`. */
  readonly backoff?: Duration;
  /** An attempt that takes longer fails, and its `signal` aborts. The default is no limit. */
  readonly timeout?: Duration;
  /** How many runs one process works on at a time. The default is 10. */
  readonly concurrency?: number;
  /** The default is the driver of `jobs()`, or else the `scheduler` setting, or else `inProcess()`. */
  readonly driver?: JobDriver;
}

/** One attempt at a job. */
export interface JobRun {
  /** The same for every attempt, so it can serve as an idempotency key. */
  readonly id: string;
  /** Counted from 1. */
  readonly attempt: number;
  /** For a schedule's run, the time that it is for, however late it begins. */
  readonly scheduledAt: Date | undefined;
  /** Aborts at the job's `timeout`, and when a stop can wait no longer. */
  readonly signal: AbortSignal;
}

export type JobHandler = (inputs: Record<string, unknown>, run: JobRun) => unknown;

/** A job's options, checked. */
export interface Definition extends QueueSpec {
  readonly inputs: Inputs;
  readonly timeout: number | undefined;
  readonly driver: JobDriver | undefined;
  readonly handler: JobHandler;
  /** Gives the schema's output, or throws. */
  check(payload: unknown): Promise<unknown>;
}

export const DEFINITION: unique symbol = Symbol.for("iolite.Job");

/** A job of any payload. */
export interface AnyJob {
  readonly name: string;
  readonly [DEFINITION]: Definition;
}

const OPTIONS = ["payload", "inputs", "retries", "backoff", "timeout", "concurrency", "driver"];

export function define(name: string, options: JobOptions, handler: JobHandler | undefined): Definition {
  if (typeof name !== "string" || name === "") throw invalid("A job has no name.", 'Give it first: job("mail", …).');
  const owner = `the job "${name}"`;
  if (typeof handler !== "function") throw invalid(`There is no function for ${owner}.`, "Give it last.");
  assertKnownOptions(options, OPTIONS, `The job "${name}"`);
  const { payload: schema, inputs = {}, retries = 3, backoff = 1, concurrency = 10, timeout, driver } = options;
  if (Object.hasOwn(inputs, "payload")) {
    throw invalid(`An input of ${owner} is called "payload", which would hide the payload.`, "Give it another key.");
  }
  if (schema !== undefined) assertSchema(schema, `The payload of ${owner}`);
  const validate = schema && createValidator(schema);

  return {
    name,
    inputs,
    handler,
    retries: checkedCount(retries, 0, `The retries of ${owner}`),
    concurrency: checkedCount(concurrency, 1, `The concurrency of ${owner}`),
    backoff: Math.ceil(toMilliseconds(backoff, `The backoff of ${owner}`)),
    timeout: timeout === undefined ? undefined : checkedSpan(timeout, `The timeout of ${owner}`),
    driver: driver === undefined ? undefined : checkedDriver(driver, `The driver of ${owner}`),
    async check(payload) {
      if (!validate) {
        if (payload === undefined) return undefined;
        throw invalidPayload(name, "It has no payload schema, so it takes none.");
      }
      const result = await validate(payload);
      if (!result.issues) return result.value;
      const faults = result.issues.map(({ loc, msg }) => `${["payload", ...loc].join(".")}: ${msg}`);
      throw invalidPayload(name, faults.slice(0, 5).join(" "));
    },
  };
}

export function definitionOf(job: AnyJob, what: string): Definition {
  const definition = job?.[DEFINITION];
  if (definition) return definition;
  throw invalid(`${what} is not a job.`, "Make it with job(). If it is undefined, two modules may import each other.");
}
