import { type Duration, IoliteError, toMilliseconds } from "@iolite/types";
import type { JobDriver } from "./driver.ts";

export function invalid(problem: string, hint: string, cause?: unknown): IoliteError {
  return new IoliteError("IOLITE_JOB_INVALID", problem, { hint, cause });
}

export function checkedCount(value: number, least: number, what: string): number {
  if (Number.isSafeInteger(value) && value >= least) return value;
  throw invalid(`${what} is ${String(value)}.`, `Give a whole number from ${least} up.`);
}

/** Whole milliseconds, for a duration that cannot be zero. */
export function checkedSpan(duration: Duration, what: string): number {
  return checkedCount(Math.ceil(toMilliseconds(duration, what)), 1, `${what}, in milliseconds,`);
}

export function checkedTime(at: unknown, what: string): number {
  if (at instanceof Date && !Number.isNaN(at.getTime())) return at.getTime();
  throw invalid(`${what} is not a valid Date.`, 'Give one such as new Date("2030-01-31T09:00:00Z").');
}

export function checkedDriver(value: unknown, what: string): JobDriver {
  // Drivers come from this package, and `connect` is what they are known by.
  if (typeof (value as Partial<JobDriver> | null)?.connect === "function") return value as JobDriver;
  throw invalid(`${what} is not a driver of jobs.`, "Give inProcess() or bullmq(url).");
}
