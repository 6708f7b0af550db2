import { type Duration, IoliteError, toMilliseconds } from "@iolite/types";
import type { CacheBackend } from "./backend.ts";

const METHODS = ["get", "set", "delete", "deleteMatching", "clear", "close"] as const;

export function invalidOption(problem: string, hint: string, route?: string): IoliteError {
  return new IoliteError("IOLITE_CACHE_OPTION_INVALID", problem, { hint, route });
}

export function assertBackend(value: unknown, what: string): asserts value is CacheBackend {
  const missing = METHODS.filter((method) => typeof Reflect.get(Object(value), method) !== "function");
  if (missing.length === 0) return;
  throw invalidOption(
    `${what} is not a cache backend: it lacks ${missing.join(", ")}.`,
    "Give memoryCache(), redisCache(url) or an object with all six methods.",
  );
}

export function assertFunctions(options: Readonly<Record<string, unknown>>, owner: string): void {
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined || typeof value === "function") continue;
    throw invalidOption(`The ${name} of ${owner} is not a function.`, "Give a function.");
  }
}

export function checkedStrings(value: unknown, what: string): readonly string[] {
  if (Array.isArray(value) && value.every((each) => typeof each === "string" && each !== "")) return value;
  throw invalidOption(`${what} must be a list of strings.`, "Give an array of strings that are not empty.");
}

/** Whole milliseconds; `Infinity` is for ever. */
export function lifetimeOf(ttl: Duration | null | undefined, what = "The ttl"): number {
  return ttl === null || ttl === undefined ? Infinity : Math.ceil(toMilliseconds(ttl, what));
}

/** Whole milliseconds, for a duration that cannot be zero. */
export function spanOf(duration: Duration, what: string): number {
  const span = Math.ceil(toMilliseconds(duration, what));
  if (span > 0) return span;
  throw invalidOption(`${what} is zero.`, 'Give a length of time, such as "1s".');
}

export function checkedStep(by: number): number {
  if (Number.isSafeInteger(by)) return by;
  throw invalidOption("A counter was given a step that is not a whole number.", "Give a whole number.");
}
