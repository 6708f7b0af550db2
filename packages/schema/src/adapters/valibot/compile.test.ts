import { execFileSync } from "node:child_process";
import * as fc from "fast-check";
import * as v from "valibot";
import { expect, it } from "vitest";
import { compile, REJECTED } from "./compile.ts";

const LEAVES = [
  [v.string(), "a"],
  [v.number(), 1.5],
  [v.boolean(), false],
  [v.bigint(), 1n],
  [v.date(), new Date(0)],
  [v.null(), null],
  [v.undefined(), undefined],
  [v.unknown(), { a: 1 }],
  [v.any(), 0],
  [v.literal(0), -0],
  [v.literal('"); throw 1; ("'), '"); throw 1; ("'],
  [v.picklist(["a", 1]), 1],
  [v.enum({ A: "a" }), "a"],
  [v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(3)), 3],
  [v.pipe(v.number(), v.gtValue(0), v.ltValue(3), v.multipleOf(0.5), v.description("d")), 1.5],
  [v.pipe(v.number(), v.finite()), 1],
  [v.pipe(v.number(), v.safeInteger(), v.brand("Id")), 1],
  [v.pipe(v.bigint(), v.multipleOf(2n)), 2n],
  [v.pipe(v.date(), v.minValue(new Date(0))), new Date(0)],
  [v.pipe(v.string(), v.trim(), v.nonEmpty(), v.toUpperCase(), v.maxLength(2)), " ab "],
  [v.pipe(v.pipe(v.string(), v.minLength(2)), v.toLowerCase(), v.regex(/^a/)), "Ab"],
  [v.pipe(v.string(), v.length(3), v.startsWith("a"), v.endsWith("c"), v.includes("b")), "abc"],
  [v.pipe(v.string(), v.email()), "a@b.co"],
  [v.pipe(v.string(), v.url()), "https://example.com"],
  [v.pipe(v.string(), v.isoDate()), "2026-01-31"],
  [v.pipe(v.unknown(), v.string(), v.uuid()), "3f2504e0-4f89-41d3-9a0c-0305e82c3301"],
  [v.pipe(v.string(), v.rfcEmail(), v.flavor("Mail"), v.readonly()), "a@b"],
  [v.pipe(v.string(), v.ulid()), "01ARZ3NDEKTSV4RRFFQ69G5FAV"],
  [v.pipe(v.string(), v.slug()), "a-b"],
  [v.pipe(v.string(), v.digits()), "12"],
  [v.pipe(v.string(), v.decimal()), "-1.5"],
  [v.pipe(v.string(), v.ip()), "192.0.2.1"],
  [v.pipe(v.string(), v.ipv4()), "192.0.2.2"],
  [v.pipe(v.string(), v.ipv6()), "2001:db8::1"],
  [v.pipe(v.string(), v.isoTimestamp()), "2026-01-31T12:00:00.000Z"],
  [v.message(v.config(v.pipe(v.string(), v.minLength(2)), { abortEarly: true }), "Short."), "ab"],
];
const ODD = [
  undefined,
  null,
  Number.NaN,
  Number.POSITIVE_INFINITY,
  2,
  4,
  2 ** 53,
  "",
  " ",
  "ab",
  "2026-02-31",
  0,
  1,
  [],
  {},
  new Date(-1),
  new Date(Number.NaN),
];
const anything = fc.constantFrom(...ODD, ...LEAVES.map(([, value]) => value));
const mostly = (values) => fc.oneof({ weight: 6, arbitrary: values }, { weight: 1, arbitrary: anything });
const key = fc.constantFrom("a", "b", "0", "length", "constructor", '"]; throw 1; //', "\\", "\u2028", "$&", "*/");

/** A schema with values that mostly fit it. */
const { typed } = fc.letrec((tie) => ({
  typed: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(...LEAVES).map(([schema, value]) => ({ schema, values: mostly(fc.constant(value)) })),
    fc
      .tuple(
        tie("typed"),
        fc.constantFrom(v.optional, v.exactOptional, v.nullable, v.nullish),
        fc.constantFrom(undefined, undefined, null, "a", 1),
      )
      .map(([{ schema, values }, wrap, fallback]) => ({
        schema: wrap(schema, fallback),
        values: fc.oneof(values, fc.constantFrom(null, undefined)),
      })),
    fc.tuple(tie("typed"), fc.boolean()).map(([{ schema, values }, isPiped]) => ({
      schema: isPiped ? v.pipe(v.array(schema), v.minLength(1)) : v.array(schema),
      values: mostly(fc.array(values, { maxLength: 2 })),
    })),
    fc
      .tuple(tie("typed"), tie("typed"))
      .map(([a, b]) => ({ schema: v.union([a.schema, b.schema]), values: fc.oneof(a.values, b.values) })),
    fc.dictionary(key, tie("typed"), { maxKeys: 3 }).map((fields) => {
      const pick = (part) => Object.fromEntries(Object.entries(fields).map(([name, each]) => [name, each[part]]));
      const model = { ...pick("values"), extra: anything };
      return {
        schema: v.object(pick("schema")),
        values: mostly(fc.oneof(fc.record(model), fc.record(model, { requiredKeys: [] }))),
      };
    }),
  ),
}));

const keysOf = (value) =>
  typeof value === "object" && value ? Object.entries(value).map(([name, item]) => [name, keysOf(item)]) : null;

it("accepts, refuses and gives exactly what valibot does", async () => {
  const seen = { accepted: 0, refused: 0 };
  const cases = typed.chain(({ schema, values }) =>
    fc.tuple(fc.constant(schema), fc.array(values, { minLength: 6, maxLength: 6 })),
  );
  await fc.assert(
    fc.property(cases, ([schema, values]) => {
      const fast = compile(schema);
      for (const value of values) {
        const { success, output } = v.safeParse(schema, value);
        seen[success ? "accepted" : "refused"]++;
        expect(fast(value)).toEqual(success ? output : REJECTED);
        if (success) expect(keysOf(fast(value))).toEqual(keysOf(output));
      }
    }),
    { numRuns: 1500 },
  );
  expect(Math.min(seen.accepted, seen.refused)).toBeGreaterThan(1000);
});

it("agrees with valibot on each check with each value", () => {
  // Chance seldom brings a check the one value at its edge.
  for (const [schema] of LEAVES) {
    const fast = compile(schema);
    for (const value of [...ODD, ...LEAVES.map(([, each]) => each)]) {
      const { success, output } = v.safeParse(schema, value);
      expect(fast(value)).toEqual(success ? output : REJECTED);
    }
  }
});

it.each([
  [
    "a user's check",
    v.pipe(
      v.string(),
      v.check(() => true),
    ),
  ],
  ["a user's transformation", v.pipe(v.string(), v.transform(Number))],
  ["a computed default", v.optional(v.number(), () => 1)],
  ["a fallback", v.fallback(v.number(), 1)],
  ["a fallback of undefined", v.fallback(v.optional(v.number()), undefined)],
  ["a pattern with state", v.pipe(v.string(), v.regex(/a/g))],
  ["an asynchronous schema", v.arrayAsync(v.string())],
  ["a custom schema with a built-in type", { ...v.string(), reference: function own() {} }],
  ["a key named __proto__", v.object({ ["__proto__"]: v.string() })],
])("leaves %s to valibot", (_, schema) => {
  expect(compile(v.object({ field: schema }))).toBeUndefined();
});

it("validates where generating code is forbidden", () => {
  const script = `
    import * as v from "valibot";
    import { createValidator } from "./src/index.ts";
    const validate = createValidator(v.object({ a: v.number() }));
    console.log(JSON.stringify([validate({ a: 1, b: 2 }), validate({}).issues[0].type]));`;
  const flags = ["--disallow-code-generation-from-strings", "--conditions=iolite-source", "--input-type=module"];
  const output = execFileSync(process.execPath, [...flags, "-e", script], {
    cwd: new URL("../../..", import.meta.url),
  });
  expect(JSON.parse(String(output))).toEqual([{ value: { a: 1 } }, "missing"]);
});
