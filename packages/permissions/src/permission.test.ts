import { abort, createApp, get, include, post } from "@iolite/core";
import { body, header } from "@iolite/params";
import * as v from "valibot";
import { expect, test, vi } from "vitest";
import { guard, input, openApp } from "../test/guard.ts";
import { allowAny, denyAll, permission } from "./index.ts";

test.each([false, undefined, null, 1, "true", {}, { status: 200 }])("%j does not grant", async (answer) => {
  for (const check of [() => answer, async () => answer]) {
    expect(await guard(permission("odd", { message: "No." }, check)).ask()).toBe("403 No.");
  }
});

test("a check may choose its refusal, or abort", async () => {
  expect(await guard(permission("a", { status: 401 }, () => false)).ask()).toBe("401 Unauthorized");
  expect(await guard(permission("b", () => ({ status: 401, message: "Who?" }))).ask()).toBe("401 Who?");
  expect(await guard(permission("c", () => abort(404))).ask()).toBe("404 Not Found");
  expect(await guard(permission("d", () => Promise.reject(new Error()))).ask()).toBe("500 Internal Server Error");
});

test("a check's inputs are validated and documented", async () => {
  const inputs = { xProject: header(v.number()) };
  const { call, describe } = guard(permission("inProject", { inputs }, async ({ xProject }) => xProject === 7));
  const statusWith = async (value) => (await call("/", { headers: { "x-project": value } })).status;
  expect([await statusWith("7"), await statusWith("8"), await statusWith("x")]).toEqual([200, 403, 422]);
  expect((await describe()).parameters).toMatchObject([{ in: "header", required: true }]);
});

test("a check shares its inputs' values with the handler", async () => {
  const read = vi.fn(() => "ada");
  const inputs = { user: input(read) };
  const permissions = [permission("isAda", { inputs }, ({ user }) => user === "ada")];
  expect(await openApp({ routes: [get("/", { inputs, permissions }, ({ user }) => user)] }).ask()).toBe("200 ada");
  expect(read).toHaveBeenCalledOnce();
});

test("levels are checked from the top down, into a child app, until one refuses", async () => {
  const asked = [];
  const at = (name) => ({ permissions: [permission(name, (_, { query }) => asked.push(name) && !query.has(name))] });
  const child = createApp({ ...at("child"), routes: [get("/", at("route"), () => "in")] });
  const { ask } = openApp({ ...at("app"), routes: [include("/a", { ...at("include"), app: child })] });
  expect([await ask("/a"), asked.splice(0)]).toEqual(["200 in", ["app", "include", "child", "route"]]);
  expect([await ask("/a?include"), asked]).toEqual(["403 Forbidden", ["app", "include"]]);
});

test("an inner allowAny lifts nothing, and a refusal comes before the body", async () => {
  const route = post("/", { permissions: [allowAny], inputs: { book: body(v.object({})) } }, () => "in");
  const { ask } = openApp({ permissions: [denyAll], routes: [route] });
  expect(await ask("/", { method: "POST", body: "not JSON" })).toBe("403 Forbidden");
});

test("a mistake in the declaration is refused at once", () => {
  expect(() => permission(() => true)).toThrow("IOLITE_PERMISSION_INVALID");
  expect(() => permission("a", {})).toThrow("IOLITE_PERMISSION_INVALID");
  expect(() => permission("a", { status: 404 }, () => true)).toThrow("IOLITE_PERMISSION_INVALID");
  expect(() => permission("a", { detail: "No." }, () => true)).toThrow("IOLITE_OPTION_UNKNOWN");
});
