import * as v from "valibot";
import { expectTypeOf, test } from "vitest";
import { loadEnv } from "./index.ts";

test("the cast and the default decide the type", () => {
  const env = loadEnv();
  expectTypeOf(env.get("A")).toBeUnknown();
  expectTypeOf(env.get("A", { cast: "int", default: 8000 })).toEqualTypeOf<number>();
  expectTypeOf(env.get("A", { cast: "bool", default: undefined })).toEqualTypeOf<boolean | undefined>();
  expectTypeOf(env.get("A", { cast: "list" })).toEqualTypeOf<string[]>();
  expectTypeOf(env.get("A", { cast: (text) => new URL(text) })).toEqualTypeOf<URL>();
  expectTypeOf(env.get("A", { cast: v.picklist(["a", "b"]) })).toEqualTypeOf<"a" | "b">();
  // @ts-expect-error: no such cast
  env.get("A", { cast: "integer" });
});
