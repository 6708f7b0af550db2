import * as fc from "fast-check";
import { expect, test } from "vitest";
import * as z from "zod";
import { createValidator } from "../../index.ts";
import { impatient } from "./impatient.ts";

const rows = Array(20_000).fill(0);
const byName = Object.fromEntries(rows.map((row, index) => [`k${index}`, row]));

test.each([
  ["a list", (item) => z.array(item), rows],
  ["a union", (item) => z.union([z.string(), z.array(item)]), rows],
  ["a record", (item) => z.record(z.string(), item), byName],
  ["an open object", (item) => z.object({}).catchall(item), byName],
  ["a tuple's rest", (item) => z.tuple([z.number()], item), rows],
  ["a transformed field", (item) => z.object({ a: z.lazy(() => z.array(item).transform(String)) }), { a: rows }],
])("a large value is checked only up to its first wrong item, in %s", async (_, container, value) => {
  let calls = 0;
  const { issues } = await createValidator(container(z.number().refine(() => ++calls < 0)))(value);
  expect([issues.length, calls]).toEqual([1, 1]);
});

test("a check on a container never sees items that were passed over", async () => {
  const names = z.record(z.string(), z.string().min(1)).refine((all) => Object.values(all).every((s) => s.trim()));
  const { issues } = await createValidator(names)({ first: "", ...byName });
  expect(issues).toMatchObject([{ loc: ["first"], type: "too_small" }]);
});

test("the copy accepts the same values and gives the same results", async () => {
  const small = z.number().max(1);
  const Tree = z.object({
    a: small.default(0),
    get b() {
      return z.array(Tree).optional();
    },
  });
  const Nested = z.lazy(() => z.union([small, z.array(Nested), z.record(z.string(), Nested)]));
  const schemas = [
    Tree,
    Nested,
    z.json(),
    z.array(z.array(small).catch([])),
    z.union([z.array(small), z.array(z.number())]),
    z.tuple([small.optional()], small.nullable()),
    z.partialRecord(z.enum(["a", "b"]), small),
    z.strictObject({ a: small }).and(z.object({ b: small }).catchall(z.number())),
    z.array(z.discriminatedUnion("a", [z.object({ a: z.literal(0) }), z.object({ a: z.literal(1), b: small })])),
    z.preprocess((value) => [value].flat(), z.array(small.transform(String)).min(2)),
  ];
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(0, 1, 2, null),
      fc.array(tie("value"), { maxLength: 3 }),
      fc.dictionary(fc.constantFrom("a", "b", "c"), tie("value"), { noNullPrototype: true }),
    ),
  }));
  const outcome = (schema, input) => {
    const { value, issues } = schema._zod.run({ value: input, issues: [] }, { async: false, abortEarly: true });
    return issues.length === 0 && { value };
  };
  await fc.assert(
    fc.property(value, (input) => {
      for (const schema of schemas) expect(outcome(impatient(schema), input)).toEqual(outcome(schema, input));
    }),
    { numRuns: 1000 },
  );
});
