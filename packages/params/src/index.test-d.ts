import { post } from "@iolite/core";
import type { AnyInput, InputValue, Upload, WireOf, WirePart } from "@iolite/types";
import { type } from "arktype";
import * as v from "valibot";
import { expectTypeOf, test } from "vitest";
import * as z from "zod";
import { body, cookie, field, header, param, query, upload, uploads } from "./index.ts";

test("a handler's arguments are inferred from each library", () => {
  const inputs = { limit: query(v.optional(v.number(), 20)), theme: cookie(z.enum(["a", "b"]).optional()) };
  post(
    "/{id}",
    {
      inputs: {
        ...inputs,
        id: param(z.number()),
        book: body(type({ at: "Date" })),
        cover: upload(),
        scans: uploads(),
        extra: upload({ optional: true }),
      },
    },
    ({ limit, theme, id, book, cover, scans, extra }) => {
      expectTypeOf(limit).toEqualTypeOf<number>();
      expectTypeOf(theme).toEqualTypeOf<"a" | "b" | undefined>();
      expectTypeOf(id).toEqualTypeOf<number>();
      expectTypeOf(book).toEqualTypeOf<{ at: Date }>();
      expectTypeOf(cover).toEqualTypeOf<Upload>();
      expectTypeOf(scans).toEqualTypeOf<Upload[]>();
      expectTypeOf(extra).toEqualTypeOf<Upload | undefined>();
    },
  );
});

test("the wire has each input's place, key, alias and the type that is sent", () => {
  const inputs = {
    limit: query(v.optional(v.number(), 20)),
    token: header(v.string(), { alias: "X-Token" }),
    age: field(z.string().transform(Number)),
    cover: upload({ alias: "file", optional: true }),
    scans: uploads(),
  };
  expectTypeOf<WireOf<typeof inputs>>().toEqualTypeOf<
    | WirePart<"query", number | undefined, undefined, "limit">
    | WirePart<"header", string, "X-Token", "token">
    | WirePart<"field", string, undefined, "age">
    | WirePart<"file", Blob | undefined, "file", "cover">
    | WirePart<"file", readonly Blob[] | undefined, undefined, "scans">
  >();
  expectTypeOf<InputValue<typeof inputs.age>>().toEqualTypeOf<number>();
});

test("the place where an input is written does not widen its wire", () => {
  const wire = <I extends Record<string, AnyInput>>(_inputs: I) => ({}) as WireOf<I>;
  expectTypeOf(wire({ q: query(v.string()), cover: upload() })).toEqualTypeOf<
    WirePart<"query", string, undefined, "q"> | WirePart<"file", Blob, undefined, "cover">
  >();
});

test("mistakes do not compile", () => {
  // @ts-expect-error not a schema
  query(v.number);
  // @ts-expect-error a default belongs in the schema
  query(v.number(), { default: 1 });
  // @ts-expect-error the whole body has no name
  body(v.string(), { alias: "a" });
  // @ts-expect-error neither a short name nor a media type
  body(v.string(), { accept: "xml" });
});
