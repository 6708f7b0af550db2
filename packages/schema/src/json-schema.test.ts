import { Ajv2020 } from "ajv/dist/2020.js";
import { type } from "arktype";
import * as v from "valibot";
import { describe, expect, it } from "vitest";
import * as z from "zod";
import { libraries, otherLibrary } from "../test/libraries.ts";
import { createValidator, named } from "./index.ts";
import { createDescriber } from "./json-schema.ts";

const described = (schema, side = "input") => createDescriber().describe(schema, side);
const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
const ajv = new Ajv2020({ allowUnionTypes: true, validateFormats: false, strictTuples: false });

describe.each(libraries)("with %s", (_, s) => {
  it.each([
    [s.integer(1, 5), { type: "integer", minimum: 1, maximum: 5 }],
    [s.text(1, 5), { type: "string", minLength: 1, maxLength: 5 }],
    [s.email, { type: "string", format: "email" }],
    [s.matching(/^a+$/), { type: "string", pattern: "^a+$" }],
    [s.matching(/^a+$/i), { type: "string" }],
    [s.boolean, { type: "boolean" }],
    [s.date, { type: "string", format: "date-time" }],
    [s.bigint, { type: "string", pattern: "^-?\\d+$" }],
    [s.unknown, {}],
    [s.optional(s.string), { type: "string" }],
    [s.nullable(s.text(1, 5)), { type: ["string", "null"], minLength: 1, maxLength: 5 }],
    [s.nullable(s.oneOf("a", "b")), { type: ["string", "null"], enum: ["a", "b", null] }],
    [s.union(s.number, s.string), { type: ["number", "string"] }],
    [s.literal("a"), { type: "string", const: "a" }],
    [s.array(s.string), { type: "array", items: { type: "string" } }],
    [
      s.tuple(s.string, s.number),
      { type: "array", prefixItems: [{ type: "string" }, { type: "number" }], minItems: 2, maxItems: 2 },
    ],
    [s.record(s.number), { type: "object", additionalProperties: { type: "number" } }],
    [
      s.strict({ a: s.optional(s.string) }),
      { type: "object", properties: { a: { type: "string" } }, additionalProperties: false },
    ],
    [s.check(s.string, () => true), { type: "string" }],
  ])("describes a type and its checks (%#)", (schema, expected) => {
    expect(described(schema)).toStrictEqual(expected);
    expect(described(schema, "output")).toStrictEqual(expected);
    expect(ajv.validateSchema(expected)).toBe(true);
  });

  it("has a default optional in a request and required in a response", () => {
    const schema = s.object({ limit: s.defaulted(s.number, 20) });
    expect(described(schema)).toEqual({ type: "object", properties: { limit: { type: "number", default: 20 } } });
    expect(described(schema, "output")).toEqual({
      type: "object",
      properties: { limit: { type: "number" } },
      required: ["limit"],
    });
  });

  it("claims nothing about a transformation's result", () => {
    expect(described(s.map(s.string, Number))).toEqual({ type: "string" });
    expect(described(s.map(s.string, Number), "output")).toEqual({});
  });

  it("gives a recursive schema a $ref that resolves", () => {
    const { describe: write, components } = createDescriber({ refPrefix: "#/$defs/" });
    const check = ajv.compile({ ...write(s.tree(), "input"), $defs: components });
    expect(check({ value: 1, children: [{ value: 2, children: [] }] })).toBe(true);
    expect(check({ value: 1, children: [{ value: 2, children: [{}] }] })).toBe(false);
  });

  it("describes a named schema once, and leaves the original unnamed", () => {
    const plain = s.object({ title: s.string });
    const Book = named("Book", plain);
    const { describe: write, components } = createDescriber();
    expect(write(s.array(Book), "output")).toEqual({ type: "array", items: ref("Book") });
    expect(write(s.object({ book: s.optional(Book) }), "input")).toEqual({
      type: "object",
      properties: { book: ref("Book") },
    });
    expect(write(s.nullable(Book), "input")).toEqual({ anyOf: [ref("Book"), { type: "null" }] });
    expect(components).toEqual({ Book: write(plain, "input") });
    expect(components.Book.required).toEqual(["title"]);
    expect(createValidator(Book)({ title: "a", x: 1 })).toEqual({ value: { title: "a" } });
  });

  it("names the sides apart where they differ, also through a nested schema", () => {
    const Shelf = named("Shelf", s.object({ book: named("Book", s.object({ year: s.defaulted(s.number, 1) })) }));
    const { describe: write, components } = createDescriber();
    expect([write(Shelf, "output"), write(Shelf, "input")]).toEqual([ref("Shelf"), ref("ShelfInput")]);
    expect(components.ShelfInput.properties.book).toEqual(ref("BookInput"));
    expect([components.Book.required, components.BookInput.required]).toEqual([["year"], undefined]);
  });

  it("refuses two different schemas of one name", () => {
    const { describe: write } = createDescriber();
    write(named("Id", s.string), "input");
    expect(write(named("Id", s.string), "input")).toEqual(ref("Id"));
    expect(() => write(named("Id", s.number), "input")).toThrow(/IOLITE_SCHEMA_NAME_TAKEN/);
  });
});

it.each([
  v.pipe(v.string(), v.title("Name"), v.description("Who."), v.metadata({ examples: ["Ada"], own: 1 })),
  z.string().meta({ title: "Name", description: "Who.", examples: ["Ada"], own: 1 }),
  type.string.configure({ title: "Name", description: "Who.", examples: ["Ada"] }),
])("carries notes (%#)", (schema) => {
  expect(described(schema)).toEqual({ type: "string", title: "Name", description: "Who.", examples: ["Ada"] });
});

it.each([
  v.pipe(v.string(), v.toNumber(), v.minValue(1)),
  z.string().transform(Number).pipe(z.number().min(1)),
  type("string.numeric.parse").to("number >= 1"),
])("describes each end of a pipe (%#)", (schema) => {
  expect(described(schema).type).toBe("string");
  expect(described(schema, "output")).toEqual({ type: "number", minimum: 1 });
});

it.each([
  v.symbol(),
  v.map(v.string(), v.string()),
  v.custom(() => true),
  z.function(),
  z.set(z.string()),
  type("symbol"),
  otherLibrary(() => ({})),
])("says nothing of what JSON Schema cannot express (%#)", (schema) => expect(described(schema)).toEqual({}));

it("leaves out a computed default, and writes one as it travels", () => {
  expect(described(v.optional(v.number(), Math.random))).toEqual({ type: "number" });
  expect(described(z.number().default(Math.random))).toEqual({ type: "number" });
  expect(described(v.optional(v.bigint(), 1n)).default).toBe("1");
});

it("names a recursive schema, and takes zod's id for a name", () => {
  const Node = named("Node", v.object({ next: v.optional(v.lazy(() => Node)) }));
  const { describe: write, components } = createDescriber();
  expect([write(Node, "input"), write(z.string().meta({ id: "Sku" }), "input")]).toEqual([ref("Node"), ref("Sku")]);
  expect(components).toEqual({ Node: { type: "object", properties: { next: ref("Node") } }, Sku: { type: "string" } });
});

it("does not take a schema derived from a named one for it", () => {
  expect(described(v.partial(named("Book", v.object({ a: v.string() })))).type).toBe("object");
  expect(described(named("Book", z.object({ a: z.string() })).partial()).type).toBe("object");
  expect(described(named("Book", type({ a: "string" })).partial()).type).toBe("object");
});

it("lets another library describe itself", () => {
  const jsonSchema = { input: () => ({ $schema: "x", type: "string" }) };
  expect(described(otherLibrary(() => ({}), { jsonSchema }))).toEqual({ type: "string" });
});

it("refuses a name that a $ref cannot hold", () => {
  expect(() => named("a/b", v.string())).toThrow(/IOLITE_SCHEMA_NAME_INVALID/);
});
