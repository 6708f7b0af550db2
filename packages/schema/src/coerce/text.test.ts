import * as fc from "fast-check";
import * as v from "valibot";
import { describe, expect, it } from "vitest";
import { libraries, otherLibrary } from "../../test/libraries.ts";
import { createTextCoercer, createValidator, foreign } from "../index.ts";

const coerce = (schema, sent, options?) => createTextCoercer(schema, options)(sent);

describe.each(libraries)("with %s", (_, s) => {
  it.each([
    [s.number, " -1.5e2 ", -150],
    [s.number, "007", 7],
    [s.string, "01234", "01234"],
    [s.string, '{"a":1}', '{"a":1}'],
    [s.string, "", ""],
    [s.unknown, "1", "1"],
    [s.boolean, "OFF", false],
    [s.boolean, "Yes", true],
    [s.bigint, "9007199254740993", 9007199254740993n],
    [s.date, "2024-02-29", new Date("2024-02-29T00:00:00Z")],
    [s.date, "2026-01-01T10:00", new Date("2026-01-01T10:00:00Z")],
    [s.date, "2026-01-01 10:00:00.123456+0200", new Date("2026-01-01T08:00:00.123Z")],
    [s.date, "Thu, 01 Jan 2026 10:00:00 GMT", new Date("2026-01-01T10:00:00Z")],
    [s.oneOf(1, 2), "2", 2],
    [s.oneOf("1", "2"), "2", "2"],
    [s.nullable(s.number), "null", null],
    [s.nullable(s.number), "", null],
    [s.nullable(s.string), "null", "null"],
    [s.optional(s.number), " ", undefined],
    [s.optional(s.oneOf("a", "b")), "", undefined],
    [s.union(s.string, s.number), "7", 7],
    [s.union(s.string, s.number), "007", "007"],
    [s.union(s.boolean, s.number), "1", 1],
    [s.union(s.literal("all"), s.number), "all", "all"],
    [s.union(s.number, s.array(s.number)), ["1", "2"], [1, 2]],
    [s.array(s.number), "1", [1]],
    [s.array(s.number), "[1, 2]", [1, 2]],
    [s.array(s.string), "a,b", ["a,b"]],
    [s.array(s.string), '["a"]', ["a"]],
    [s.array(s.string), "[1]", ["[1]"]],
    [s.array(s.object({ a: s.number })), '{"a":1}', [{ a: 1 }]],
    [s.tuple(s.string, s.number), ["1", "2"], ["1", 2]],
    [s.record(s.boolean), { a: "on" }, { a: true }],
    [s.object({ n: s.number, at: s.date }), '{"n":"1","at":"2026-01-01"}', { n: "1", at: new Date("2026-01-01") }],
    [s.map(s.string, Number), "1", "1"],
    [s.tree(), { value: "1", children: [{ value: "2" }] }, { value: 1, children: [{ value: 2 }] }],
  ])("reads text as the schema wants (%#)", (schema, sent, expected) => {
    expect(coerce(schema, sent)).toStrictEqual(expected);
  });

  it.each([
    ...["0x10", "1,5", "1_000", "Infinity", "NaN", "1e999", "9007199254740993", "1 2"].map((text) => [text, s.number]),
    ...["2026-02-30", "03/04/2026", "2026-13-01", "2026-01-01T25:00", "2026-01-01T10:00:00 02:00", "1"].map((text) => [
      text,
      s.date,
    ]),
    ["maybe", s.boolean],
    ["1.5", s.bigint],
    ["0x10", s.bigint],
  ])("leaves %j for the validator to refuse", (text, schema) => {
    expect(coerce(schema, text)).toBe(text);
  });

  it("picks a union's branch by its tag, or else by its fields", () => {
    const tagged = s.tagged(
      "kind",
      s.object({ kind: s.literal("a"), id: s.string }),
      s.object({ kind: s.literal("b"), id: s.number }),
    );
    expect(coerce(tagged, { kind: "a", id: "1" })).toEqual({ kind: "a", id: "1" });
    expect(coerce(tagged, { kind: "b", id: "1" })).toEqual({ kind: "b", id: 1 });
    expect(coerce(s.union(s.object({ a: s.number }), s.object({ b: s.date })), { b: "2026-01-01" }).b).toBeInstanceOf(
      Date,
    );
  });

  it("splits at a separator", () => {
    expect(coerce(s.array(s.number), "80, 443,", { separator: "," })).toEqual([80, 443]);
    expect(coerce(s.array(s.string), "", { separator: "," })).toEqual([]);
    expect(coerce(s.array(s.string), '["a,b"]', { separator: "," })).toEqual(["a,b"]);
  });

  it("reads checkboxes", () => {
    const schema = s.object({
      a: s.boolean,
      b: s.optional(s.boolean),
      c: s.boolean,
      group: s.object({ d: s.boolean }),
    });
    expect(coerce(schema, { c: ["0", "on"] }, { checkboxes: true })).toStrictEqual({
      a: false,
      c: true,
      group: { d: false },
    });
    expect(coerce(schema, {})).toStrictEqual({});
  });

  it("gives a value or issues for any text, and changes no prototype", async () => {
    const schema = s.object({
      a: s.optional(s.union(s.number, s.boolean, s.date, s.array(s.bigint))),
      b: s.optional(s.record(s.tuple(s.oneOf(1, "x"), s.nullable(s.string)))),
      c: s.optional(s.tree()),
    });
    const key = fc.constantFrom("a", "b", "c", "value", "children", "__proto__", "constructor", "toString", "0");
    const text = fc.oneof(
      fc.string(),
      fc.json(),
      fc.constantFrom("", "1", "x", "on", "2026-01-01", '{"__proto__":{"p":1}}'),
    );
    const { sent } = fc.letrec((tie) => ({
      sent: fc.oneof(
        { maxDepth: 4 },
        text,
        fc.array(tie("sent"), { maxLength: 3 }),
        fc.dictionary(key, tie("sent"), { noNullPrototype: true }),
      ),
    }));
    const read = createTextCoercer(schema, { checkboxes: true });
    const validate = createValidator(schema);
    await fc.assert(
      fc.property(sent, (value) => {
        const result = validate(read(value));
        if (result.issues)
          expect(result.issues[0]).toMatchObject({ type: expect.any(String), msg: expect.any(String) });
        else for (const each of [result.value, result.value.b, result.value.c]) expect(each?.p).toBeUndefined();
      }),
      { numRuns: 400 },
    );
    expect(Object.keys(Object.prototype)).toEqual([]);
  });
});

it("reads back any number, bigint or date from its own text", async () => {
  const limit = Number.MAX_SAFE_INTEGER;
  const dates = fc.date({ min: new Date("0000-01-01"), max: new Date("9999-12-31"), noInvalidDate: true });
  await fc.assert(
    fc.property(fc.double({ min: -limit, max: limit, noNaN: true }), fc.bigInt(), dates, (number, big, date) => {
      const sent = [String(number), String(big), date.toISOString()];
      expect(coerce(v.tuple([v.number(), v.bigint(), v.date()]), sent)).toEqual([number + 0, big, date]);
    }),
    { numRuns: 500 },
  );
});

it("merges the fields of an intersection", () => {
  const schema = v.intersect([v.object({ a: v.number() }), v.object({ b: v.boolean() })]);
  expect(coerce(schema, { a: "1", b: "no" })).toEqual({ a: 1, b: false });
});

it("refuses JSON past the depth limit, and drops its __proto__", () => {
  const schema = v.record(v.string(), v.unknown());
  expect(() => coerce(schema, '{"a":{"b":[]}}', { maxDepth: 2 })).toThrow(expect.objectContaining({ status: 400 }));
  expect(Object.keys(coerce(schema, '{"a":{"__proto__":{"p":1}}}').a)).toEqual([]);
});

it("ends on a list of itself, and on a schema that builds itself anew at each level", () => {
  const nested = v.array(v.lazy(() => nested));
  expect(coerce(nested, "a")).toEqual(["a"]);
  expect(coerce(nested, new Blob())).toHaveLength(1);
  const endless = () =>
    v.object({ n: v.number(), left: v.optional(v.lazy(() => endless())), right: v.optional(v.lazy(() => endless())) });
  expect(coerce(endless(), { n: "1", left: { n: "2" }, right: { n: "3" } })).toEqual({
    n: 1,
    left: { n: 2 },
    right: { n: 3 },
  });
});

it("refuses a schema that it cannot read, unless the type is named first", () => {
  const other = otherLibrary((value) => ({ value }));
  expect(() => createTextCoercer(other)).toThrow(/IOLITE_SCHEMA_NOT_COERCIBLE.*"other"/);
  expect(() => createTextCoercer(v.object({ a: foreign(other) }))).toThrow(/IOLITE_SCHEMA_NOT_COERCIBLE/);
  expect(coerce(v.pipe(v.number(), foreign(other)), "1")).toBe(1);
});
