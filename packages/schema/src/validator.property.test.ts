import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import { libraries } from "../test/libraries.ts";
import { createResponseFilter, createValidator } from "./index.ts";

const mostly = (values) => fc.oneof({ weight: 12, arbitrary: values }, { weight: 1, arbitrary: fc.constant(true) });
const WRONG = Symbol("wrong");

/** A schema in any library, values that mostly fit it, and the plain way to keep what it declares. */
const { typed } = fc.letrec((tie) => ({
  typed: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom("string", "number").map((type) => ({
      build: (s) => s[type],
      values: mostly(fc.constant(type === "string" ? "a" : 1)),
      keep: (value) => (typeof value === type ? value : WRONG),
    })),
    tie("typed").map(({ build, values, keep }) => ({
      build: (s) => s.nullable(build(s)),
      values: fc.option(values),
      keep: (value) => (value === null ? null : keep(value)),
    })),
    tie("typed").map(({ build, values, keep }) => ({
      build: (s) => s.array(build(s)),
      values: mostly(fc.array(values, { maxLength: 2 })),
      keep: (value) => (Array.isArray(value) && !value.map(keep).includes(WRONG) ? value.map(keep) : WRONG),
    })),
    fc.tuple(fc.constantFrom("object", "object", "strict", "open"), tie("typed"), tie("typed")).map(([kind, a, b]) => ({
      build: (s) => s[kind]({ a: a.build(s), b: b.build(s) }),
      values: mostly(fc.record({ a: a.values, b: b.values, secret: fc.constant(1) }, { requiredKeys: ["a", "b"] })),
      keep(value) {
        const kept = value === true ? { a: WRONG } : { a: a.keep(value.a), b: b.keep(value.b) };
        return Object.values(kept).includes(WRONG) ? WRONG : { ...(kind === "open" && value), ...kept };
      },
    })),
  ),
}));
const cases = typed.chain((each) => fc.tuple(fc.constant(each), each.values));
const verdict = (result) => (result.issues ? WRONG : result.value);

describe.each(libraries)("with %s", (_, s) => {
  it("a response filter keeps exactly what is declared, whether or not it has to prune first", async () => {
    const property = fc.property(cases, ([{ build, keep }, value]) => {
      expect(verdict(createResponseFilter(build(s))(value))).toEqual(keep(value));
    });
    await fc.assert(property, { numRuns: 200 });
  });

  it("a value gets the same verdict inside one so large that checking stops early", async () => {
    const padding = Array(5001).fill(0);
    const property = fc.property(cases, ([{ build }, value]) => {
      const validate = createValidator(s.object({ items: s.array(build(s)), padding: s.unknown }));
      const [small, large] = [0, padding].map((each) => verdict(validate({ items: [value, value], padding: each })));
      expect(large.items ?? large).toEqual(small.items ?? small);
    });
    await fc.assert(property, { numRuns: 100 });
  });
});
