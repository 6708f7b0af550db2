import { abort, createApp, get, json, patch, post } from "@iolite/core";
import { body } from "@iolite/params";
import { createDescriber } from "@iolite/schema/json-schema";
import * as v from "valibot";
import { expect, onTestFinished, test, vi } from "vitest";
import { atomic, createRegistry, fields, model, schemaOf } from "../src/index.ts";

const Account = model("Account", {
  email: fields.email({ unique: true }),
  nick: fields.char({ maxLength: 2, blank: true }),
  password: fields.password({ minLength: 4 }),
  age: fields.integer({ minimum: 18, null: true, comment: "In years." }),
  balance: fields.decimal({ maxDigits: 6, decimalPlaces: 2, default: "0" }),
  views: fields.bigInteger({ default: 0 }),
  born: fields.dateTime({ null: true }),
  key: fields.binary({ null: true }),
  role: fields.choice({ choices: ["user", "staff"], default: "user" }),
  avatar: fields.image({ null: true }),
  boss: fields.foreignKey("self", { null: true }),
  joinedAt: fields.dateTime({ autoNowAdd: true }),
  loud: fields.computed({ get: (row) => row.email.toUpperCase(), exclude: false }),
});
const schemas = schemaOf(Account);
const ada = { email: "ada@example.com", password: "secret" };

async function start() {
  const db = createRegistry({ database: "sqlite::memory:", models: { Account } });
  await db.createAll();
  const ending = (path, options, end) =>
    post(path, { interceptors: [atomic(db)], ...options }, async () => end(await db.Account.create(ada)));
  const app = createApp({
    routes: [
      post("/", { inputs: { account: body(schemas.create) }, responses: { 201: schemas.read } }, ({ account }) =>
        db.Account.create(account),
      ),
      get("/{id:int}", ({ id }) => db.Account.with({ boss: true }).get(id)),
      patch(
        "/{id:int}",
        { inputs: { changes: body(schemas.update) }, responses: { 200: schemas.read } },
        ({ id, changes }) => db.Account.filter({ id }).updateOne(changes),
      ),
      get("/open/{id:int}", { responses: { 200: v.looseObject({}) } }, ({ id }) => db.Account.get(id)),
      ending("/aborted", {}, () => abort(409)),
      ending("/refused", {}, () => json("No.", { status: 400 })),
      ending("/mismatched", { responses: { 201: v.string() } }, () => 1),
      ending("/done", {}, () => "Yes."),
    ],
  });
  onTestFinished(() => app.stop().then(() => db.disconnect()));
  const send = async (method, path, data?) => {
    const init = data ? { body: JSON.stringify(data), headers: { "content-type": "application/json" } } : {};
    const response = await app.fetch(new Request(`http://localhost${path}`, { method, ...init }));
    const isJson = response.headers.get("content-type")?.includes("json");
    return { status: response.status, data: isJson ? await response.json() : await response.text() };
  };
  return { db, send };
}

test("a model's schemas take a body to a row and a row to a response", async () => {
  const { db, send } = await start();
  const sent = { nick: "😀😀", views: "9007199254740993", born: "1815-12-10T00:00:00.000Z", key: "AP8=", age: null };
  const created = await send("POST", "/", {
    ...ada,
    ...sent,
    id: 7,
    avatar: "theirs.png",
    joinedAt: "2000-01-01T00:00:00Z",
  });
  expect(created).toEqual({
    status: 201,
    data: {
      ...{
        id: 1,
        email: ada.email,
        ...sent,
        balance: "0.00",
        role: "user",
        avatar: null,
        bossId: null,
        loud: "ADA@EXAMPLE.COM",
      },
      joinedAt: expect.not.stringContaining("2000-"),
    },
  });
  expect((await db.Account.get(1)).key).toEqual(new Uint8Array([0, 255]));
  expect((await send("PATCH", "/1", { bossId: 1 })).data).toEqual({ ...created.data, bossId: 1 });
  expect(JSON.stringify(await send("GET", "/1"))).not.toContain("secret");
  expect((await send("GET", "/open/1")).data).toMatchObject({ email: ada.email });
  expect((await send("GET", "/open/1")).data).not.toHaveProperty("password");
});

test("a body that the model would refuse is a 422 with every fault", async () => {
  const { send } = await start();
  const { status, data } = await send("POST", "/", {
    email: "ada",
    nick: "abc",
    age: 17,
    balance: "0.001",
    role: "root",
  });
  expect(status).toBe(422);
  expect(data.errors.map(({ loc }) => loc.at(-1))).toEqual(["email", "nick", "password", "age", "balance", "role"]);
  expect(data.errors[4].msg).toBe("Expected at most 2 decimal places.");
});

test("a description of the schemas tells the lengths of text", () => {
  const { nick, password } = schemas.create.entries;
  expect(createDescriber().describe(nick, "input")).toMatchObject({ maxLength: 2 });
  expect(createDescriber().describe(password, "input")).toMatchObject({ minLength: 4, maxLength: 255 });
});

test("a missing row is a 404, and a violation a 409 that names the field and no value", async () => {
  const { send } = await start();
  await send("POST", "/", ada);
  expect(await send("GET", "/9")).toEqual({ status: 404, data: "Not Found" });
  expect(await send("POST", "/", ada)).toEqual({
    status: 409,
    data: { detail: "Conflict on Account.", errors: [{ loc: ["email"], type: "unique", msg: "Already taken." }] },
  });
  expect((await send("PATCH", "/1", { bossId: 9 })).data.errors).toEqual([
    { loc: ["bossId"], type: "foreign_key", msg: "No such row." },
  ]);
});

test("atomic commits only when the route succeeds", async () => {
  const { db, send } = await start();
  const log = vi.spyOn(console, "error").mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());
  for (const [path, status, rows] of [
    ["/aborted", 409, 0],
    ["/refused", 400, 0],
    ["/mismatched", 500, 0],
    ["/done", 201, 1],
  ]) {
    expect([(await send("POST", path)).status, await db.Account.count()], path).toEqual([status, rows]);
  }
});

test("a registry's query knows the key of a model that was given by name", () => {
  const Team = model("Team", { id: fields.uuid({ primaryKey: true }) });
  const Player = model("Player", { team: fields.foreignKey("Team") });
  const db = createRegistry({ database: "sqlite::memory:", models: { Team, Player } });
  expect(v.is(schemaOf(db.Player).create, { teamId: crypto.randomUUID() })).toBe(true);
  expect(v.is(schemaOf(db.Player).create, { teamId: 1 })).toBe(false);
  expect(Object.keys(schemaOf(Team).update.entries)).toEqual([]);
});
