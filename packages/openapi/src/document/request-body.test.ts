import { post } from "@iolite/core";
import { body, field, upload, uploads } from "@iolite/params";
import { named } from "@iolite/schema";
import * as v from "valibot";
import { expect, test } from "vitest";
import { documentOf } from "../../test/start.ts";

const Note = named("Note", v.strictObject({ text: v.string() }));
const FILE = { type: "string", format: "binary" };

async function bodyOf(inputs, options = {}) {
  return (await documentOf([post("/", { inputs, ...options }, () => {})])).paths["/"].post.requestBody;
}

test("a body is listed in each media type that the route takes", async () => {
  const entry = { schema: { $ref: "#/components/schemas/Note" } };
  expect(await bodyOf({ note: body(Note, { description: "A note" }) })).toEqual({
    required: true,
    description: "A note",
    content: { "application/json": entry },
  });
  expect(await bodyOf({ note: body(v.optional(Note)) }, { inferBody: true })).toEqual({
    required: false,
    content: { "application/json": entry, "application/x-www-form-urlencoded": entry, "multipart/form-data": entry },
  });
});

test("fields make one object, and an optional file is only in the multipart form", async () => {
  const { content } = await bodyOf({ tags: field(v.array(v.string())), scan: upload({ optional: true }) });
  const tags = { type: "array", items: { type: "string" } };
  expect(content).toEqual({
    "application/json": { schema: { type: "object", properties: { tags }, required: ["tags"] } },
    "multipart/form-data": {
      schema: { type: "object", properties: { tags, scan: FILE }, required: ["tags"] },
      encoding: { tags: { style: "form", explode: true } },
    },
  });
});

test("files stand beside the keys of a whole body, even a strict one", async () => {
  const { content } = await bodyOf({
    note: body(Note),
    scans: uploads({ minCount: 1, types: ["image/*", "text/csv"] }),
  });
  expect(content).toEqual({
    "multipart/form-data": {
      schema: {
        type: "object",
        properties: { text: { type: "string" }, scans: { type: "array", items: FILE, minItems: 1 } },
        required: ["text", "scans"],
        additionalProperties: false,
      },
      encoding: { scans: { contentType: "image/*, text/csv" } },
    },
  });
});

test("raw bytes are binary", async () => {
  const { content } = await bodyOf({ image: body(v.instance(Uint8Array), { accept: "image/png" }) });
  expect(content).toEqual({ "image/png": { schema: FILE } });
});
