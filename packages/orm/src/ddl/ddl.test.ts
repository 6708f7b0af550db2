import { describeDatabases } from "@iolite/test-servers";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { createProject } from "../../test/migrations/project.ts";
import { listTables } from "./catalog.ts";
import { createTables, dropTables } from "./create-tables.ts";
import { constraintName, fitName } from "./names.ts";
import { fromSqliteDecimal, toSqliteDecimal } from "./sqlite-decimal.ts";

const pointingAt = (name, parent) => ({
  name,
  model: name,
  columns: [
    { name: "id", type: "bigInteger", autoIncrement: true },
    { name: "other", type: "bigInteger", null: true },
    { name: "word", type: "char", maxLength: 5, null: true },
  ],
  primaryKey: ["id"],
  foreignKeys: [
    { name: `${name}_fk`, columns: ["other"], references: { table: parent, columns: ["id"] }, onDelete: "cascade" },
  ],
});

test("names fit every database, and differ for different columns", () => {
  expect(constraintName("ix", "a_b", ["c"])).not.toBe(constraintName("ix", "a", ["b_c"]));
  const long = [
    constraintName("uq", "é".repeat(60), ["a"]),
    constraintName("uq", "é".repeat(60), ["b"]),
    fitName("x".repeat(64)),
  ];
  expect(new Set(long).size).toBe(3);
  for (const name of long) expect(Buffer.byteLength(name)).toBeLessThanOrEqual(63);
});

test.each([15, 16, 40])("SQLite's decimals of %i digits are exact, and sort as numbers", async (maxDigits) => {
  const size = { maxDigits, decimalPlaces: 4 };
  const limit = 10n ** BigInt(maxDigits) - 1n;
  const units = fc.bigInt({ min: -limit, max: limit });
  const text = (n) =>
    (n < 0n ? "-" : "") +
    String(n < 0n ? -n : n)
      .padStart(5, "0")
      .replace(/.{4}$/, ".$&");
  const property = fc.property(units, units, (a, b) => {
    expect(fromSqliteDecimal(toSqliteDecimal(text(a), size), size)).toBe(text(a));
    expect(toSqliteDecimal(text(a), size) < toSqliteDecimal(text(b), size)).toBe(a < b);
  });
  await fc.assert(property, { numRuns: 500 });
});

describeDatabases("creating tables", ({ createDatabase }) => {
  test("tables that refer to each other are created once, enforced and dropped", async () => {
    const { database, sql } = createProject(await createDatabase());
    const tables = [pointingAt("hen", "egg"), pointingAt("egg", "hen")];
    await Promise.all([1, 2].map(() => database.pin((session) => createTables(session, tables))));
    for (const { name } of tables)
      await expect(sql(`INSERT INTO ${name} (other) VALUES (9)`)).rejects.toThrow(/foreign key/i);
    await database.pin((session) => dropTables(session, tables));
    expect(await database.pin(listTables)).toEqual([]);
  });

  test("a table is not dropped from under another's rows", async () => {
    const { database, sql } = createProject(await createDatabase());
    const tables = [pointingAt("parent", "parent"), pointingAt("child", "parent")];
    await database.pin((session) => createTables(session, tables));
    await sql("INSERT INTO parent (id) VALUES (1)");
    await sql("INSERT INTO child (other) VALUES (1)");
    await expect(database.pin((session) => dropTables(session, tables.slice(0, 1)))).rejects.toThrow();
    expect(await sql("SELECT other FROM child JOIN (SELECT id FROM parent) AS p ON p.id = other")).toEqual([
      { other: 1 },
    ]);
  });

  test("text compares by code point, so case, accents and trailing spaces count", async () => {
    const { database, sql } = createProject(await createDatabase());
    await database.pin((session) => createTables(session, [pointingAt("words", "words")]));
    await sql("INSERT INTO words (word) VALUES ('á'), ('a '), ('😀'), ('a'), ('B'), ('A')");
    const words = await sql("SELECT DISTINCT word FROM words ORDER BY word");
    expect(words.map(({ word }) => word)).toEqual(["A", "B", "a", "a ", "á", "😀"]);
  });
});
