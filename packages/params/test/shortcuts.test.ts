import * as fc from "fast-check";
import * as v from "valibot";
import { expect, test } from "vitest";
import { body, query } from "../src/index.ts";
import { echo } from "./echo.ts";

const outcome = ({ status, seen, text }) => ({ status, seen, text });

test.each([
  ["a list", v.array(v.number())],
  ["an optional list of lists", v.optional(v.array(v.array(v.string())))],
  ["a tuple", v.tuple([v.number(), v.boolean()])],
  ["a number or a list", v.union([v.number(), v.array(v.string())])],
  ["an object", v.object({ x: v.number() })],
])("%s is read the same from a query that has no key to expand", async (_, schema) => {
  const call = echo({ a: query(schema) });
  const key = fc.constantFrom("a", "a", "a", "%61", "x", "ab", "a[]", "a%5b0%5d", "a%5Bx%5D", "a.x", "a%2ex");
  const text = fc.constantFrom("1", "1", "true", "", "b", "1,2", "%7B%22x%22:1%7D");
  const property = fc.asyncProperty(fc.array(fc.tuple(key, text), { maxLength: 3 }), async (pairs) => {
    const url = `/?${pairs.map((pair) => pair.join("=")).join("&")}`;
    // A dot anywhere has the keys expanded.
    expect(outcome(await call(url))).toEqual(outcome(await call(`${url}&other=.`)));
  });
  await fc.assert(property, { numRuns: 200 });
});

test("a body is read the same however its JSON media type is spelt", async () => {
  const call = echo({ item: body(v.optional(v.object({ a: v.number() }))) });
  const sent = fc.oneof(fc.json({ maxDepth: 1 }), fc.constantFrom("", "{", '{"a":1}', '{"a":"1"}', '{"a":1,"b":2}'));
  const property = fc.asyncProperty(sent, async (text) => {
    const plain = await call.post(text, "Application/JSON; charset=utf-8");
    expect(outcome(await call.post(text, "application/json"))).toEqual(outcome(plain));
  });
  await fc.assert(property, { numRuns: 100 });
});
