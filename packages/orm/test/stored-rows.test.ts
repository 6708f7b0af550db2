import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { fields, model } from "../src/index.ts";
import { createProject } from "./migrations/project.ts";

const KINDS = {
  big: [fields.bigInteger(), -9223372036854775807n],
  float: [fields.float(), 0.1 + 0.2],
  price: [fields.decimal({ maxDigits: 8, decimalPlaces: 2 }), "9.90"],
  wide: [fields.decimal({ maxDigits: 30, decimalPlaces: 10 }), "-12345678901234567890.0123456789"],
  flag: [fields.boolean(), true],
  text: [fields.text(), "It's Émile 😀"],
  uuid: [fields.uuid(), "6f9619ff-8b86-4011-b42d-00c04fc964ff"],
  ip: [fields.ipAddress(), "2001:db8::1"],
  level: [fields.choice({ choices: { Low: 1, High: 2 } }), 2],
  day: [fields.date(), "0999-01-01"],
  time: [fields.time(), "23:59:00"],
  at: [fields.dateTime(), new Date("2026-03-08T02:30:00.123Z")],
  took: [fields.duration(), 5400.25],
  bytes: [fields.binary({ maxLength: 4 }), new Uint8Array([0, 255, 39, 92])],
  data: [fields.json(), { list: [1, null, "2"] }],
  counts: [fields.pgArray(fields.bigInteger()), [9007199254740993n]],
  moments: [fields.pgArray(fields.dateTime()), [new Date(0)]],
  scan: [fields.file(), "scans/a.pdf"],
};
const column = (index) => Object.fromEntries(Object.entries(KINDS).map(([name, pair]) => [name, pair[index]]));
const Kept = model("Kept", column(0));
const row = { id: 1, ...column(1) };

// SQLite lacks most of these types, so the encodings are the ORM's own. Never change the sample to make this pass.
test("a row that version 1 wrote to SQLite is read whole, and found by its values", async () => {
  const project = createProject();
  const sample = readFileSync(new URL("samples/rows-v1.sql", import.meta.url), "utf8");
  for (const statement of sample.trim().split(";\n")) await project.sql(statement);

  const db = project.registry(Kept);
  expect(await db.Kept.all()).toStrictEqual([row]);
  for (const [name, exact] of Object.entries(row)) {
    expect(await db.Kept.filter({ [name]: { exact } }).count(), name).toBe(1);
  }
});
