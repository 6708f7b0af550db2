import * as fc from "fast-check";
import { expect, test } from "vitest";

async function casesOf(options) {
  const seen = [];
  await fc.assert(
    fc.property(fc.integer(), (value) => void seen.push(value)),
    options,
  );
  return seen;
}

test("every property runs on the same seed, whether or not it names one", async () => {
  expect(await casesOf({})).toEqual(await casesOf({ seed: 5 }));
  expect(await fc.sample(fc.integer())).toEqual(await fc.sample(fc.integer()));
});

test("a failure names the seed that replays it", async () => {
  await expect(fc.assert(fc.property(fc.integer(), () => false))).rejects.toThrow(
    `seed: ${fc.readConfigureGlobal().seed}`,
  );
});
