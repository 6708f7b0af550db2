import * as fc from "fast-check";
import { expect, test } from "vitest";
import { encodeJson, encoder } from "./encoders.ts";

class Tags extends Set {
  owner = "Ada";
}

const leaf = fc.constantFrom(1, 2n, "{}", "a", null, undefined, Number.NaN, new Date(0), () => {}, Symbol.iterator);
const key = fc.constantFrom("a", "b", "{}");
const { value } = fc.letrec((tie) => {
  const items = fc.array(tie("value"), { maxLength: 2 });
  const pairs = fc.array(fc.tuple(key, tie("value")), { maxLength: 2 });
  return {
    value: fc.oneof(
      { maxDepth: 3 },
      leaf,
      items,
      items.map((list) => new Set(list)),
      items.map((list) => new Tags(list)),
      pairs.map((list) => new Map(list)),
      pairs.map(Object.fromEntries),
      tie("value").map((inner) => ({ toJSON: () => inner })),
    ),
  };
});

test("an app with no encoders writes the same JSON as one whose encoders do not apply", async () => {
  const unused = [encoder(RegExp, String)];
  const property = fc.property(value, (sent) => {
    expect(encodeJson(sent, [])).toBe(encodeJson(sent, unused));
  });
  await fc.assert(property, { numRuns: 1000 });
});
