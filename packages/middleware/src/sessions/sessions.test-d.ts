import { get } from "@iolite/core";
import { expectTypeOf, test } from "vitest";
import { cspNonce, csrfToken, currentRequestId, currentSession } from "../index.ts";

test("a session's data has the declared type, and any of it may be absent", () => {
  const session = currentSession<{ userId: number }>();
  get("/", { inputs: { session, csrfToken, cspNonce, currentRequestId } }, ({ session: { data }, ...rest }) => {
    expectTypeOf(data.userId).toEqualTypeOf<number | undefined>();
    expectTypeOf(rest).toEqualTypeOf<{ csrfToken: string; cspNonce: string; currentRequestId: string }>();
    // @ts-expect-error: not a number
    data.userId = "7";
    // @ts-expect-error: not declared
    data.role = "admin";
  });
});
