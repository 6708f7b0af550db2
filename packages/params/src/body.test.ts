import { createApp, websocket } from "@iolite/core";
import * as v from "valibot";
import { describe, expect, it } from "vitest";
import { echo, libraries, nesting, otherLibrary } from "../test/echo.ts";
import { body, field, upload } from "./index.ts";

describe.each(libraries)("with %s", (_, s) => {
  const User = s.object({ name: s.string, age: s.number });
  const ada = { name: "Ada", age: 36 };

  describe("JSON", () => {
    it("is validated, without its undeclared fields", async () => {
      expect((await echo({ user: body(User) }).json({ ...ada, isAdmin: true })).seen).toEqual({ user: ada });
    });

    it.each([null, "1", true])("does not turn %j into a number", async (age) => {
      expect((await echo({ user: body(User) }, { inferBody: true }).json({ name: "Ada", age })).faults).toEqual([
        "body.age: invalid_type",
      ]);
    });

    it("has dates and bigints read from their strings", async () => {
      const call = echo({ at: field(s.date), ids: field(s.array(s.bigint)) });
      expect((await call.json({ at: "2026-01-31", ids: ["1"] })).seen).toEqual({
        at: new Date("2026-01-31"),
        ids: [1n],
      });
      expect((await call.json({ at: 0, ids: [1] })).faults).toEqual([
        "body.at: invalid_type",
        "body.ids.0: invalid_type",
      ]);
      expect((await echo({ at: body(s.date) }).json("2026-01-31")).seen).toEqual({ at: new Date("2026-01-31") });
    });

    it("gives each field its key", async () => {
      const call = echo({ user: field(User), note: field(s.optional(s.string), { alias: "constructor" }) });
      expect((await call.json({ user: ada })).seen).toEqual({ user: ada });
      expect((await call.json({ constructor: 1 })).faults).toEqual([
        "body.user: missing",
        "body.constructor: invalid_type",
      ]);
      expect((await call.json([])).faults).toEqual(["body.user: invalid_type", "body.constructor: invalid_type"]);
    });

    it.each([[undefined], ["", "application/json"], ["", "text/plain"]])(
      "is missing from an empty request (%#)",
      async (content, type?) => {
        expect((await echo({ user: body(User) }).post(content, type)).faults).toEqual(["body: missing"]);
        expect((await echo({ user: field(User) }).post(content, type)).faults).toEqual(["body.user: missing"]);
        expect((await echo({ user: body(s.optional(User)) }).post(content, type)).seen).toEqual({ user: undefined });
      },
    );
  });

  describe.each(["form", "multipart"])("a %s body", (encoding) => {
    const send = (fields, text) => echo({ data: body(s.object(fields)) }, { inferBody: true })[encoding](text);
    const items = s.array(s.object({ sku: s.string, n: s.optional(s.number) }));

    it.each([
      ["user.name=Ada&user[age]=36", { user: User }, { user: ada }],
      ['user={"name":"Ada","age":36}', { user: User }, { user: ada }],
      ["items[0].sku=a&items[1][sku]=b&items.1.n=2", { items }, { items: [{ sku: "a" }, { sku: "b", n: 2 }] }],
      ["items[7].sku=b&items[2].sku=a", { items }, { items: [{ sku: "a" }, { sku: "b" }] }],
      ["items[].sku=a&items[].n=1&items[].sku=b", { items }, { items: [{ sku: "a", n: 1 }, { sku: "b" }] }],
      ['items={"sku":"a"}&items={"sku":"b"}', { items }, { items: [{ sku: "a" }, { sku: "b" }] }],
      [
        'rows[0].meta={"x":1}',
        { rows: s.array(s.object({ meta: s.record(s.unknown) })) },
        { rows: [{ meta: { x: 1 } }] },
      ],
      ["tags[]=1&tags[]=2&one=3", { tags: s.array(s.number), one: s.array(s.number) }, { tags: [1, 2], one: [3] }],
      ["scores[999999999]=1", { scores: s.record(s.number) }, { scores: { 999999999: 1 } }],
      ["a.b=1", { "a.b": s.number }, { "a.b": 1 }],
      ['note={"a":1}', { note: s.string }, { note: '{"a":1}' }],
      ["text=&n=&at=", { text: s.string, n: s.optional(s.number), at: s.optional(s.date) }, { text: "" }],
      ["a=on", { a: s.boolean, b: s.boolean, c: s.optional(s.boolean) }, { a: true, b: false }],
      ["a=0&a=1&csrf=x", { a: s.boolean }, { a: true }],
      ["", { a: s.boolean }, { a: false }],
      ["__proto__.p=1&constructor.prototype.p=1&a=1", { a: s.number }, { a: 1 }],
    ])("reads %s", async (text, fields, data) => {
      expect((await send(fields, text)).seen).toStrictEqual({ data });
      expect({}.p).toBeUndefined();
    });

    it.each([
      ["user.name=Ada&user.age=", { user: User }, "body.user.age: missing"],
      ['user={"name":"Ada","age":"36"}', { user: User }, "body.user.age: invalid_type"],
      ["user={oops", { user: User }, "body.user: invalid_type"],
      ['a={"x":1}&a.y=2', { a: s.record(s.unknown) }, "body.a: invalid_type"],
      ["a=1&a.b=2", { a: s.string }, "body.a: invalid_type"],
      ["pair[1]=2", { pair: s.tuple(s.number, s.number) }, "body.pair.0: missing"],
    ])("refuses %s", async (text, fields, fault) => {
      expect((await send(fields, text)).faults).toEqual([fault]);
    });

    it.each([
      ["items[999999999]=x", "1000"],
      [`items${"[0]".repeat(64)}=x`, "64"],
      [`items=${"[".repeat(65)}${"]".repeat(65)}`, "64"],
    ])("answers 400 past a limit, and names it (%#)", async (text, limit) => {
      expect(await send({ items }, text)).toMatchObject({ status: 400, text: expect.stringContaining(limit) });
    });

    it("gives each field its part", async () => {
      const call = echo({ user: field(User), items: field(items), agreed: field(s.boolean) }, { inferBody: true });
      expect((await call[encoding]('user={"name":"Ada","age":36}&items[0].sku=a&username=x')).seen).toEqual({
        user: ada,
        items: [{ sku: "a" }],
        agreed: false,
      });
    });

    it("may be a list", async () => {
      expect((await echo({ items: body(items, { accept: "form" }) })[encoding]("[0].sku=a&1.sku=b")).seen).toEqual({
        items: [{ sku: "a" }, { sku: "b" }],
      });
    });
  });
});

const Note = v.object({ text: v.string() });

describe("media types", () => {
  it.each(["text/plain", "application/x-www-form-urlencoded", "multipart/form-data; boundary=x", undefined])(
    "answers 415 to %s, and names what it accepts",
    async (type) => {
      const answer = await echo({ note: body(Note) }).post(new TextEncoder().encode('{"text":"a"}'), type);
      expect(answer).toMatchObject({ status: 415, text: expect.stringContaining("application/json") });
      expect(answer.headers.get("accept")).toBe("application/json");
    },
  );

  it.each(["application/vnd.api+json", "Application/JSON ; charset=utf-8"])("takes %s for JSON", async (type) => {
    expect((await echo({ note: body(Note) }).post('{"text":"a"}', type)).seen).toEqual({ note: { text: "a" } });
  });

  it("answers 400 to malformed JSON", async () => {
    expect((await echo({ note: body(Note) }).post("{", "application/json")).status).toBe(400);
  });

  it("lets accept replace the default, for all the route's fields", async () => {
    const call = echo({ a: field(v.number(), { accept: "urlencoded" }), b: field(v.number()) }, { inferBody: true });
    expect((await call.form("a=1&b=2")).seen).toEqual({ a: 1, b: 2 });
    expect([(await call.json({ a: 1, b: 2 })).status, (await call.multipart("a=1&b=2")).status]).toEqual([415, 415]);
  });

  it("gives any other accepted type as text or bytes", async () => {
    expect((await echo({ csv: body(v.string(), { accept: "text/csv" }) }).post("a,b", "text/csv")).seen).toEqual({
      csv: "a,b",
    });
    const { seen } = await echo({ image: body(v.instance(Uint8Array), { accept: "image/*" }) }).post("ab", "image/png");
    expect([...seen.image]).toEqual([97, 98]);
  });
});

it("applies a level's limits to keys", async () => {
  const call = echo(
    { data: body(v.record(v.string(), v.unknown())) },
    { inferBody: true, limits: { depth: 2, fields: 5 } },
  );
  const statuses = [];
  for (const text of ["a[5]=1", "a[6]=1", "a.b=1", "a.b.c=1"]) statuses.push((await call.form(text)).status === 400);
  expect(statuses).toEqual([false, true, false, true]);
});

it("validates JSON with any Standard Schema, and stops the start where a form would need coercion", async () => {
  const schema = otherLibrary((value) => (value === 1 ? { value } : { issues: [{ message: "Not one." }] }));
  expect((await echo({ n: body(schema) }).json(2)).errors).toEqual([
    { loc: ["body"], type: "custom", msg: "Not one." },
  ]);
  await expect(echo({ n: body(schema) }, { inferBody: true }).app.start()).rejects.toThrow(
    /IOLITE_SCHEMA_NOT_COERCIBLE/,
  );
});

it.each([
  ["body twice", { a: body(Note), b: body(Note) }],
  ["body with a nested field", { a: body(Note), inner: nesting({ b: field(Note) }) }],
  ["a field and a file of one name", { a: field(Note), b: upload({ alias: "a" }) }],
])("stops the start for %s", async (_, inputs) => {
  await expect(echo(inputs).app.start()).rejects.toThrow(/IOLITE_BODY_CONFLICT/);
});

it("lets a handler and its dependency share one body input", async () => {
  const note = body(Note);
  expect((await echo({ note, inner: nesting({ draft: note }) }).json({ text: "a" })).seen).toEqual({
    note: { text: "a" },
    inner: { draft: { text: "a" } },
  });
});

it("refuses a body on a WebSocket, and a wrong accept", async () => {
  const app = createApp({ routes: [websocket("/", { inputs: { note: body(Note) } }, () => {})] });
  await expect(app.start()).rejects.toThrow(/IOLITE_BODY_ON_WEBSOCKET/);
  for (const accept of ["xml", []]) expect(() => body(Note, { accept })).toThrow(/IOLITE_PARAMETER_OPTION_INVALID/);
  expect(() => field(Note, { accept: "text/csv" })).toThrow(/IOLITE_PARAMETER_OPTION_INVALID/);
});

it("describes itself", async () => {
  const whole = await echo({ note: body(Note, { description: "A note." }) }).describe();
  expect(whole.body).toEqual([
    { part: "whole", schema: Note, required: true, description: "A note.", mediaTypes: ["application/json"] },
  ]);
  expect(whole.statuses).toEqual([400, 413, 415, 422]);
  expect((await echo({ note: field(v.optional(Note)) }, { inferBody: true }).describe()).body).toMatchObject([
    {
      part: "field",
      name: "note",
      required: false,
      mediaTypes: ["application/json", "application/x-www-form-urlencoded", "multipart/form-data"],
    },
  ]);
});
