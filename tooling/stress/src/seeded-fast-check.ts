// What a test gets when it imports "fast-check": see the plugin in the root's vitest.config.ts.
import * as fc from "fast-check";

export * from "fast-check";

const { IOLITE_TEST_SEED = "20261220", IOLITE_TEST_SCALE = "1" } = process.env;
const seed = Number(IOLITE_TEST_SEED);
const scale = Number(IOLITE_TEST_SCALE);
if (!Number.isInteger(seed) || !(scale > 0)) {
  throw new Error("IOLITE_TEST_SEED must be an integer, and IOLITE_TEST_SCALE a number above 0.");
}

// This reaches `sample`, and lets a test read the seed.
fc.configureGlobal({ seed });

/** Runs a property on the run's seed, for its own number of cases times the run's scale. */
export function assert<Values>(property: fc.Property<Values>, options: fc.Parameters<Values> = {}): Promise<void> {
  return fc.assert(property, { ...options, seed, numRuns: Math.ceil((options.numRuns ?? 100) * scale) });
}
