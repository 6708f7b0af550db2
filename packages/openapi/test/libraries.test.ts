import { post } from "@iolite/core";
import { checkAnswers } from "@iolite/openapi-checks";
import { body } from "@iolite/params";
import { named } from "@iolite/schema";
import { scope, type } from "arktype";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import * as z from "zod";
import { appWith, documentOf } from "./start.ts";

const ValibotTree = v.object({ kids: v.array(v.lazy(() => ValibotTree)) });
const ZodTree = z.object({ kids: z.array(z.lazy(() => ZodTree)) });
const always = () => true;

describe.each([
  [
    "valibot",
    v.object({
      title: v.pipe(v.string(), v.check(always)),
      note: v.nullable(v.string()),
      copies: v.optional(v.number(), 1),
    }),
    ValibotTree,
  ],
  [
    "zod",
    z.object({ title: z.string().refine(always), note: z.string().nullable(), copies: z.number().default(1) }),
    ZodTree,
  ],
  [
    "ArkType",
    type({ title: type("string").narrow(always), note: "string | null", copies: "number = 1" }),
    scope({ tree: { kids: "tree[]" } }).export().tree,
  ],
])("%s", (_, book, tree) => {
  const echo = (schema) =>
    post("/", { inputs: { sent: body(schema) }, responses: { 201: schema } }, ({ sent }) => sent);
  const schemas = async () => (await documentOf([echo(named("Book", book))])).components.schemas;

  test("a nullable field is a union with null, and a check that cannot be expressed is left out", async () => {
    const { properties } = (await schemas()).Book;
    expect(properties.note).toEqual({ type: ["string", "null"] });
    expect(properties.title).toEqual({ type: "string" });
  });

  test("a field with a default is optional in a request and required in a response", async () => {
    const { Book, BookInput } = await schemas();
    expect(Book.required.sort()).toEqual(["copies", "note", "title"]);
    expect(BookInput.required.sort()).toEqual(["note", "title"]);
  });

  test("a recursive schema is a reference that resolves", async () => {
    const routes = [echo(tree)];
    const document = await documentOf(routes);
    expect(JSON.stringify(document.components.schemas)).toContain('"$ref"');
    expect(await checkAnswers(await appWith({}, { routes }), document)).toContain(201);
  });
});
