import { IoliteError } from "./iolite-error.ts";

/** A length of time: seconds, or a string such as `"250ms"`, `"5m"` or `"1h30m"` (units `ms s m h d w`). */
export type Duration = number | string;

const MILLISECONDS = { ms: 1, s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000, w: 604_800_000 };
const SECONDS = /^\d+(?:\.\d+)?$/;
const TERM = /(\d+(?:\.\d+)?) ?(ms|s|m|h|d|w) ?/y;

/** The duration in milliseconds. `what` names the option in the error for one that cannot be read. */
export function toMilliseconds(duration: Duration, what = "A duration"): number {
  const total = typeof duration === "string" ? parse(duration.trim()) : typeof duration === "number" && duration * 1000;
  if (total !== false && total >= 0 && total <= Number.MAX_SAFE_INTEGER) return total;
  throw new IoliteError("IOLITE_DURATION_INVALID", `${what} is not a length of time.`, {
    hint: 'Give seconds from 0 up, or a string such as "250ms", "30s", "5m", "1h30m", "7d" or "2w".',
  });
}

/** The duration in seconds, which may have a fraction. */
export function toSeconds(duration: Duration, what?: string): number {
  return toMilliseconds(duration, what) / 1000;
}

function parse(text: string): number | false {
  if (SECONDS.test(text)) return Number(text) * 1000;
  let total = 0;
  TERM.lastIndex = 0;
  do {
    const term = TERM.exec(text);
    if (!term) return false;
    // The pattern admits only the table's units.
    total += Number(term[1]) * MILLISECONDS[term[2] as keyof typeof MILLISECONDS];
  } while (TERM.lastIndex < text.length);
  return total;
}
