import { get } from "@iolite/core";
import { dependency } from "@iolite/di";
import { cookie, header, param, query } from "@iolite/params";
import { permission } from "@iolite/permissions";
import * as v from "valibot";
import { expect, test } from "vitest";
import { documentOf } from "../../test/start.ts";

async function parametersOf(inputs, path = "/", options = {}) {
  const { paths } = await documentOf([get(path, { inputs, ...options }, () => {})]);
  return Object.values(paths)[0].get.parameters;
}

test("a parameter has its default and its notes", async () => {
  const limit = query(v.optional(v.bigint(), 10n), { description: "At most", deprecated: true, examples: [5n] });
  expect(await parametersOf({ limit })).toMatchObject([
    {
      name: "limit",
      in: "query",
      required: false,
      description: "At most",
      deprecated: true,
      schema: { type: "string", default: "10" },
      examples: { example1: { value: "5" } },
    },
  ]);
});

test("lists and objects say how they are written", async () => {
  const list = v.array(v.string());
  const record = v.record(v.string(), v.string());
  const inputs = {
    a: query(list),
    b: header(list),
    c: cookie(list),
    d: query(record),
    e: query(record),
    f: cookie(record),
  };
  expect(await parametersOf(inputs)).toMatchObject([
    { style: "form", explode: true },
    { style: "simple", explode: false },
    { style: "form", explode: false },
    { style: "deepObject", explode: true },
    { style: "deepObject", explode: true },
    { content: { "application/json": { schema: { type: "object" } } } },
  ]);
});

test("a path parameter is what both its transformer and param() allow", async () => {
  const inputs = {
    id: param(v.pipe(v.number(), v.minValue(1), v.maxValue(9))),
    size: param(v.picklist(["s", "m"])),
    code: param(v.bigint()),
  };
  const parameters = await parametersOf(inputs, "/{id:int}/{size}/{code:int}/{key:uuid}/{rest:path}");
  expect(parameters.map(({ schema }) => schema)).toEqual([
    { type: "integer", minimum: 1, maximum: 9 },
    { type: "string", enum: ["s", "m"] },
    { type: "integer", minimum: 0, maximum: Number.MAX_SAFE_INTEGER },
    { type: "string", format: "uuid" },
    { type: "string" },
  ]);
});

test("a query may share a path parameter's name, since a caller has to send both", async () => {
  const parameters = await parametersOf({ other: query(v.string(), { alias: "id" }) }, "/{id}");
  expect(parameters.map((each) => `${each.in} ${each.name}`)).toEqual(["path id", "query id"]);
});

test("what dependencies and permissions read is listed once, with all that they ask of it", async () => {
  const inner = dependency("inner", { inputs: { shop: header(v.optional(v.string())) } }, () => 1);
  const outer = dependency("outer", { inputs: { inner } }, () => 1);
  const shop = header(v.pipe(v.string(), v.minLength(2)), { alias: "SHOP" });
  const permissions = [permission("inShop", { inputs: { shop } }, () => true)];
  expect(await parametersOf({ outer }, "/", { permissions })).toEqual([
    {
      name: "SHOP",
      in: "header",
      required: true,
      schema: { allOf: [{ type: "string", minLength: 2 }, { type: "string" }] },
    },
  ]);
});
