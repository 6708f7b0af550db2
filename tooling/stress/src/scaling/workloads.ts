import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { makeFolder } from "@iolite/test-servers/servers";
import { body, createApp, get, post, query } from "iolite";
import { loadEnv } from "iolite/env-loader";
import { createRegistry, fields, model } from "iolite/orm";
import * as v from "valibot";

/** Prepares an input of `size` items, and gives the work that is measured. */
type Workload = (size: number) => Promise<() => unknown>;

const times = <T>(count: number, make: (index: number) => T) =>
  Array.from({ length: count }, (_, index) => make(index));

function posting(encode: (size: number) => string | URLSearchParams | FormData): Workload {
  const Items = v.object({ items: v.array(v.object({ id: v.number() })) });
  return async (size) => {
    const options = {
      inputs: { sent: body(Items) },
      inferBody: true,
      limits: { fields: size },
      responses: { 200: Items },
    };
    const app = createApp({ routes: [post("/", options, ({ sent }) => sent)], openapi: false });
    const content = encode(size);
    const encoded = new Response(
      content,
      typeof content === "string" ? { headers: { "content-type": "application/json" } } : {},
    );
    const init = { method: "POST", headers: encoded.headers, body: await encoded.bytes() };
    return async () => {
      const response = await app.fetch(new Request("http://localhost/", init));
      assert.ok((await response.text()).endsWith(`{"id":${size - 1}}]}`));
    };
  };
}

const formFields = (size: number) => times(size, (id): [string, string] => [`items[${id}][id]`, `${id}`]);

function loading(option: "envFile" | "yamlFile", line: (index: number) => string): Workload {
  return async (size) => {
    const file = join(makeFolder("env"), "values");
    writeFileSync(file, times(size, line).join("\n"));
    return () => assert.equal(loadEnv({ [option]: file, processEnv: false }).get(`KEY_${size - 1}`), "a-b");
  };
}

/** Each has its usual size, in items. */
export const WORKLOADS: Readonly<Record<string, readonly [number, Workload]>> = {
  "JSON body": [10_000, posting((size) => JSON.stringify({ items: times(size, (id) => ({ id })) }))],
  "URL-encoded form": [1000, posting((size) => new URLSearchParams(formFields(size)))],
  "multipart form": [
    1000,
    posting((size) => {
      const form = new FormData();
      for (const [name, value] of formFields(size)) form.append(name, value);
      return form;
    }),
  ],
  ".env file": [1000, loading("envFile", (index) => (index ? `KEY_${index}="\${KEY_0}-b" # note` : "KEY_0=a"))],
  "YAML file": [1000, loading("yamlFile", (index) => (index ? `KEY_${index}: \${KEY_0}-b` : "KEY_0: a"))],
  "route table": [
    1000,
    async (size) => async () => {
      const inputs = { limit: query(v.optional(v.number())) };
      const routes = times(size, (index) =>
        get(`/things${index}/{id:int}`, { name: `thing${index}`, inputs }, () => "found"),
      );
      const app = createApp({ routes, openapi: false });
      for (let index = 0; index < size; index += 10) {
        assert.equal((await app.fetch(new Request(`http://localhost/things${index}/1`))).status, 200);
      }
      await app.stop();
    },
  ],
  "result set": [
    10_000,
    async (size) => {
      const Author = model("Author", { name: fields.char({ maxLength: 20 }) });
      const Book = model("Book", { author: fields.foreignKey(Author, { relatedName: "books" }) });
      const db = createRegistry({ database: "sqlite::memory:", models: { Author, Book } });
      await db.connect();
      await db.createAll();
      await db.Author.bulkCreate(times(size, (index) => ({ name: `Author ${index}` })));
      await db.Book.bulkCreate(times(size, (index) => ({ authorId: index + 1 })));
      return async () => assert.equal((await db.Author.with({ books: true }).all()).length, size);
    },
  ],
};
