import { expect, test, vi } from "vitest";
import { UserDao } from "../test/daos.ts";
import { createContainer, dependency, factory } from "./index.ts";

const make = (value, container = createContainer()) => container.run({ value }, ({ value }) => value);
const table = dependency("table", () => "users");

test("a class is constructed with its inputs, or with nothing", async () => {
  expect(await make(factory(UserDao, { inputs: { table } }))).toStrictEqual(new UserDao({ table: "users" }));
  expect(await make(factory(Map))).toStrictEqual(new Map());
  expect(factory(UserDao).name).toBe("UserDao");
});

test("a module is imported at first use, and once", async () => {
  const load = vi.fn(() => import("../test/daos.ts"));
  const run = createContainer().prepare({ users: factory(load, "UserDao", { inputs: { table } }) });
  expect(load).not.toHaveBeenCalled();
  const [first, second] = [await run(({ users }) => users), await run(({ users }) => users)];
  expect(first).toStrictEqual(new UserDao({ table: "users" }));
  expect(second).not.toBe(first);
  expect(load).toHaveBeenCalledOnce();
});

test("an exported function is called", async () => {
  expect(await make(factory(() => import("../test/daos.ts"), "openLedger"))).toEqual({ entries: [] });
});

test("an import that failed is tried again", async () => {
  const users = factory(vi.fn().mockRejectedValueOnce(new Error("busy")).mockResolvedValue({ UserDao }), "UserDao");
  await expect(make(users)).rejects.toThrow("busy");
  expect(await make(users)).toBeInstanceOf(UserDao);
});

test("a missing export, or an import with no name, is a clear error", async () => {
  await expect(make(factory(() => import("../test/daos.ts"), "Nope"))).rejects.toThrow(/EXPORT_MISSING.*"Nope"/);
  expect(() => factory(() => import("../test/daos.ts"))).toThrow("IOLITE_DEPENDENCY_INVALID");
});
