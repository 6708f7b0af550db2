import * as fc from "fast-check";
import { expect, test } from "vitest";
import { parseJson } from "./json.ts";

const text = fc.string({ unit: fc.constantFrom("[", "]", "{", "}", '"', "\\", "a"), maxLength: 4 });
const key = fc.oneof(text, fc.constant("__proto__"));
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 5, depthSize: "large" },
    fc.oneof(text, fc.constantFrom(1, null)),
    fc.array(tie("value"), { maxLength: 2 }),
    fc.array(fc.tuple(key, tie("value")), { maxLength: 2 }).map(Object.fromEntries),
  ),
}));
const spellings = fc.constantFrom("__proto__", "\\u005f_proto__", "__pr\\u006Fto__");

const depthOf = (item) => (typeof item === "object" && item ? 1 + Math.max(0, ...Object.values(item).map(depthOf)) : 0);

test("its shortcuts miss no nesting and no __proto__ key, however it is spelt", async () => {
  const seen = { parsed: 0, refused: 0 };
  const property = fc.property(value, spellings, fc.nat(4), (sent, spelling, maxDepth) => {
    const json = JSON.stringify(sent).replaceAll("__proto__", spelling);
    const isTooDeep = depthOf(sent) > maxDepth;
    seen[isTooDeep ? "refused" : "parsed"]++;
    const plain = JSON.parse(json, (name, item) => (name === "__proto__" ? undefined : item));
    if (isTooDeep) expect(() => parseJson(json, maxDepth)).toThrow(`depth limit of ${maxDepth}`);
    else expect(JSON.stringify(parseJson(json, maxDepth))).toBe(JSON.stringify(plain));
  });
  await fc.assert(property, { numRuns: 1500 });
  expect(Math.min(seen.parsed, seen.refused)).toBeGreaterThan(200);
});
