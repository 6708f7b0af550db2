import { shapeOf } from "@iolite/schema";
import * as fc from "fast-check";
import * as v from "valibot";
import { expect, it } from "vitest";
import { echo, libraries } from "../../test/echo.ts";
import { body, query } from "../index.ts";
import { expandKeys } from "./expand-keys.ts";

const limits = { fields: 1000, depth: 64 };
const anything = shapeOf(v.record(v.string(), v.unknown()));

const piece = fc.constantFrom(
  "a",
  "b",
  "c",
  "value",
  "children",
  "__proto__",
  "constructor",
  "prototype",
  "toString",
  "length",
  "0",
  "1",
  "99999",
);
const step = fc.oneof(
  piece.map((each) => `.${each}`),
  piece.map((each) => `[${each}]`),
  fc.constantFrom("[]", "[", "]", "."),
);
const key = fc
  .tuple(fc.oneof(piece, step), fc.array(step, { maxLength: 4 }))
  .map(([head, steps]) => head + steps.join(""));
const text = fc.oneof(
  fc.constantFrom("", "1", "on", "2026-01-01", '{"__proto__":{"p":1}}', "[[1]]"),
  fc.string(),
  fc.json({ maxDepth: 2 }),
);
const pairs = fc.array(fc.tuple(key, text), { maxLength: 5 });

function flatten(value, prefix, style) {
  if (typeof value === "string") return [[prefix, value]];
  const join = (name) => (prefix === "" ? name : style === "dots" ? `${prefix}.${name}` : `${prefix}[${name}]`);
  return Object.entries(value).flatMap(([name, item]) => flatten(item, join(name), style));
}

function expectPlain(value) {
  if (typeof value !== "object" || value === null || value instanceof Date) return;
  expect([Object.prototype, Array.prototype]).toContain(Object.getPrototypeOf(value));
  expect(Object.hasOwn(value, "__proto__")).toBe(false);
  for (const item of Object.values(value)) expectPlain(item);
}

it("rebuilds any tree from its flattened keys, in any order", async () => {
  const name = fc.stringMatching(/^[a-z][a-z0-9 _-]{0,4}$/);
  const { object } = fc.letrec((tie) => ({
    object: fc.dictionary(name, tie("value"), { minKeys: 1, maxKeys: 3, noNullPrototype: true }),
    value: fc.oneof(
      { maxDepth: 3 },
      fc.string(),
      fc.array(tie("value"), { minLength: 1, maxLength: 3 }),
      tie("object"),
    ),
  }));
  await fc.assert(
    fc.property(object, fc.constantFrom("dots", "brackets"), fc.boolean(), (tree, style, isReversed) => {
      const flat = flatten(tree, "", style);
      expect(expandKeys(isReversed ? flat.reverse() : flat, anything, limits)).toEqual(tree);
    }),
    { numRuns: 500 },
  );
});

it("loses no value, whatever the keys", async () => {
  const leaves = (value) => (typeof value === "string" ? [value] : Object.values(value).flatMap(leaves));
  const harmless = pairs.map((all) => all.filter(([name]) => !/__proto__|99999/.test(name)));
  await fc.assert(
    fc.property(harmless, (sent) => {
      expect(leaves(expandKeys(sent, anything, limits)).sort()).toEqual(sent.map(([, value]) => value).sort());
    }),
    { numRuns: 1000 },
  );
});

it.each(libraries)("gives a plain value, a 400 or a 422 for any query or form, with %s", async (_, s) => {
  const schema = s.object({
    a: s.optional(s.union(s.number, s.date, s.array(s.array(s.boolean)))),
    b: s.optional(s.record(s.unknown)),
    c: s.optional(s.tree()),
  });
  const [inQuery, inForm] = [echo({ data: query(schema) }), echo({ data: body(schema, { accept: "form" }) })];
  await fc.assert(
    fc.asyncProperty(pairs, async (sent) => {
      const encoded = String(new URLSearchParams(sent));
      for (const { status, seen } of [await inQuery(`/?${encoded}`), await inForm.form(encoded)]) {
        expect(seen ? 200 : status).toBeOneOf([200, 400, 422]);
        expectPlain(seen);
      }
    }),
    { numRuns: 250 },
  );
  expect([Object.keys(Object.prototype), Object.keys(Array.prototype), Object.keys(Object)]).toEqual([[], [], []]);
});

it("reads a deep key through a recursive union without trying every path", async () => {
  const next = v.optional(v.lazy(() => Link));
  const Link = v.variant("kind", [v.object({ kind: v.literal("a"), next }), v.object({ kind: v.literal("b"), next })]);
  const form = Array.from({ length: 60 }, (_, depth) => `${"next.".repeat(depth)}kind=b`).join("&");
  expect((await echo({ link: body(Link, { accept: "form" }) }).form(form)).seen.link.next.next.kind).toBe("b");
});
