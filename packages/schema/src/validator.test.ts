import { type } from "arktype";
import * as v from "valibot";
import { describe, expect, it, vi } from "vitest";
import * as z from "zod";
import * as mini from "zod/mini";
import { libraries, otherLibrary } from "../test/libraries.ts";
import { createResponseFilter, createValidator, foreign, isSchema } from "./index.ts";

const validate = (schema, value) => createValidator(schema)(value);

describe.each(libraries)("with %s", (library, s) => {
  it("answers at once, with defaults filled and undeclared keys dropped", () => {
    const schema = s.object({ user: s.object({ name: s.string }), limit: s.defaulted(s.number, 20) });
    expect(validate(schema, { user: { name: "Ada", isAdmin: true }, x: 1 })).toEqual({
      value: { user: { name: "Ada" }, limit: 20 },
    });
  });

  it.each([
    ["missing", "Required.", s.string, undefined],
    ["missing", "Required.", s.oneOf("a", "b"), undefined],
    ["invalid_type", "Expected a number.", s.number, "1"],
    ["invalid_type", "Expected a number.", s.number, null],
    ["invalid_type", "Expected a number.", s.nullable(s.number), "1"],
    ["invalid_type", "Expected a string.", s.string, 1],
    ["invalid_type", "Expected a boolean.", s.boolean, "true"],
    ["invalid_type", "Expected an array.", s.array(s.string), "secret"],
    ["invalid_type", "Expected an object.", s.object({ a: s.string }), "secret"],
    ["invalid_type", "Expected an object.", s.object({ a: s.optional(s.string) }), [{ a: "a" }]],
    ["invalid_type", "Expected an integer.", s.integer(1, 5), 1.5],
    ["invalid_type", "", s.date, "secret", /ISO 8601/],
    ["invalid_type", "", s.optional(s.date), "secret", /ISO 8601/],
    ["invalid_type", "", s.nullable(s.date), "secret", /ISO 8601/],
    ["invalid_type", "", s.union(s.number, s.array(s.string)), "secret", /^(Matches none|Expected a)/],
    ["too_small", "Must be at least 1.", s.integer(1, 5), 0],
    ["too_big", "Must be at most 5.", s.integer(1, 5), 6],
    ["too_small", "Must have at least 2 characters.", s.text(2, 4), "a"],
    ["too_big", "Must have at most 4 characters.", s.text(2, 4), "secret"],
    ["invalid_format", "Expected an email address.", s.email, "secret"],
    ["invalid_format", "Must match /^a+$/.", s.matching(/^a+$/), "secret"],
    ["invalid_value", 'Expected one of "a", "b", "c".', s.oneOf("a", "b", "c"), "secret"],
    ["invalid_value", 'Expected one of "a", "b".', s.optional(s.oneOf("a", "b")), "secret"],
    ["invalid_value", 'Expected "a".', s.literal("a"), "secret"],
    ["custom", "That name is taken.", s.check(s.string, () => false, "That name is taken."), "secret"],
    ["custom", "Invalid value.", s.check(s.string, () => false), "secret"],
  ])("reports %s: %s (%#)", (kind, msg, schema, value, pattern?) => {
    const expected = { type: kind, msg: pattern ? expect.stringMatching(pattern) : msg };
    expect(validate(schema, value).issues).toEqual([{ loc: [], ...expected }]);
  });

  it("places every issue by its keys and indexes", () => {
    const schema = s.object({ items: s.array(s.object({ count: s.number, sku: s.string })) });
    expect(validate(schema, { items: [{ count: 1, sku: "a" }, { count: "2" }] }).issues).toEqual([
      { loc: ["items", 1, "count"], type: "invalid_type", msg: "Expected a number." },
      { loc: ["items", 1, "sku"], type: "missing", msg: "Required." },
    ]);
  });

  it("names an unknown key of a strict object", () => {
    expect(validate(s.strict({ a: s.number }), { a: 1, b: 2 }).issues).toEqual([
      { loc: ["b"], type: "unknown_key", msg: "Unknown field." },
    ]);
  });

  it("places a wrong or missing tag at its key", () => {
    const schema = s.tagged(
      "kind",
      s.object({ kind: s.literal("a"), n: s.number }),
      s.object({ kind: s.literal("b") }),
    );
    expect(validate(schema, { kind: "secret" }).issues).toEqual([
      { loc: ["kind"], type: "invalid_value", msg: 'Expected one of "a", "b".' },
    ]);
    expect(validate(schema, {}).issues).toEqual([{ loc: ["kind"], type: "missing", msg: "Required." }]);
  });

  it("runs a user's check no more often than its library does", () => {
    const test = vi.fn((text) => text === "yes");
    const schema = s.object({ answer: s.check(s.string, test, "No.") });
    const callsOf = (run) => {
      test.mockClear();
      for (const answer of ["yes", "no"]) run({ answer });
      return test.mock.calls.length;
    };
    expect(callsOf(createValidator(schema))).toBe(callsOf(schema["~standard"].validate));
  });

  it.each([300, 200_000])("bounds the issues of %i bad items", (length) => {
    const { issues } = validate(
      s.array(s.object({ a: s.string })),
      Array.from({ length }, () => ({})),
    );
    expect(issues[0].loc).toEqual([0, "a"]);
    expect(issues.length).toBeLessThanOrEqual(100);
  });

  it("stops checking a large value that is wrong throughout", () => {
    let calls = 0;
    const item = s.object({ a: s.check(s.string, () => ++calls > 0), b: s.string });
    expect(validate(s.array(item), Array(20_000).fill({ a: "a" })).issues[0]).toMatchObject({
      loc: [0, "b"],
      type: "missing",
    });
    expect(calls).toBeLessThan(1000);
  });

  it("stops reading a large value whose checks fail throughout", () => {
    let reads = 0;
    const item = {
      get n() {
        reads++;
        return 0;
      },
    };
    const schema = s.object({ rows: s.array(s.object({ n: s.integer(1, 5) })) });
    expect(validate(schema, { rows: Array(20_000).fill(item) }).issues[0]).toMatchObject({ loc: ["rows", 0, "n"] });
    // ArkType's input is copied once, to drop undeclared keys.
    expect(reads).toBeLessThan(library === "arktype" ? 21_000 : 1000);
  });

  it("words the one issue of a large value in full", () => {
    expect(validate(s.array(s.integer(1, 5)), [...Array(20_000).fill(1), 6]).issues).toEqual([
      { loc: [20_000], type: "too_big", msg: "Must be at most 5." },
    ]);
  });

  describe("the response filter", () => {
    const filter = (schema, value) => createResponseFilter(schema)(value);
    const user = s.object({ name: s.string });
    const stored = Object.freeze({ name: "Ada", hash: "secret" });
    const sent = { name: "Ada" };

    it("drops undeclared fields at any depth, and leaves the handler's object alone", () => {
      const schema = s.object({
        list: s.array(user),
        pair: s.tuple(user, s.number),
        byId: s.record(user),
        maybe: s.nullable(user),
        at: s.date,
      });
      const at = new Date(0);
      const result = Object.freeze({ list: [stored], pair: [stored, 1], byId: { a: stored }, maybe: stored, at, x: 1 });
      expect(filter(schema, result)).toEqual({
        value: { list: [sent], pair: [sent, 1], byId: { a: sent }, maybe: sent, at },
      });
    });

    it("drops them in a recursive schema", () => {
      expect(filter(s.tree(), { value: 1, x: 1, children: [{ value: 2, x: 2 }] })).toEqual({
        value: { value: 1, children: [{ value: 2 }] },
      });
    });

    it("drops a field that only another branch of a union declares", () => {
      const schema = s.union(
        s.object({ level: s.integer(6, 9), hash: s.string }),
        s.object({ level: s.integer(1, 5) }),
      );
      expect(filter(schema, { level: 1, hash: "secret" })).toEqual({ value: { level: 1 } });
      expect(filter(schema, { level: 7, hash: "h" })).toEqual({ value: { level: 7, hash: "h" } });
    });

    it("drops them before a transformation can pass them on", () => {
      expect(
        filter(
          s.map(user, (each) => ({ ...each })),
          stored,
        ),
      ).toEqual({ value: sent });
    });

    it("keeps them in an open schema, and drops them in a strict one", () => {
      expect(filter(s.open({ name: s.string }), stored)).toEqual({ value: stored });
      expect(filter(s.array(s.strict({ name: s.string })), [stored])).toEqual({ value: [sent] });
    });

    it("reads a class's getters", () => {
      class Row {
        hash = "secret";
        get name() {
          return "Ada";
        }
      }
      expect(filter(user, new Row())).toStrictEqual({ value: sent });
    });

    it("reports a mismatch", () => {
      expect(filter(user, { name: 1 }).issues).toMatchObject([{ loc: ["name"], type: "invalid_type" }]);
    });
  });
});

it.each([
  ["valibot", v.pipe(v.string(), v.minLength(3, "Too short."))],
  ["zod", z.string().min(3, "Too short.")],
  ["zod, on the schema", z.string({ error: "Too short." }).min(3)],
  ["zod/mini", mini.string().check(mini.minLength(3, { error: () => "Too short." }))],
  ["arktype", type("string >= 3").configure({ message: "Too short." })],
])("keeps a user's message on a built-in check of %s", (_, schema) => {
  expect(validate(schema, "a").issues).toEqual([{ loc: [], type: "too_small", msg: "Too short." }]);
});

it.each([
  ["valibot", v.pipe(v.string(), v.parseJson())],
  ["valibot's toDate", v.pipe(v.string(), v.toDate())],
  ["arktype", type("string.json.parse")],
  ["a step of arktype that throws", type.string.pipe.try((text) => JSON.parse(text))],
  ["another library", otherLibrary((value) => ({ issues: [{ message: `${value} is wrong` }] }))],
])("repeats no value in the parse errors of %s", (_, schema) => {
  const { issues } = validate(schema, "secret");
  expect(issues).toHaveLength(1);
  expect(issues[0].msg).not.toContain("secret");
});

describe.each([
  ["valibot", (test) => v.objectAsync({ name: v.pipeAsync(v.string(), v.checkAsync(test, "Taken.")) })],
  ["zod", (test) => z.object({ name: z.string().refine(test, "Taken.") })],
  ["zod in valibot", (test) => v.objectAsync({ name: foreign(z.string().refine(test, "Taken."), { async: true }) })],
])("an asynchronous check in %s", (_, build) => {
  it("is awaited, and runs once", async () => {
    const test = vi.fn(async (name) => name !== "root");
    expect(await validate(build(test), { name: "ada" })).toEqual({ value: { name: "ada" } });
    expect(await validate(build(test), { name: "root" })).toEqual({
      issues: [{ loc: ["name"], type: "custom", msg: "Taken." }],
    });
    expect(test).toHaveBeenCalledTimes(2);
  });

  it("passes on its failure", async () => {
    await expect(
      validate(
        build(() => Promise.reject(new Error("down"))),
        { name: "ada" },
      ),
    ).rejects.toThrow("down");
  });
});

it("prunes what an ArkType transformation parsed", () => {
  expect(validate(type("string.json.parse").to({ a: "number" }), '{"a":1,"b":2}')).toEqual({ value: { a: 1 } });
});

it("prunes the keys that an ArkType index signature does not cover", () => {
  expect(validate(type({ "[/^x-/]": "number" }), { "x-a": 1, b: 2 })).toEqual({ value: { "x-a": 1 } });
});

it("validates with any Standard Schema", async () => {
  const schema = otherLibrary(async (value) =>
    value.a === 1 ? { value } : { issues: [{ message: "Not one.", path: [{ key: "a" }] }] },
  );
  expect(await validate(schema, { a: 1 })).toEqual({ value: { a: 1 } });
  expect(await validate(schema, { a: 2 })).toEqual({ issues: [{ loc: ["a"], type: "custom", msg: "Not one." }] });
  expect(await validate(schema, {})).toEqual({ issues: [{ loc: ["a"], type: "missing", msg: "Required." }] });
});

describe("foreign", () => {
  const User = v.object({ home: foreign(z.object({ zip: z.string() })), work: foreign(type({ zip: "string" })) });

  it("works in valibot's own parse", () => {
    expect(v.parse(User, { home: { zip: "1" }, work: { zip: "2", x: 1 } })).toEqual({
      home: { zip: "1" },
      work: { zip: "2" },
    });
    expect(v.flatten(v.safeParse(User, { home: {}, work: { zip: 2 } }).issues).nested).toEqual({
      "home.zip": ["Required."],
      "work.zip": ["Expected a string."],
    });
  });

  it("says how to mend an asynchronous schema in a synchronous place", () => {
    expect(() => validate(foreign(z.string().refine(async () => true)), "a")).toThrow(/IOLITE_SCHEMA_ASYNC/);
  });

  it("refuses what is no schema", () => {
    expect(() => foreign(z.string)).toThrow(/IOLITE_SCHEMA_INVALID/);
  });
});

it("recognises schemas, functions among them", () => {
  expect([v.string(), z.string(), type.string].map(isSchema)).toEqual([true, true, true]);
  expect([v.string, {}, { schema: v.string() }, null, "string"].some(isSchema)).toBe(false);
});
