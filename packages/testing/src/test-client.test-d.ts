import type { Result } from "@iolite/client";
import { type App, createApp, get } from "@iolite/core";
import { expectTypeOf, test } from "vitest";
import { testClient } from "./index.ts";

const app = createApp({ routes: [get("/books/{id:int}", ({ id }) => ({ id, added: new Date() }))] });

test("a path of the app is typed, and any other is not", async () => {
  const client = await testClient(app);
  const { ok, data } = await client.get("/books/{id}", { params: { id: 1 } });
  if (ok) expectTypeOf(data).toEqualTypeOf<{ id: number; added: string }>();
  expectTypeOf(await client.get("/books/1")).toEqualTypeOf<Result>();
  expectTypeOf(await client.request("PURGE", "/books/1", { body: 1 })).toEqualTypeOf<Result>();
  expectTypeOf(await client.untyped.get("/books/{id}", { params: { id: "one" } })).toEqualTypeOf<Result>();
  // @ts-expect-error An int is a number.
  await client.get("/books/{id}", { params: { id: "one" } });
});

test("an app whose routes are not known takes any call", async () => {
  const client = await testClient<App>(app);
  expectTypeOf(await client.post("/anything", { body: 1 })).toEqualTypeOf<Result>();
});
