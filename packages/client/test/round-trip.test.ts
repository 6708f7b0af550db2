import { createApp, get, post } from "@iolite/core";
import { body, cookie, field, header, query } from "@iolite/params";
import * as fc from "fast-check";
import * as v from "valibot";
import { afterAll, expect, test } from "vitest";
import { createClient } from "../src/index.ts";

const RUNS = { numRuns: 100 };
const awkward = fc.constantFrom("", " ", "[]", '["a"]', ' {"a":1}', "a,b", "null", "a/b", "%2F", "+&=#?;", '"a"', "7");
const text = fc.oneof(awkward, fc.string(), fc.string({ unit: "grapheme", maxLength: 5 }));
const number = fc.oneof(fc.integer(), fc.double({ noNaN: true, noDefaultInfinity: true })).map((n) => n + 0);
const date = fc.date({ min: new Date("0001-01-01"), max: new Date("9999-12-31"), noInvalidDate: true });
const list = (item) => fc.array(item, { maxLength: 3 });
const plain = { noNullPrototype: true };
const key = text.filter((name) => !["__proto__", "constructor", "prototype"].includes(name));

const kinds = {
  text: [v.string(), text],
  number: [v.number(), number],
  flag: [v.boolean(), fc.boolean()],
  big: [v.bigint(), fc.bigInt()],
  date: [v.date(), date],
  nullable: [v.nullable(v.number()), fc.option(number)],
  optional: [v.optional(v.array(v.number())), fc.option(list(number), { nil: undefined })],
  texts: [v.array(v.string()), list(text)],
  dates: [v.array(v.date()), list(date)],
  gaps: [v.array(v.nullable(v.string())), list(fc.option(text))],
  grid: [v.array(v.array(v.number())), list(list(number))],
  pair: [v.tuple([v.string(), v.number()]), fc.tuple(text, number)],
  rows: [v.array(v.object({ at: v.date(), sku: v.string() })), list(fc.record({ at: date, sku: text }, plain))],
  object: [
    v.object({ id: v.bigint(), tags: v.array(v.string()) }),
    fc.record({ id: fc.bigInt(), tags: list(text) }, plain),
  ],
  record: [v.record(v.string(), v.string()), fc.dictionary(key, text, { maxKeys: 3, ...plain })],
};
const each = (make) => Object.fromEntries(Object.entries(kinds).map(([name, kind]) => [name, make(...kind)]));
const values = fc.record(
  each((_, arbitrary) => arbitrary),
  plain,
);

let received;
const keep = (inputs) => {
  received = inputs;
};
const app = createApp({
  inferBody: true,
  routes: [
    get("/query", { inputs: each((schema) => query(schema)) }, keep),
    get("/headers", { inputs: each((schema) => header(schema)) }, keep),
    get("/cookies", { inputs: each((schema) => cookie(schema)) }, keep),
    post("/fields", { inputs: each((schema) => field(schema)) }, keep),
    post("/body", { inputs: { all: body(v.object(each((schema) => schema))) } }, ({ all }) => keep(all)),
    post("/rows", { inputs: { rows: body(kinds.rows[0]) } }, keep),
    get("/path/{name}/{size:float}/{at:datetime}/{rest:path}", keep),
  ],
});
const api = createClient("http://localhost", { fetch: app.fetch });
afterAll(() => app.stop());

function roundTrips(arbitrary, call) {
  const property = fc.asyncProperty(arbitrary, async (sent) => {
    expect((await call(sent)).data).toBeUndefined();
    expect(received).toEqual(sent);
  });
  return fc.assert(property, RUNS);
}

test("a query arrives as it was given", () => roundTrips(values, (query) => api.get("/query", { query })));

test("cookies arrive as they were given", () => roundTrips(values, (cookies) => api.get("/cookies", { cookies })));

test("headers arrive as they were given", () => {
  // HTTP itself trims a header, and has no spelling for text that is not ASCII.
  const fit = fc.tuple(values, fc.string()).map(([sent, ascii]) => ({ ...sent, text: ascii.trim() }));
  return roundTrips(fit, (headers) => api.get("/headers", { headers }));
});

test.each(["json", "urlencoded", "multipart"])("a body in %s arrives as it was given", async (encoding) => {
  await roundTrips(values, (body) => api.post("/body", { body, encoding }));
  await roundTrips(values, (body) => api.post("/fields", { body, encoding }));
  await roundTrips(fc.record({ rows: kinds.rows[1] }, plain), ({ rows }) =>
    api.post("/rows", { body: rows, encoding }),
  );
});

test("path parameters arrive as they were given", async () => {
  const segment = text.filter((name) => !/(?:^|\/)\.{0,2}(?:\/|$)/.test(name));
  const params = fc.record({ name: segment, size: number.map(Math.abs), at: date, rest: segment }, plain);
  const path = "/path/{name}/{size}/{at}/{rest}";
  await roundTrips(params, (params) => api.get(path, { params }));
  await roundTrips(params, (sent) => api.get(path, { params: { ...sent, rest: sent.rest.split("/") } }));
});
