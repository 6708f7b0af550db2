import assert from "node:assert/strict";
import { test } from "node:test";
import { createApp } from "iolite";
import { testClient } from "iolite/testing";
import { __identifier__Routes } from "./routes.ts";

test("/__name__ answers", async (t) => {
  const client = await testClient(createApp({ routes: [__identifier__Routes] }));
  t.after(() => client.close());

  const { status, data } = await client.get("/__name__");
  assert.equal(status, 200);
  assert.deepEqual(data, { app: "__name__" });
});
