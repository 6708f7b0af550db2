import * as fc from "fast-check";
import { expect, test } from "vitest";
import { parseUrlEncoded } from "./url-encoded.ts";

test("agrees with URLSearchParams on well-formed text, few fields or many", async () => {
  const unit = fc.constantFrom("a", "z", "&", "&", "=", "+", "%2B", "%26", "%C3%A9", "%z", "%&", "__proto__");
  const property = fc.property(fc.string({ unit, maxLength: 150, size: "max" }), (text) => {
    const parsed = parseUrlEncoded(text, 1000, "query");
    const plain = new URLSearchParams(text);
    const lookUp = (map) => ["a", "z", "", "absent"].map((name) => [map.get(name), map.getAll(name), map.has(name)]);
    expect([[...parsed], parsed.size, lookUp(parsed)]).toEqual([[...plain], plain.size, lookUp(plain)]);
  });
  await fc.assert(property, { numRuns: 500 });
});

test("a lone percent sign stays, and an escape that is not UTF-8 is a 400", () => {
  expect(parseUrlEncoded("off=50%+%C3%A9%", 1, "query").get("off")).toBe("50% é%");
  expect(() => parseUrlEncoded("a=%E0%A4", 1, "query")).toThrow(expect.objectContaining({ status: 400 }));
});

test("one field too many names the limit", () => {
  expect(parseUrlEncoded("a&&b&", 2, "query").size).toBe(2);
  expect(() => parseUrlEncoded("a&b&c", 2, "query")).toThrow("The query has more fields than the fields limit of 2.");
});

test("as JSON it shows its contents", () => {
  expect(JSON.stringify(parseUrlEncoded("a=1&b=2&a=3&__proto__=4", 9, "form"))).toBe(
    '{"a":["1","3"],"b":"2","__proto__":"4"}',
  );
});
