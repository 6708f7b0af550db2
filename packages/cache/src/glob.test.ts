import * as fc from "fast-check";
import { expect, test } from "vitest";
import { escapeGlob, matchesGlob } from "./index.ts";

const text = (...units) => fc.string({ unit: fc.constantFrom(...units), maxLength: 7 });

test("matches as the plain regular expression does", async () => {
  await fc.assert(
    fc.property(text("a", "😀", "*", "?"), text("a", "😀", "\n"), (glob, key) => {
      const simple = new RegExp(`^${glob.replaceAll("?", ".").replaceAll("*", ".*")}$`, "su");
      expect(matchesGlob(glob, key)).toBe(simple.test(key));
    }),
    { numRuns: 2000 },
  );
});

test("escaped text matches itself alone", async () => {
  const odd = text("a", "*", "?", "\\", "[");
  await fc.assert(
    fc.property(odd, odd, (a, b) => matchesGlob(escapeGlob(a), a) && matchesGlob(escapeGlob(a), b) === (a === b)),
  );
});

test("many stars cost little", () => {
  expect(matchesGlob(`${"*a".repeat(40)}b`, "a".repeat(2000))).toBe(false);
});
