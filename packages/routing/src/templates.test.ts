import { isIoliteError } from "@iolite/types";
import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { createRouter, int, joinPaths, parseHost, parsePath, transformer } from "./index.ts";

const RUNS = { numRuns: 300 };

describe("parsing", () => {
  test("gives the plain template and the parameters", () => {
    expect(parsePath("/books/{id:int}/a:b/{name}.txt")).toMatchObject({
      template: "/books/{id}/a:b/{name}.txt",
      params: [{ name: "id", transformer: int }, { name: "name" }],
    });
  });

  test.each(
    "books //a /{a /a} /{} /{1a} /{__proto__} /{a:int:x} /{a}{b} /a?b /100% /a/../b /:id /{a:path}/{b:path} /{a:path}.{b}".split(
      " ",
    ),
  )("refuses the path %s", (source) => {
    expect(() => parsePath(source)).toThrow("IOLITE_TEMPLATE_INVALID");
  });

  test.each(["", "a..b", "https://a.test", "a.test/b", "*.test", "{a:path}.test"])("refuses the host %s", (source) => {
    expect(() => parseHost(source)).toThrow("IOLITE_TEMPLATE_INVALID");
  });

  test("refuses an unknown or incomplete transformer", () => {
    const parts = { pattern: /a/, parse: String, format: String };
    expect(() => parsePath("/{a:constructor}")).toThrow("IOLITE_TRANSFORMER_UNKNOWN");
    expect(() => parsePath("/{a:raw}", { raw: parts })).toThrow("IOLITE_TRANSFORMER_INVALID");
    expect(() => transformer({ ...parts, format: undefined })).toThrow("IOLITE_TRANSFORMER_INVALID");
    expect(() => transformer({ ...parts, pattern: "(" })).toThrow("IOLITE_TRANSFORMER_INVALID");
    expect(() => transformer({ ...parts, regex: /a/ })).toThrow("IOLITE_OPTION_UNKNOWN");
  });

  test("any text gives a template or an IoliteError", async () => {
    const unit = fc.constantFrom(..."/{}:.%aé?", "{a}", "{b:int}", "{c:path}", "%41", "\ud800", ":80");
    const property = fc.property(fc.string({ unit }), (text) => {
      for (const [parse, source] of [
        [parsePath, `/${text}`],
        [parseHost, text],
      ]) {
        try {
          const template = parse(source);
          const values = Object.fromEntries(template.params.map(({ name }) => [name, 1]));
          expect(template.format(values)).toMatch(/^[!-~]+$/);
        } catch (error) {
          if (!isIoliteError(error)) throw error;
        }
      }
    });
    await fc.assert(property, { numRuns: 2000 });
  });
});

describe("formatting", () => {
  test.each([
    ["/café/@me/{name}", { name: "a/b c?#%" }, "/caf%C3%A9/@me/a%2Fb%20c%3F%23%25"],
    ["/files/{rest:path}", { rest: "a b/%2F" }, "/files/a%20b/%252F"],
    ["/{id:int}/{name}", { id: "5", name: 7 }, "/5/7"],
    ["/{n:float}", { n: 1e-7 }, "/0.0000001"],
  ])("%s with %j", (source, values, path) => {
    expect(parsePath(source).format(values)).toBe(path);
  });

  test.each([
    ["/{a}", {}, "MISSING"],
    ["/{a}", { a: null }, "MISSING"],
    ["/{constructor}", {}, "MISSING"],
    ["/{a}", { a: 1, b: 2 }, "UNKNOWN"],
    ...["", ".", "..", "\ud800", {}, Number.NaN].map((a) => ["/{a}", { a }, "INVALID"]),
    ...[-1, 1.5, 2 ** 53, "x"].map((a) => ["/{a:int}", { a }, "INVALID"]),
    ...["/other.test", "a/../b", "./a"].map((a) => ["/{a:path}", { a }, "INVALID"]),
    ["/{a:path}/edit", { a: "" }, "INVALID"],
    ["/{a:datetime}", { a: new Date(Number.NaN) }, "INVALID"],
    ["/{name}.{ext}", { name: "a", ext: "tar.gz" }, "INVALID"],
  ])("%s refuses %j", (source, values, code) => {
    expect(() => parsePath(source).format(values)).toThrow(`IOLITE_TEMPLATE_PARAM_${code}`);
  });

  test("a host keeps its port, and no value can name another host", () => {
    const host = parseHost("{tenant}.example.com:8000");
    expect(host.format({ tenant: "Acme" })).toBe("acme.example.com:8000");
    for (const tenant of ["other.test/", "a.b", "a@b", ""]) {
      expect(() => host.format({ tenant })).toThrow("IOLITE_TEMPLATE_PARAM_INVALID");
    }
  });

  const text = fc.oneof(fc.string({ minLength: 1 }), fc.string({ unit: "binary", minLength: 1 }));
  const name = text.filter((value) => !/(^|\/)\.\.?(\/|$)/.test(value));
  test.each([
    ["/é/{a}/{b:path}", { a: name, b: name }],
    ["/{a:int}-{b}", { a: fc.maxSafeNat(), b: text }],
    ["/{a:float}/{b:uuid}", { a: fc.double({ min: 0, noNaN: true, noDefaultInfinity: true }), b: fc.uuid() }],
    [
      "/{a:datetime}",
      { a: fc.date({ min: new Date("0001-01-01"), max: new Date("9999-12-31"), noInvalidDate: true }) },
    ],
  ])("%s round-trips through a URL", async (source, shape) => {
    const path = parsePath(source);
    const router = createRouter();
    router.add({ methods: "any", path, label: source, value: 1 });
    const property = fc.property(fc.record(shape), (values) => {
      expect(router.match("GET", new URL(path.format(values), "http://localhost").pathname).params).toEqual(values);
    });
    await fc.assert(property, RUNS);
  });
});

describe("joining", () => {
  test.each([
    ["/books", "/", "/books"],
    ["", "/", "/"],
    ["", "", "/"],
    ["/", "/x", "/x"],
    ["/books/", "/x", "/books/x"],
    ["/books", "/x/", "/books/x/"],
  ])("%j and %j", (prefix, path, joined) => {
    expect(joinPaths(prefix, path)).toBe(joined);
  });

  test("needs leading slashes", () => {
    expect(() => joinPaths("books", "/")).toThrow("IOLITE_TEMPLATE_INVALID");
    expect(() => joinPaths("/books", "x")).toThrow("IOLITE_TEMPLATE_INVALID");
  });
});
