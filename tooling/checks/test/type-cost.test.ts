import { expect, test } from "vitest";
import { measureTypeCost } from "../src/type-cost.ts";

test("1,000 routes, each with a typed call, check in under 2 million instantiations", { timeout: 180_000 }, () => {
  const { routes, errors, instantiations } = measureTypeCost();
  expect(errors.slice(0, 5)).toEqual([]);
  expect(routes).toBe(1000);
  expect(instantiations).toBeLessThan(2_000_000);
});
