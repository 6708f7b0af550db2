import "./setup.ts";
import assert from "node:assert/strict";
import { after, test } from "node:test";
import { migrate } from "iolite/orm/migrations";
import { testClient } from "iolite/testing";
import { app, db } from "../src/main.ts";

const client = await testClient(app);
after(() => client.close());
await migrate(db);

test("a note that is added can be read", async () => {
  const added = await client.post("/notes", { body: { title: "Water the plants" } });
  assert.equal(added.status, 201);

  const { data } = await client.get("/notes/{id}", { params: { id: added.data.id } });
  assert.deepEqual(data, { id: added.data.id, title: "Water the plants", done: false });
});

test("a note needs a title", async () => {
  const { status } = await client.post("/notes", { body: { title: "" } });
  assert.equal(status, 422);
});
