import { HttpError } from "@iolite/types";

const HEAD = /^[^.[]*/;
const STEP = /\.([^.[]+)|\[([^\]]*)\]/y;

/** The name that a key starts with: `items` for `items[0].sku`. */
export function headOf(key: string): string {
  return HEAD.exec(key)?.[0] ?? key;
}

/**
 * Splits what follows a key's first name: `[0].tags[]` is `["0", "tags", ""]`. The answer is `undefined` for one that
 * is not well formed.
 */
export function splitSteps(key: string, start: number, maxDepth: number): string[] | undefined {
  const steps: string[] = [];
  for (STEP.lastIndex = start; STEP.lastIndex < key.length; ) {
    const step = STEP.exec(key);
    if (!step) return undefined;
    if (steps.push(step[1] ?? step[2] ?? "") >= maxDepth) {
      throw new HttpError(400, `A field's name is nested past the depth limit of ${maxDepth}.`);
    }
  }
  return steps;
}
