import { type } from "arktype";
import * as v from "valibot";
import { expectTypeOf, test } from "vitest";
import * as z from "zod";
import { createValidator, foreign, named } from "./index.ts";

test("a validator gives the schema's output", async () => {
  const result = await createValidator(z.string().transform(Number))("1");
  if (!result.issues) expectTypeOf(result.value).toEqualTypeOf<number>();
});

test("foreign keeps both sides of a schema", () => {
  const User = v.object({ age: foreign(z.string().transform(Number)), home: foreign(type({ zip: "string" })) });
  expectTypeOf<v.InferInput<typeof User>>().toEqualTypeOf<{ age: string; home: { zip: string } }>();
  expectTypeOf<v.InferOutput<typeof User>>().toEqualTypeOf<{ age: number; home: { zip: string } }>();
});

test("an asynchronous foreign schema needs an asynchronous parent", () => {
  v.objectAsync({ name: foreign(z.string(), { async: true }) });
  // @ts-expect-error
  v.object({ name: foreign(z.string(), { async: true }) });
});

test("named keeps the schema's own type", () => {
  const Book = z.object({ title: z.string() });
  expectTypeOf(named("Book", Book)).toEqualTypeOf<typeof Book>();
});
