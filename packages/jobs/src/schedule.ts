import { assertKnownOptions, type Duration } from "@iolite/types";
import { Cron } from "croner";
import { checkedSpan, checkedTime, invalid } from "./checks.ts";
import { type AnyJob, definitionOf } from "./definition.ts";
import type { Message } from "./driver.ts";
import type { Job } from "./job.ts";
import { toMessage } from "./message.ts";

/** When a schedule fires: exactly one of `cron`, `every` and `at`. */
export type Timing =
  | {
      /** Five fields, or six with seconds first. */
      readonly cron: string;
      /** An IANA name such as `"Europe/Lisbon"`. The default is UTC, whatever the machine's. */
      readonly timeZone?: string;
      readonly every?: never;
      readonly at?: never;
    }
  | {
      /** It fires at whole multiples of this since 1970, so that all processes agree and a restart shifts nothing. */
      readonly every: Duration;
      readonly cron?: never;
      readonly timeZone?: never;
      readonly at?: never;
    }
  | {
      /** Once: at an instant, or at a wall-clock time such as `"2030-01-31T09:00:00"` in `timeZone`. */
      readonly at: Date | string;
      readonly timeZone?: string;
      readonly cron?: never;
      readonly every?: never;
    };

export type ScheduleOptions<Payload> = Timing & {
  /** Tells apart two schedules of one job that have the same timing. */
  readonly name?: string;
} & (undefined extends Payload ? { readonly payload?: Payload } : { readonly payload: Payload });

/** A job, and the times at which it runs. */
export interface Schedule {
  readonly job: AnyJob;
  /** What it is known by among the job's schedules, in every process. */
  readonly key: string;
  readonly message: Message;
  /** Its first time after the one given, or after now. */
  next(after?: Date): Date | undefined;
}

interface Times {
  readonly label: string;
  after(time: number): number | undefined;
}

const LOCAL_TIME = /^\d{4}-\d\d-\d\dT\d\d:\d\d(:\d\d)?$/;
const INSTANT = /^\d{4}-\d\d-\d\dT\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d)$/;

/**
 * Declares when a job runs. List it in the `schedules` of `jobs()` or `startJobs()`.
 *
 * @example schedule(report, { cron: "0 9 * * MON", timeZone: "Europe/Lisbon" });
 */
export function schedule<Payload>(job: Job<Payload>, options: NoInfer<ScheduleOptions<Payload>>): Schedule {
  const owner = `The schedule of "${definitionOf(job, "The first argument of schedule()").name}"`;
  assertKnownOptions(options ?? {}, ["cron", "every", "at", "timeZone", "payload", "name"], owner);
  const times = timesOf(options ?? {}, owner);
  return Object.freeze({
    job,
    key: options.name === undefined ? times.label : `${times.label} (${options.name})`,
    message: toMessage(options.payload, job.name),
    next(after = new Date()) {
      const time = times.after(after.getTime());
      return time === undefined ? undefined : new Date(time);
    },
  });
}

function timesOf({ cron, every, at, timeZone }: Timing, owner: string): Times {
  if ([cron, every, at].filter((each) => each !== undefined).length !== 1) {
    throw invalid(`${owner} needs exactly one of cron, every and at.`, "For several, make several schedules.");
  }
  if (cron !== undefined) return cronTimes(cron, checkedZone(timeZone, owner), owner);
  const isLocal = typeof at === "string" && LOCAL_TIME.test(at);
  if (timeZone !== undefined && !isLocal) {
    throw invalid(`${owner} has a timeZone that could change nothing.`, "Keep it for cron, or an at with no offset.");
  }
  if (every !== undefined) {
    const step = checkedSpan(every, `${owner} has an every that`);
    return { label: `every ${step}ms`, after: (time) => (Math.floor(time / step) + 1) * step };
  }
  const once = checkedTime(typeof at === "string" ? dateOf(at, timeZone, owner) : at, `${owner} has an at that`);
  return { label: `at ${new Date(once).toISOString()}`, after: (time) => (once > time ? once : undefined) };
}

function cronTimes(pattern: string, timezone: string, owner: string): Times {
  const hint = 'Give minute, hour, day, month and weekday, such as "30 9 * * MON-FRI".';
  let cron: Cron;
  try {
    cron = new Cron(pattern, { timezone, mode: "5-or-6-parts" });
  } catch (cause) {
    throw invalid(`${owner} has a cron that cannot be read: ${JSON.stringify(pattern)}.`, hint, cause);
  }
  if (cron.getOnce() || !cron.nextRun()) throw invalid(`${owner} has a cron that never comes round.`, hint);
  return { label: `cron ${pattern} ${timezone}`, after: (time) => cron.nextRun(new Date(time))?.getTime() };
}

function dateOf(text: string, timeZone: string | undefined, owner: string): Date | null {
  // `Date` would read 30 February as a day in March.
  const day = text.slice(0, 10);
  if (new Date(day).toJSON()?.slice(0, 10) !== day) return null;
  if (INSTANT.test(text)) return new Date(text);
  if (!LOCAL_TIME.test(text) || Number.isNaN(Date.parse(`${text}Z`))) return null;
  return new Cron(text, { timezone: checkedZone(timeZone, owner) }).getOnce();
}

function checkedZone(timeZone: string | undefined, owner: string): string {
  if (timeZone === undefined) return "UTC";
  try {
    new Intl.DateTimeFormat("en", { timeZone });
    return timeZone;
  } catch {
    throw invalid(`${owner} has the unknown time zone "${timeZone}".`, 'Give an IANA name such as "Europe/Lisbon".');
  }
}
