import { createApp, post } from "@iolite/core";
import { type } from "arktype";
import * as v from "valibot";
import { expect, test } from "vitest";
import { z } from "zod";
import { body, cookie, field, header, query } from "./index.ts";

const appWith = (tags) => createApp({ routes: [post("/", { inputs: { tags } }, ({ tags }) => `${tags.size}`)] });

test.each([query, header, cookie, body, field])("a Set or a Map stops the start: %o", async (input) => {
  const sets = [v.set(v.string()), z.set(z.string()), type("Set"), v.object({ inner: v.optional(v.set(v.string())) })];
  const maps = [v.map(v.string(), v.string()), z.map(z.string(), z.string()), type("Map")];
  for (const schema of [...sets, ...maps]) {
    await expect(appWith(input(schema)).start()).rejects.toThrow(/IOLITE_SCHEMA_NOT_SENDABLE.*POST \/.*"tags"/);
  }
});

test("an array that is transformed into a Set is read", async () => {
  const tags = v.pipe(
    v.array(v.string()),
    v.transform((items) => new Set(items)),
    v.set(v.string()),
  );
  const response = await appWith(query(tags)).fetch(
    new Request("http://localhost/?tags=a&tags=b&tags=a", { method: "POST" }),
  );
  expect(await response.text()).toBe("2");
});
