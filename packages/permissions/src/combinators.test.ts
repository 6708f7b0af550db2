import { abort } from "@iolite/core";
import { header } from "@iolite/params";
import * as fc from "fast-check";
import * as v from "valibot";
import { expect, test, vi } from "vitest";
import { guard, input, MEMBER } from "../test/guard.ts";
import { allOf, allowAny, anyOf, denyAll, isAuthenticated, not, permission } from "./index.ts";

const broken = permission("broken", () => Promise.reject(new Error("down")));

function byScheme(name) {
  const read = ({ query }) => query.get(name) ?? abort(401, undefined, { "WWW-Authenticate": name });
  const key = input(read, { security: [[{ name, scheme: { type: "http" }, challenge: name }]], statuses: [401] });
  return permission(name, { inputs: { key } }, ({ key }) => key === "good");
}

test("allOf answers with the first refusal, and anyOf stops at the first grant", async () => {
  const read = vi.fn();
  const later = permission("later", { inputs: { value: input(read) } }, () => true);
  expect(await guard(allOf(allowAny, denyAll.with({ message: "First." }), later)).ask()).toBe("403 First.");
  expect(await guard(anyOf(denyAll, allowAny, later)).ask()).toBe("200 in");
  expect(read).not.toHaveBeenCalled();
});

test("anyOf answers 401 only where logging in would help", async () => {
  expect(await guard(anyOf(denyAll, isAuthenticated)).statuses("/", MEMBER)).toEqual([401, 200]);
  expect(await guard(anyOf(byScheme("Key"), denyAll)).statuses("/", MEMBER)).toEqual([401, 403]);
});

test("anyOf tries the next member after a scheme's 401, and describes the alternatives", async () => {
  const { call, statuses, describe } = guard(anyOf(byScheme("One"), byScheme("Two")));
  expect(await statuses("/?One=good", "/?Two=good", "/?One=bad&Two=bad")).toEqual([200, 200, 403]);
  expect((await call()).headers.get("www-authenticate")).toBe("One, Two");
  expect((await describe()).security).toMatchObject([[{ name: "One" }], [{ name: "Two" }]]);
  expect((await guard(allOf(byScheme("One"), byScheme("Two"))).describe()).security).toMatchObject([
    [{ name: "One" }, { name: "Two" }],
  ]);
});

test("a header that only one member of anyOf reads is optional, also in a hand-written permission", async () => {
  const byHeader = {
    name: "byHeader",
    plan(site) {
      const read = site.prepare({ xKey: header(v.string()) });
      return async (request) => (await read(request)).xKey === "good";
    },
  };
  const { call, statuses, describe } = guard(anyOf(byHeader, isAuthenticated));
  expect(await statuses("/", MEMBER)).toEqual([401, 200]);
  expect((await call("/", { headers: { "x-key": "good" } })).status).toBe(200);
  expect((await describe()).parameters).toMatchObject([{ in: "header", required: false }]);
});

test("not turns a grant into a 403 with its own message", async () => {
  const { ask, describe } = guard(not(isAuthenticated, { message: "Log out first." }));
  expect([await ask(), await ask(MEMBER)]).toEqual(["200 in", "403 Log out first."]);
  expect((await describe()).statuses).toEqual([403]);
});

test.each([
  [not(broken), 500],
  [anyOf(broken, allowAny), 500],
  [not(byScheme("Key")), 401],
  [not(anyOf(isAuthenticated, byScheme("Key"))), 401],
  [not(permission("isBanned", () => ({ reason: "spam" }))), 403],
])("$name does not grant", async (combined, status) => {
  expect(await guard(combined).statuses("/")).toEqual([status]);
});

test("any nesting grants only if it would whatever the members that threw might have said", async () => {
  // Each node carries its answer in three-valued logic: 1 grants, 0 refuses, and 0.5 is unknown.
  const answers = [
    [1, () => true],
    [0, () => false],
    [0, () => ({ status: 401 })],
    [0.5, () => abort(401)],
    [0.5, () => abort(403)],
    [0.5, () => abort(500)],
    [0.5, () => "yes"],
  ];
  const leaf = fc.tuple(fc.constantFrom(...answers), fc.boolean()).map(([[truth, check], later]) => ({
    truth,
    sure: truth !== 0.5,
    it: permission("p", later ? async () => check() : check),
  }));
  const join = (combine, fold) => (members) => ({
    truth: fold(...members.map(({ truth }) => truth)),
    sure: members.every(({ sure }) => sure),
    it: combine(...members.map(({ it }) => it)),
  });
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof(
      { maxDepth: 3 },
      leaf,
      fc.array(tie("tree"), { minLength: 1, maxLength: 3 }).map(join(allOf, Math.min)),
      fc.array(tie("tree"), { minLength: 1, maxLength: 3 }).map(join(anyOf, Math.max)),
      fc.tuple(tie("tree")).map(join(not, (truth) => 1 - truth)),
    ),
  }));
  const property = fc.asyncProperty(tree, async ({ truth, sure, it }) => {
    const granted = (await guard(it).ask()) === "200 in";
    if (sure || granted) expect(granted).toBe(truth === 1);
  });
  await fc.assert(property, { numRuns: 400 });
});

test("a combinator refuses an empty list, an array or a bare function", () => {
  for (const make of [() => allOf(), () => anyOf(), () => anyOf([allowAny]), () => not(() => true)]) {
    expect(make).toThrow("IOLITE_PERMISSION_INVALID");
  }
});
