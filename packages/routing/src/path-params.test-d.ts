import { expectTypeOf, test } from "vitest";
import { type PathParamsOf, type Transformer, type Transformers, transformer } from "./index.ts";

test("parameters are typed from the path", () => {
  expectTypeOf<PathParamsOf<"/{id:int}/{name}.{ext}/{at:datetime}/{rest:path}">>().toEqualTypeOf<{
    id: number;
    name: string;
    ext: string;
    at: Date;
    rest: string;
  }>();
  expectTypeOf<keyof PathParamsOf<"/books">>().toBeNever();
  expectTypeOf<keyof PathParamsOf<string>>().toBeNever();
});

test("a custom transformer types its parameter", () => {
  const big = transformer({
    pattern: /\d+/,
    parse: (text) => (text ? BigInt(text) : undefined),
    format: (n) => `${n}`,
  });
  expectTypeOf(big).toEqualTypeOf<Transformer<bigint>>();
  const transformers = { big } satisfies Transformers;
  expectTypeOf<PathParamsOf<"/{a:big}/{b:int}", typeof transformers>>().toEqualTypeOf<{ a: bigint; b: number }>();
});
