import { randomBytes } from "node:crypto";
import { describeDatabases } from "@iolite/test-servers";
import { expect, test } from "vitest";
import { fields, InvalidRow, model } from "../src/index.ts";
import { failure, useRegistry } from "./registries.ts";

const optional = { null: true } as const;
const Owner = model("Owner", {
  name: fields.text(),
  settings: fields.json({ default: { theme: "dark" } }),
  label: fields.computed({ get: (row) => `@${row.name}` }),
  whole: fields.composite({ fields: ["name"], exclude: false }),
});
const Item = model("Item", {
  owner: fields.foreignKey(Owner, { ...optional, relatedName: "items" }),
  parent: fields.foreignKey("self", { ...optional, onDelete: "cascade" }),
  code: fields.text({ ...optional, unique: true }),
  link: fields.url(optional),
  big: fields.bigInteger(optional),
  price: fields.decimal({ ...optional, maxDigits: 5, decimalPlaces: 2 }),
  length: fields.duration(optional),
  at: fields.dateTime(optional),
  prices: fields.pgArray(fields.decimal({ maxDigits: 5, decimalPlaces: 2 }), optional),
  sizes: fields.pgArray(fields.integer(), optional),
});

describeDatabases("edge cases", ({ createDatabase, dialect }) => {
  const { db } = useRegistry(createDatabase, { Owner, Item });
  const count = (filter) => db.Item.filter(filter).count();

  test("a row in a filter stands for its key, however stale it is", async () => {
    const [ada, bob] = await db.Owner.bulkCreate([{ name: "Ada" }, { name: "Bob" }]);
    const [item] = await db.Item.bulkCreate([{ owner: ada }, { owner: bob }, {}]);
    await db.Owner.filter({ id: ada.id }).update({ name: "Countess" });
    await db.Item.everyRow().update({ big: 1 });
    expect(await db.Item.filter({ owner: ada }).pluck("id")).toEqual([item.id]);
    expect(await db.Item.exclude({ owner: await db.Owner.get(ada.id) }).count()).toBe(2);
    expect(await db.Owner.filter({ items: item }).pluck("name")).toEqual(["Countess"]);
    expect(await count({ owner: { id: ada.id, name: "Ada" } })).toBe(0);
    expect(() => count({ owner: item })).toThrow("needs a row of Owner, not of Item");
  });

  test("a column that is given two different values takes neither", async () => {
    const [ada, bob] = await db.Owner.bulkCreate([{ name: "Ada" }, { name: "Bob" }]);
    await db.Item.create({ owner: ada });
    const loaded = await db.Item.with({ owner: true }).get();
    const conflict = ["Was given two different values."];
    expect((await failure(db.Item.updateOne({ ...loaded, ownerId: bob.id }))).fields).toEqual({ ownerId: conflict });
    const rename = db.Owner.filter({ id: ada.id }).update({ ...ada, name: "Countess" });
    expect((await failure(rename)).fields).toEqual({ name: conflict });
    expect(await db.Item.updateOne({ ...loaded, code: "a" })).toMatchObject({ ownerId: ada.id, code: "a" });
    expect((await db.Item.updateOrCreate({ owner: bob }, { owner: ada })).row.ownerId).toBe(ada.id);
  });

  test("text with a long common start is sorted whole, and a cursor skips none of it", async () => {
    const links = ["b", "a", "c"].map((end) => `https://example.com/${"x".repeat(2000)}${end}`);
    await db.Item.bulkCreate(links.map((link) => ({ link })));
    const rows = await Array.fromAsync(db.Item.orderBy("link").iterate({ batchSize: 1 }));
    expect(rows.map(({ link }) => link.at(-1))).toEqual(["a", "b", "c"]);
  });

  test("an array is searched by value, for elements that it could not hold, and for very many", async () => {
    await db.Item.bulkCreate([{ prices: ["9.9"], sizes: [1, 2] }, {}]);
    expect([await count({ prices: { contains: ["9.9"] } }), await count({ prices: ["09.900"] })]).toEqual([1, 1]);
    expect([await count({ sizes: { contains: [2, 1, 2] } }), await count({ sizes: { contains: [] } })]).toEqual([1, 1]);
    for (const filter of [
      { prices: { contains: ["9.901"] } },
      { sizes: [2 ** 40] },
      { sizes: { contains: [2 ** 40] } },
      { sizes: { contains: Array.from({ length: 70_000 }, (_, size) => size) } },
    ]) {
      expect([await count(filter), await count({ not: filter })]).toEqual([0, 2]);
    }
  });

  test("large integers have an average", async () => {
    await db.Item.bulkCreate(Array(6).fill({ big: 1_700_000_000_000_000_000n }));
    expect(await db.Item.aggregate({ mean: { avg: "big" } })).toEqual({ mean: 1.7e18 });
  });

  test("arithmetic never stores what could not be read back", async () => {
    await db.Item.create({ length: 9e12, price: "1" });
    await expect(db.Item.everyRow().update({ length: { increment: 9e12 } })).rejects.toThrow(InvalidRow);
    await expect(db.Item.everyRow().update({ price: { increment: "9".repeat(200) } })).rejects.toThrow(InvalidRow);
    expect(await db.Item.updateOne({ length: { decrement: 1 } })).toMatchObject({ length: 9e12 - 1, price: "1.00" });
  });

  test("a delete counts the matching rows that also cascade from each other", async () => {
    await db.Item.create({ parent: await db.Item.create({}) });
    expect(await db.Item.everyRow().delete()).toBe(2);
  });

  test("a cursor with an offset that no place has is a 422", async () => {
    await db.Item.bulkCreate([{ at: new Date(0) }, { at: new Date(1) }]);
    const query = db.Item.orderBy("at");
    const { next } = await query.cursorPage({ size: 1 });
    const parts = JSON.parse(Buffer.from(next, "base64url").toString()).with(2, "1970-01-01 00:00:00+23:00");
    const after = Buffer.from(JSON.stringify(parts)).toString("base64url");
    await expect(query.cursorPage({ after })).rejects.toThrow(InvalidRow);
  });

  test("an object among a raw query's values never moves the others", async () => {
    await db.Item.create({ code: "a" });
    const query = db.kysely.selectFrom("item").select("id");
    const found = query.where((where) => where.or([where("code", "=", {}), where("link", "=", "a")])).execute();
    if (dialect === "sqlite") await expect(found).rejects.toThrow("cannot be bound");
    else expect(await found).toEqual([]);
  });

  if (dialect !== "postgres") return;

  test.each([2000, 20_000])("a value of %i bytes that its index cannot hold is a 422", async (bytes) => {
    const error = await failure(db.Item.create({ code: randomBytes(bytes).toString("hex") }));
    expect(error.fields).toEqual({ code: ["Too long to index."] });
  });
});
