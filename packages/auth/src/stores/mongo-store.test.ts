import { randomUUID } from "node:crypto";
import { freePort } from "@iolite/test-servers";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { mongoUserStore } from "../mongodb.ts";
import { testUserStore } from "../testing.ts";

const url = process.env.MONGODB_URL;

describe.skipIf(!url)("the MongoDB store, on the server at MONGODB_URL", () => {
  const names = { users: `test_users_${randomUUID()}`, families: `test_families_${randomUUID()}` };
  let client;
  let store;
  beforeAll(async () => {
    client = new (await import("mongodb")).MongoClient(url);
    store = mongoUserStore(url, names);
  });
  afterAll(async () => {
    await store.close();
    for (const name of Object.values(names)) await client.db().dropCollection(name);
    await client.close();
  });

  testUserStore({ test, create: () => store });

  test("opens a document of format 1, through a Db that it leaves open", async () => {
    const { default: sample } = await import("../../test/stored-v1.json", { with: { type: "json" } });
    const { id: _, ...user } = { ...sample.user, passwordChangedAt: new Date(sample.user.passwordChangedAt) };
    const { insertedId } = await client
      .db()
      .collection(names.users)
      .insertOne({ ...user, _format: 1 });
    const borrowing = mongoUserStore(client.db(), names);
    const found = await borrowing.find("email", user.email);
    expect({ ...found, password: found.password }).toEqual({ ...user, id: String(insertedId) });
    await borrowing.close();
    await client.db().command({ ping: 1 });
  });

  test("refuses a field that would be read as a path or an operator", async () => {
    for (const name of ["a.b", "$set", "_id"])
      await expect(store.create({ [name]: 1 })).rejects.toMatchObject({ status: 422 });
  });
});

test("refuses a source that is no database, without repeating it", () => {
  for (const source of [
    undefined,
    {},
    "postgres://u:hunter2@localhost/db",
    "mongodb://u:hunter2@localhost/?w=1",
    "mongodb://localhost",
  ]) {
    expect(() => mongoUserStore(source)).toThrow(/^IOLITE_AUTH_OPTION_INVALID(?!.*hunter2)/);
  }
});

test("tries again after a failure to connect", async () => {
  const store = mongoUserStore(`mongodb://127.0.0.1:${await freePort()}/app?serverSelectionTimeoutMS=20`);
  const first = await store.connect().catch((error) => error);
  const second = await store.find("email", "ada@example.com").catch((error) => error);
  expect([first.name, second.name]).toEqual(["MongoServerSelectionError", "MongoServerSelectionError"]);
  expect(second).not.toBe(first);
  await store.close();
});
