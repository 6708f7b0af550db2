import type { HttpRequest, Input, Permission } from "@iolite/types";
import { expectTypeOf, test } from "vitest";
import { allOf, anyOf, denyAll, isAdminUser, isAuthenticated, not, permission } from "./index.ts";

interface User {
  role: string;
}
declare const maybeUser: Input<User | undefined>;

test("a check is given its inputs' values and the request", () => {
  permission("isEditor", { inputs: { user: maybeUser } }, (inputs, request) => {
    expectTypeOf(inputs).toEqualTypeOf<{ user: User | undefined }>();
    expectTypeOf(request).toEqualTypeOf<HttpRequest>();
    return true;
  });
});

test("a check answers with a boolean or a refusal", () => {
  permission("later", async () => ({ status: 401, message: "Log in." }));
  // @ts-expect-error A header's text is not an answer.
  permission("hasHeader", (_, request) => request.headers.get("x-project"));
});

test("a built-in takes its user's type from the input", () => {
  isAdminUser.with({ user: maybeUser, isStaff: (user) => user.role === "admin" });
  isAdminUser.with({ isStaff: (user: User) => user.role === "admin" });
  // @ts-expect-error The user may be missing.
  isAuthenticated.with({ user: maybeUser, isAuthenticated: (user) => user.role !== "guest" });
  // @ts-expect-error Only isAdminUser asks about staff.
  isAuthenticated.with({ isStaff: () => true });
});

test("combinators nest", () => {
  expectTypeOf(anyOf(isAdminUser, allOf(isAuthenticated, not(denyAll)))).toEqualTypeOf<Permission>();
});
