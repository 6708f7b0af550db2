import * as fc from "fast-check";
import { expect, test } from "vitest";
import { findJsonFault } from "./json-fault.ts";

test.each([
  ["{'a':1}", 1],
  ['{"a": x}', 6],
  ["[1, 2,]", 6],
  ["[1 2]", 3],
  ['{"a":[1}', 7],
  ['{"a" 1}', 5],
  ['"a\nb"', 2],
  ['"a\\qb"', 2],
  ["{} {}", 3],
  ["01", 1],
  ['{"a":"b', 7],
])("%j goes wrong at %i", (text, position) => {
  expect(findJsonFault(text)).toBe(position);
});

test("it finds a fault in just those texts that JSON.parse refuses", async () => {
  const parses = (text) => {
    try {
      JSON.parse(text);
      return true;
    } catch {
      return false;
    }
  };
  const insert = fc.constantFrom("", ...'{}[]",:\\ \n\0-+.e0u');
  await fc.assert(
    fc.property(fc.json(), fc.nat(), fc.nat(2), insert, (json, seed, cut, extra) => {
      const at = seed % (json.length + 1);
      const text = json.slice(0, at) + extra + json.slice(at + cut);
      expect(findJsonFault(text) === undefined).toBe(parses(text));
    }),
    { numRuns: 2000 },
  );
});
