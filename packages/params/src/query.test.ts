import * as v from "valibot";
import { describe, expect, it } from "vitest";
import { echo, libraries, nesting, otherLibrary } from "../test/echo.ts";
import { header, query } from "./index.ts";

describe.each(libraries)("with %s", (_, s) => {
  const read = async (schema, search) => echo({ x: query(schema) })(`/?${search}`);

  it.each([
    ["x=5", s.number, 5],
    ["", s.defaulted(s.number, 20), 20],
    ["x=", s.defaulted(s.number, 20), 20],
    ["", s.optional(s.string), undefined],
    ["x=01234", s.string, "01234"],
    ["x=a+b%2Bc", s.string, "a b+c"],
    ["x=2026-01-01T10:00:00%2B02:00", s.date, new Date("2026-01-01T08:00:00Z")],
    ...["false", "0", "no", "OFF"].map((word) => [`x=${word}`, s.boolean, false]),
    ["x=9007199254740993", s.bigint, 9007199254740993n],
    ["x=a", s.array(s.string), ["a"]],
    ["x=1&y=0.5&x=2", s.array(s.number), [1, 2]],
    ["x[]=1&x%5B%5D=2", s.array(s.number), [1, 2]],
    ["x[1]=2&x[0]=1", s.array(s.number), [1, 2]],
    ["x=a&x=1", s.tuple(s.string, s.number), ["a", 1]],
    ["x[0][id]=1&x[1].id=2", s.array(s.object({ id: s.number })), [{ id: 1 }, { id: 2 }]],
    ["x[a]=1&x[2024]=2&x[b.c]=3", s.record(s.number), { a: 1, 2024: 2, "b.c": 3 }],
    ["a=1&b.c=2&x=3", s.record(s.number), { a: 1, "b.c": 2, x: 3 }],
    ["a=1&a=2&b[]=3", s.record(s.array(s.number)), { a: [1, 2], b: [3] }],
    ['x={"a":1}', s.record(s.number), { a: 1 }],
    ["", s.record(s.number), {}],
    ["", s.optional(s.record(s.number)), undefined],
    ["page=2&utm=a", s.strict({ page: s.number, size: s.defaulted(s.number, 10) }), { page: 2, size: 10 }],
    ["x.page=2", s.object({ page: s.number }), { page: 2 }],
  ])("reads ?%s", async (search, schema, expected) => {
    expect((await read(schema, search)).seen).toStrictEqual({ x: expected });
  });

  it.each([
    ["", s.number, "query.x: missing"],
    ["x=", s.number, "query.x: missing"],
    ["x=%20", s.number, "query.x: missing"],
    ["x=0x10", s.number, "query.x: invalid_type"],
    ["x=1,5", s.number, "query.x: invalid_type"],
    ["x=1&x=2", s.number, "query.x: invalid_type"],
    ["x=9007199254740993", s.number, "query.x: invalid_type"],
    ["x=maybe", s.boolean, "query.x: invalid_type"],
    ["", s.boolean, "query.x: missing"],
    ["", s.array(s.number), "query.x: missing"],
    ["x=1&x=b", s.array(s.number), "query.x.1: invalid_type"],
    ["x=abcdef", s.text(1, 5), "query.x: too_big"],
    ["x[page]=b", s.object({ page: s.number }), "query.x.page: invalid_type"],
    ["page=b", s.object({ page: s.number }), "query.page: invalid_type"],
  ])("refuses ?%s", async (search, schema, fault) => {
    expect((await read(schema, search)).faults).toEqual([fault]);
  });

  it.each(["2026-02-30", "03/04/2026", "2026-01-01T10:00:00+02:00"])(
    "names the ISO form for the date %s",
    async (text) => {
      const { errors } = await read(s.optional(s.date), `x=${text}`);
      expect(errors[0].msg).toContain("ISO 8601");
    },
  );

  it("answers 400 to a huge index", async () => {
    expect(await read(s.array(s.string), "x[999999999]=a")).toMatchObject({
      status: 400,
      text: expect.stringContaining("1000"),
    });
  });

  it("changes no prototype", async () => {
    const { seen } = await read(
      s.record(s.unknown),
      "__proto__[p]=1&a[__proto__][p]=1&constructor[prototype][p]=1&b=2",
    );
    expect([seen.x.b, seen.x.p, seen.x.a?.p, {}.p]).toEqual(["2", undefined, undefined, undefined]);
  });

  it("joins all failures into one 422 that repeats no value", async () => {
    const call = echo({ limit: query(s.number), sort: query(s.oneOf("a", "b")), token: header(s.text(10, 20)) });
    const { text, faults } = await call("/?sort=secret", { headers: { token: "secret" } });
    expect(faults).toEqual(["query.limit: missing", "query.sort: invalid_value", "header.token: too_small"]);
    expect(JSON.parse(text).errors[0]).toEqual({ loc: ["query", "limit"], type: "missing", msg: "Required." });
    expect(text).not.toContain("secret");
  });
});

const Filters = v.record(v.string(), v.string());

it("reads an alias, and reports under it", async () => {
  const call = echo({ size: query(v.number(), { alias: "page[size]" }) });
  expect((await call("/?page[size]=5")).seen).toEqual({ size: 5 });
  expect((await call("/?size=5")).faults).toEqual(["query.page[size]: missing"]);
});

it("leaves out of a flat dictionary every name that the route declares, however nested", async () => {
  const scheme = { name: "key", scheme: { type: "apiKey", in: "query", name: "api_key" } };
  const apiKey = { phase: "security", describe: () => ({ security: [[scheme]] }), plan: () => () => "k" };
  const call = echo({
    filters: query(Filters),
    roles: query(v.array(v.string()), { alias: "role" }),
    inner: nesting({ apiKey, paging: query(v.object({ page: v.number() })) }),
  });
  expect((await call("/?role[]=a&page=2&api_key=k&city=Oslo")).seen).toEqual({
    filters: { city: "Oslo" },
    roles: ["a"],
    inner: { apiKey: "k", paging: { page: 2 } },
  });
});

it("needs brackets where two inputs could mean the same key", async () => {
  const Range = v.optional(v.object({ min: v.number() }));
  const call = echo({
    a: query(v.optional(Filters)),
    b: query(v.optional(Filters)),
    year: query(Range),
    price: query(Range),
  });
  expect((await call("/?a[k]=1&k=2&min=3&year[min]=4")).seen).toEqual({ a: { k: "1" }, year: { min: 4 } });
  expect((await call.describe()).parameters.map(({ style }) => style)).toEqual(Array(4).fill("deepObject"));
});

it("awaits an asynchronous check", async () => {
  const call = echo({
    name: query(
      v.pipeAsync(
        v.string(),
        v.checkAsync(async (name) => name !== "root", "Taken."),
      ),
    ),
  });
  expect((await call("/?name=ada")).seen).toEqual({ name: "ada" });
  expect((await call("/?name=root")).errors).toEqual([{ loc: ["query", "name"], type: "custom", msg: "Taken." }]);
});

it("makes no promise for a synchronous schema", async () => {
  const { app } = echo({ ids: query(v.array(v.number())) });
  await app.start();
  const [{ input, site }] = app.routes[0].inputs;
  const request = { query: new URLSearchParams("ids=1"), queryString: "ids=1" };
  expect(input.plan(site)({ request }, {})).toEqual([1]);
});

it("describes itself", async () => {
  const schema = v.optional(v.number(), 20);
  const notes = { description: "Per page.", examples: [5], deprecated: true };
  const { parameters, statuses } = await echo({
    limit: query(schema, { alias: "n", ...notes }),
    q: query(v.string()),
    rest: query(Filters),
  }).describe();
  expect(parameters).toMatchObject([
    { in: "query", name: "n", required: false, schema, ...notes },
    { name: "q", required: true },
    { name: "rest", required: false, style: "form", explode: true },
  ]);
  expect(statuses).toEqual([422]);
});

it("refuses a programmer's mistakes", async () => {
  expect(() => query(v.number)).toThrow(/IOLITE_SCHEMA_INVALID/);
  expect(() => query(v.number(), { default: 1 })).toThrow(/IOLITE_OPTION_UNKNOWN/);
  expect(() => query(v.number(), { alias: "" })).toThrow(/IOLITE_PARAMETER_OPTION_INVALID/);
  expect(() => query(v.number()).plan({ key: "n" })).toThrow(/IOLITE_PARAMETER_WITHOUT_REQUEST/);
  await expect(echo({ n: query(otherLibrary((value) => ({ value }))) }).app.start()).rejects.toThrow(
    /IOLITE_SCHEMA_NOT_COERCIBLE.*"n"/,
  );
});
