import type { Inputs, InputValue, InputValues, Middleware } from "@iolite/types";
import { expectTypeOf, test } from "vitest";
import {
  apiKey,
  authenticate,
  type BasicCredentials,
  type Claims,
  httpBasic,
  httpBearer,
  oauth2PasswordBearer,
  tokenClaims,
} from "./index.ts";

declare function read<I extends Inputs>(inputs: I): InputValues<I>;

test("a scheme's value may be missing only if it is optional", () => {
  const values = read({
    token: oauth2PasswordBearer({ tokenUrl: "token" }),
    bearer: httpBearer(),
    key: apiKey({ in: "query", optional: true }),
    basic: httpBasic({ optional: Math.random() > 0.5 }),
  });
  expectTypeOf(values).toEqualTypeOf<{
    token: string;
    bearer: string;
    key: string | undefined;
    basic: BasicCredentials | undefined;
  }>();
});

test("claims are read-only, and may be missing only if optional", () => {
  const [required, optional] = [tokenClaims(), tokenClaims({ optional: true })];
  expectTypeOf<InputValue<typeof required>>().toEqualTypeOf<Claims>();
  expectTypeOf<InputValue<typeof optional>>().toEqualTypeOf<Claims | undefined>();
  // @ts-expect-error Claims are frozen.
  read({ required }).required.sub = "2";
});

test("authenticate takes a scheme that gives a token", () => {
  expectTypeOf(authenticate({ scheme: apiKey({ in: "cookie" }) })).toEqualTypeOf<Middleware>();
  // @ts-expect-error A name and a password are no token.
  authenticate({ scheme: httpBasic() });
});
