import { expect, test } from "vitest";
import { guard, input, MEMBER, STAFF } from "../test/guard.ts";
import { allowAny, denyAll, isAdminUser, isAuthenticated, isAuthenticatedOrReadOnly } from "./index.ts";

test.each([
  [allowAny, [200, 200, 200], []],
  [denyAll, [403, 403, 403], [403]],
  [isAuthenticated, [401, 200, 200], [401]],
  [isAdminUser, [401, 403, 200], [401, 403]],
  [isAuthenticatedOrReadOnly, [200, 200, 200], [401]],
])(
  "$name answers a stranger, a member and staff, and documents its refusals",
  async (permission, answers, refusals) => {
    const { statuses, describe } = guard(permission);
    expect(await statuses("/", MEMBER, STAFF)).toEqual(answers);
    expect((await describe()).statuses).toEqual(refusals);
  },
);

test("a 401 carries a challenge, and a 403 none", async () => {
  const { call } = guard(isAdminUser);
  expect((await call()).headers.get("www-authenticate")).toBe("Bearer");
  expect((await call(MEMBER)).headers.get("www-authenticate")).toBeNull();
});

test("only true marks staff", async () => {
  expect(await guard(isAdminUser).statuses('/?user={"isStaff":"false"}', '/?user="ada"')).toEqual([403, 403]);
});

test("isAuthenticatedOrReadOnly wants a user for writing", async () => {
  const { call } = guard(isAuthenticatedOrReadOnly);
  const answers = [call("/", { method: "HEAD" }), call("/", { method: "POST" }), call(MEMBER, { method: "POST" })];
  expect((await Promise.all(answers)).map(({ status }) => status)).toEqual([200, 401, 200]);
  expect((await guard(isAuthenticatedOrReadOnly, ["GET"]).describe()).statuses).toEqual([]);
});

test("with() changes how a user is told, and leaves the original alone", async () => {
  const isBob = async (user) => user?.name === "bob";
  expect(await guard(isAuthenticated.with({ isAuthenticated: isBob })).statuses(MEMBER, STAFF)).toEqual([200, 401]);
  expect(await guard(isAdminUser.with({ isStaff: isBob })).statuses("/", MEMBER, STAFF)).toEqual([401, 200, 403]);
  expect(await guard(isAdminUser).statuses(MEMBER, STAFF)).toEqual([403, 200]);
  const writer = guard(isAuthenticatedOrReadOnly.with({ isAuthenticated: isBob, message: "Only Bob." }));
  expect(await writer.ask(STAFF, { method: "POST" })).toBe("401 Only Bob.");
  expect(await guard(denyAll.with({ message: "Closed." })).ask()).toBe("403 Closed.");
});

test("with() can take the user from an input", async () => {
  const user = input(async ({ query }) => (query.has("badge") ? { isStaff: true } : undefined));
  expect(await guard(isAdminUser.with({ user })).statuses("/?badge", STAFF)).toEqual([200, 401]);
});

test("with() refuses an option that the permission does not use", () => {
  expect(() => isAuthenticated.with({ isStaff: () => true })).toThrow("IOLITE_OPTION_UNKNOWN");
});
