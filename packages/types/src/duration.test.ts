import * as fc from "fast-check";
import { expect, test } from "vitest";
import { isIoliteError, toMilliseconds, toSeconds } from "./index.ts";

test.each([
  [90, 90],
  [0, 0],
  ["90", 90],
  ["250ms", 0.25],
  ["5m", 300],
  [" 1h 30m ", 5400],
  ["1.5d", 129_600],
  ["2w", 1_209_600],
])("%j is %d seconds", (duration, seconds) => {
  expect(toSeconds(duration)).toBe(seconds);
});

test.each([-1, Number.NaN, Number.POSITIVE_INFINITY, "", "5M", "5 minutes", "-5m", "1h30", null, true])(
  "%j is refused by the option's name",
  (duration) => {
    expect(() => toMilliseconds(duration, "ttl")).toThrow(/IOLITE_DURATION_INVALID: ttl is not/);
  },
);

test("any text gives a finite length or a typed error", async () => {
  const text = fc.string({ unit: fc.constantFrom(..."0123456789.msdhw -e") });
  await fc.assert(
    fc.property(text, (duration) => {
      try {
        return Number.isFinite(toMilliseconds(duration));
      } catch (error) {
        return isIoliteError(error);
      }
    }),
    { numRuns: 2000 },
  );
});
