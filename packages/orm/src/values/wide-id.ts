import type { FieldOptions } from "../fields/options.ts";

/**
 * Marks the options of an `id` whose values past 2^53 are bigints rather than errors. A migration does not say whether
 * an automatic key was declared as an `id` or a `bigInteger`, so a data step has to serve both.
 */
export const WIDE_ID = Symbol("wide id");

export function isWideId(options: FieldOptions): boolean {
  return WIDE_ID in options;
}

/** One form for each value, so that equal keys are identical. */
export function narrowed(value: bigint): number | bigint {
  return Number.isSafeInteger(Number(value)) ? Number(value) : value;
}
