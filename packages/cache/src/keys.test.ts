import { isDeepStrictEqual } from "node:util";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { cached } from "./index.ts";

const { keyFor } = cached(() => 0, { name: "f" });

test("are readable, and ignore the order of properties", () => {
  expect(keyFor(7, "ada", "two words")).toBe('f:7,ada,"two words"');
  expect(keyFor({ b: { y: 1, x: 2 }, a: [1] })).toBe("f:{a=[1],b={x=2,y=1}}");
  expect(keyFor({ a: [1], b: { x: 2, y: 1 } })).toBe("f:{a=[1],b={x=2,y=1}}");
  expect(keyFor(7, undefined)).toBe(keyFor(7));
});

test("differ for values that look alike", () => {
  const long = "x".repeat(500);
  const values = [
    ...[
      1,
      "1",
      1n,
      "1n",
      0,
      -0,
      NaN,
      "NaN",
      null,
      "null",
      undefined,
      "undefined",
      true,
      "true",
      "",
      "\ud800",
      "\ud801",
    ],
    ...[
      [],
      {},
      [undefined],
      [[]],
      { a: undefined },
      new Map(),
      new Set(),
      new Set([1]),
      [1],
      new Map([[1, 2]]),
      [[1, 2]],
    ],
    ...[new Date(0), new Date(1), "Date(0)", /a/, /a/i, new URL("http://a"), "http://a/", `${long}a`, `${long}b`],
    ...[
      Buffer.from([1]),
      Buffer.from([2]),
      new Uint8Array([1]),
      new Int8Array([1]),
      "a,b",
      { "a=1,b": 2 },
      { a: 1, b: 2 },
    ],
  ];
  const keys = [...values.map((value) => keyFor(value)), keyFor("a", "b"), keyFor(undefined, 1)];
  expect(new Set(keys).size).toBe(keys.length);
  expect(keyFor(long).length).toBeLessThan(260);
});

test("are equal exactly when the arguments are", async () => {
  const values = [fc.constantFrom(0, "0", "a", ",", '"', "=", null, "null", "[]")];
  const value = fc.anything({ values, key: fc.constantFrom("a", ",", "a=a"), maxKeys: 2, maxDepth: 2 });
  const args = fc.array(value, { maxLength: 2 });
  await fc.assert(
    fc.property(args, args, (a, b) => (keyFor(...a) === keyFor(...b)) === isDeepStrictEqual(a, b)),
    { numRuns: 3000 },
  );
});

const cycle = {};
cycle.self = cycle;

test.each([
  ["a function", () => 1],
  ["a symbol", Symbol("s")],
  ["a cycle", cycle],
  ["an instance of Account", new (class Account {})()],
  ["an instance of Tagged", new (class Tagged extends Map {})()],
  ["an instance of Promise", Promise.resolve()],
  ["a symbol or hidden key", { [Symbol("s")]: 1 }],
  ["an array with named properties", Object.assign([], { page: 2 })],
])("refuse %s", async (found, value) => {
  await expect(cached(() => 0, { name: "f" })(1, { value })).rejects.toThrow(
    `IOLITE_CACHE_KEY_INVALID: Argument 2 of "f" holds ${found}`,
  );
});
