import { randomUUID } from "node:crypto";
import { describeDatabases } from "@iolite/test-servers";
import { afterAll, beforeAll, expect, test } from "vitest";
import { fields, InvalidRow, model, sql } from "../src/index.ts";
import { failure, useRegistry } from "./registries.ts";

const optional = { null: true } as const;

const Sample = model("Sample", {
  small: fields.smallInteger(optional),
  plain: fields.integer(optional),
  big: fields.bigInteger(optional),
  float: fields.float(optional),
  price: fields.decimal({ maxDigits: 8, decimalPlaces: 2, null: true }),
  wide: fields.decimal({ maxDigits: 30, decimalPlaces: 10, null: true }),
  flag: fields.boolean(optional),
  char: fields.char({ maxLength: 5, null: true }),
  text: fields.text(optional),
  email: fields.email(optional),
  url: fields.url(optional),
  uuid: fields.uuid(optional),
  ip: fields.ipAddress(optional),
  status: fields.choice({ choices: ["draft", "live"], null: true }),
  level: fields.choice({ choices: { Low: 1, High: 2 }, null: true }),
  colour: fields.charChoice({ choices: ["red", "blue"], maxLength: 10, null: true }),
  day: fields.date(optional),
  time: fields.time(optional),
  at: fields.dateTime(optional),
  took: fields.duration(optional),
  bytes: fields.binary({ maxLength: 4, null: true }),
  data: fields.json(optional),
  words: fields.pgArray(fields.char({ maxLength: 20 }), optional),
  counts: fields.pgArray(fields.bigInteger(), optional),
  moments: fields.pgArray(fields.dateTime(), optional),
  flags: fields.pgArray(fields.boolean(), optional),
  scan: fields.file(optional),
  other: fields.raw({ sql: "varchar(9)", null: true, column: "Odd Name" }),
});
const Holder = model("Holder", { sample: fields.foreignKey(Sample, { relatedName: "holders" }) });

const Stamped = model("Stamped", {
  note: fields.text({ blank: true }),
  token: fields.uuid({ default: randomUUID }),
  list: fields.json({ default: [] }),
  rank: fields.integer({ serverDefault: 7 }),
  sum: fields.integer({ serverDefault: { sql: "1 + 2" } }),
  seen: fields.dateTime({ serverDefault: { now: true } }),
  createdAt: fields.dateTime({ autoNowAdd: true }),
  createdOn: fields.date({ autoNowAdd: true }),
  updatedAt: fields.dateTime({ autoNow: true }),
});

const Bounded = model("Bounded", {
  age: fields.integer({ minimum: 1, exclusiveMaximum: 10, null: true }),
  step: fields.float({ multipleOf: 0.1, exclusiveMinimum: 0, null: true }),
  rounded: fields.decimal({ maxDigits: 5, decimalPlaces: 2, precision: "0.05", maximum: "99", null: true }),
  name: fields.char({ minLength: 2, maxLength: 3 }),
});

const given = {
  small: -32768,
  plain: 2147483647,
  big: -9223372036854775807n,
  float: 0.1 + 0.2,
  price: "9.9",
  wide: "-12345678901234567890.0123456789",
  flag: false,
  char: "😀😀😀😀😀",
  text: 'It\'s a \\ "quote" ? $1 \n',
  email: "ada@example.com",
  url: "https://example.com/a?b=c",
  uuid: "6F9619FF-8B86-4011-B42D-00C04FC964FF",
  ip: "2001:DB8:0:0:0:0:0:1",
  status: "live",
  level: 2,
  colour: "red",
  day: "0999-01-01",
  time: "23:59",
  at: new Date("2026-03-08T02:30:00.123Z"),
  took: "1h30m250ms",
  bytes: new Uint8Array([0, 255, 39, 92]),
  data: { b: [1, null, "2"], a: { "": true } },
  words: ["a,b", '"c"', "NULL", "\\"],
  counts: [9007199254740993n],
  moments: [new Date(0)],
  flags: [true, false],
  scan: "scans/a.pdf",
  other: "as is",
};
const stored = {
  ...given,
  price: "9.90",
  uuid: given.uuid.toLowerCase(),
  ip: "2001:db8::1",
  time: "23:59:00",
  took: 5400.25,
};

const zone = process.env.TZ;
beforeAll(() => {
  process.env.TZ = "Etc/GMT+5";
});
afterAll(() => {
  if (zone === undefined) delete process.env.TZ;
  else process.env.TZ = zone;
});

describeDatabases("fields, with the process at UTC-5", ({ createDatabase }) => {
  const { db, statements } = useRegistry(createDatabase, { Sample, Holder, Stamped, Bounded });

  test("every kind comes back the same on every load path", async () => {
    expect(new Date().getTimezoneOffset()).toBe(300);
    const created = await db.Sample.create(given);
    const expected = { id: created.id, ...stored };
    await db.Holder.create({ sample: created });
    expect(created).toStrictEqual(expected);
    expect(await db.Sample.get(created.id)).toStrictEqual(expected);
    expect((await db.Holder.with({ sample: true }).get()).sample).toStrictEqual(expected);
    expect((await db.Holder.with({ sample: (query) => query.limit(1) }).get()).sample).toStrictEqual(expected);
    expect(await Array.fromAsync(db.Sample.iterate())).toStrictEqual([expected]);
    expect(await db.Sample.distinct().all()).toStrictEqual([expected]);
    expect(await db.transaction(() => db.Sample.forUpdate().get())).toStrictEqual(expected);
  });

  test("every kind is written the same by update and bulkUpdate", async () => {
    const [first, second] = await db.Sample.bulkCreate([{}, {}]);
    expect(Object.values(await db.Sample.defer("id").get(first.id)).every((value) => value === null)).toBe(true);
    expect(await db.Sample.filter({ id: first.id }).updateOne(given)).toStrictEqual({ id: first.id, ...stored });
    await db.Sample.bulkUpdate([{ id: second.id, ...given }], Object.keys(given));
    expect(await db.Sample.get(second.id)).toStrictEqual({ id: second.id, ...stored });
  });

  test("every kind is found by its value, alone and in a list", async () => {
    const [{ id }] = await db.Sample.bulkCreate([given, {}]);
    for (const [name, value] of Object.entries(given)) {
      expect(await db.Sample.filter({ [name]: { exact: value } }).pluck("id"), name).toEqual([id]);
      expect(await db.Sample.filter({ [name]: { in: [value, value] } }).pluck("id"), name).toEqual([id]);
      expect(await db.Sample.exclude({ [name]: { exact: value } }).count(), name).toBe(1);
    }
  });

  test("a cursor carries every kind that has an order", async () => {
    await db.Sample.bulkCreate([given, {}, given]);
    for (const { name, kind } of db.Sample.model.columns) {
      if (kind === "json" || kind === "pgArray") continue;
      const query = db.Sample.orderBy(name);
      const first = await query.cursorPage({ size: 1 });
      const rest = await query.cursorPage({ after: first.next });
      expect([...first.items, ...rest.items], name).toEqual(await query.all());
    }
  });

  test("JSON scalars keep their types, and empty documents and arrays can be found", async () => {
    const values = ["1", 1, true, "", [], {}, "null", JSON.parse('{"__proto__":{"a":1}}')];
    await db.Sample.bulkCreate(values.map((data) => ({ data, words: [] })));
    expect(await db.Sample.orderBy("id").pluck("data")).toEqual(values);
    expect(
      await db.Sample.filter({ data: { isEmpty: true } })
        .orderBy("id")
        .pluck("data"),
    ).toEqual(["", [], {}]);
    expect(await db.Sample.filter({ data: "1" }).pluck("data")).toEqual(["1"]);
    await db.Sample.create({ words: ["a", "b"], flags: [true] });
    expect(await db.Sample.filter({ words: { isEmpty: false } }).count()).toBe(1);
    expect(await db.Sample.filter({ words: { contains: ["b"] }, flags: { contains: [true] } }).count()).toBe(1);
    expect(await db.Sample.filter({ words: { contains: ["b", "A"] } }).count()).toBe(0);
  });

  test("decimals are exact, and are ordered, compared and summed as numbers", async () => {
    const numbers = ["10.00", "9.90", "-9.90", "-10.00", "0.10", "0.20"];
    await db.Sample.bulkCreate(numbers.map((number) => ({ price: number, wide: number })));
    const ascending = ["-10.00", "-9.90", "0.10", "0.20", "9.90", "10.00"];
    expect(await db.Sample.orderBy("price").pluck("price")).toEqual(ascending);
    expect(await db.Sample.orderBy("wide").pluck("price")).toEqual(ascending);
    expect(await db.Sample.filter({ price: { gt: "9.90" }, wide: { gt: "9.9" } }).pluck("price")).toEqual(["10.00"]);
    expect(await db.Sample.filter({ price: { gte: "9.9000000000000000000001" } }).pluck("price")).toEqual(["10.00"]);
    expect(await db.Sample.aggregate({ a: { sum: "price" }, b: { sum: "wide" }, c: { min: "wide" } })).toEqual({
      a: "0.30",
      b: "0.3000000000",
      c: "-10.0000000000",
    });
  });

  test("arithmetic is exact, and a result that its column cannot hold is refused", async () => {
    const row = db.Sample.filter({ id: (await db.Sample.create({ ...given, big: 9007199254740993n })).id });
    await row.update({
      big: { increment: 2 },
      price: { multiply: "1.05" },
      wide: { decrement: "0.0000000001" },
      took: { increment: "1s" },
      float: { multiply: 2 },
    });
    expect(await row.only("big", "price", "wide", "took", "float").get()).toEqual({
      big: 9007199254740995n,
      price: "10.40",
      wide: "-12345678901234567890.0123456790",
      took: 5401.25,
      float: given.float * 2,
    });
    const changes = {
      plain: { increment: 1 },
      small: { decrement: 1 },
      big: { multiply: 9999 },
      price: { multiply: "1000000" },
    };
    for (const [name, change] of Object.entries(changes)) {
      expect((await failure(row.update({ [name]: change }))).fields).toEqual({
        [name]: ["The result is out of range."],
      });
    }
  });

  test("defaults come from values, functions, the clock and the database", async () => {
    const before = Date.now();
    const [first, second] = await db.Stamped.bulkCreate([{}, { rank: 1 }]);
    expect(first).toMatchObject({
      note: "",
      list: [],
      rank: 7,
      sum: 3,
      createdOn: first.createdAt.toISOString().slice(0, 10),
    });
    expect(second.rank).toBe(1);
    expect(second.token).not.toBe(first.token);
    expect(second.list).not.toBe(first.list);
    for (const moment of [first.seen, first.createdAt])
      expect(Math.abs(moment.getTime() - before)).toBeLessThan(60_000);
    expect(await db.Stamped.orderBy("id").all()).toEqual([first, second]);
  });

  test("autoNow follows each update, and autoNowAdd does not", async () => {
    const past = new Date("2001-01-01T00:00:00Z");
    const { id } = await db.Stamped.create({ createdAt: past, updatedAt: past });
    expect((await db.Stamped.filter({ id }).updateOne({})).updatedAt).toEqual(past);
    const updated = await db.Stamped.filter({ id }).updateOne({ note: "x" });
    expect(updated.createdAt).toEqual(past);
    expect(updated.updatedAt.getTime()).toBeGreaterThan(past.getTime());
  });

  test("all of a row's faults come in one error, before any SQL", async () => {
    const bad = {
      small: 32768,
      plain: 1.5,
      big: 2n ** 63n,
      float: Number.NaN,
      price: "1.001",
      wide: 1,
      flag: 1,
      char: "sixsix",
      text: "a\0b",
      email: "ada@",
      url: "javascript://x/%0aalert(1)",
      uuid: "nope",
      ip: "1.2.3.256",
      status: "gone",
      level: "1",
      colour: "",
      day: "2026-02-30",
      time: "24:00:00",
      at: new Date(Number.NaN),
      took: "soon",
      bytes: new Uint8Array(5),
      data: { at: new Date() },
      words: ["ok", null],
      scan: "",
    };
    const error = await failure(db.Sample.create(bad));
    expect(error).toBeInstanceOf(InvalidRow);
    expect(error.status).toBe(422);
    expect(Object.keys(error.fields)).toEqual(Object.keys(bad));
    expect(JSON.stringify(error.detail)).not.toContain("sixsix");
    expect(statements).toEqual([]);
  });

  test("bounds are checked exactly, and a bulk write says which row broke them", async () => {
    expect(await db.Bounded.create({ age: 9, step: 0.3, rounded: "1.025", name: "ab" })).toMatchObject({
      rounded: "1.05",
    });
    const rows = [
      { name: "ok" },
      { age: 0, step: 0.25, rounded: "99.03", name: "😀" },
      { age: 10, step: 0 },
      { name: null },
    ];
    expect((await failure(db.Bounded.bulkCreate(rows))).errors.map(({ loc, type }) => `${loc} ${type}`)).toEqual([
      ...["1,age too_small", "1,step not_multiple_of", "1,rounded too_big", "1,name too_small"],
      ...["2,age too_big", "2,step too_small", "2,name missing", "3,name invalid_type"],
    ]);
    expect(await db.Bounded.count()).toBe(1);
  });

  test("a fraction for an integer is the caller's fault, under the name that a schema gives it", async () => {
    const { errors } = await failure((async () => db.Bounded.filter({ age: 1.5 }).all())());
    expect(errors).toEqual([{ loc: ["age"], type: "invalid_type", msg: "Expected an integer." }]);
  });

  test("the database enforces a choice too", async () => {
    await expect(sql`insert into sample (status) values ('gone')`.execute(db.kysely)).rejects.toThrow(/constraint/i);
  });

  test("an id past 2^53 throws rather than rounds", async () => {
    await sql`insert into bounded (id, name) values (9007199254740993, 'ab')`.execute(db.kysely);
    await expect(db.Bounded.all()).rejects.toThrow("IOLITE_ORM_VALUE_UNREADABLE");
  });
});
