import { describeDatabases } from "@iolite/test-servers";
import { beforeAll, expect, test } from "vitest";
import { fields, model } from "../../src/index.ts";
import { createProject } from "./project.ts";

const decimal = (maxDigits, decimalPlaces) => fields.decimal({ maxDigits, decimalPlaces });
const char = (maxLength) => fields.char({ maxLength });
const UUID = "0190a1b2-0000-7000-8000-00000000000a";

// The old field, the new, values that would lose something, and one that fits with what it becomes.
const CASES = {
  "shorter text": [char(10), char(3), ["abcd", "abc "], "😀é!", "😀é!"],
  "text to char": [fields.text(), char(3), ["abcd"], "abc", "abc"],
  "smaller integer": [fields.bigInteger(), fields.smallInteger(), [32768n, -32769n], -32768n, -32768],
  "fewer places": [decimal(6, 3), decimal(6, 2), ["1.005"], "-1.250", "-1.25"],
  "fewer digits": [decimal(30, 2), decimal(4, 2), ["100.00", "-100.00"], "-99.99", "-99.99"],
  "wider decimal": [decimal(4, 2), decimal(30, 5), [], "-9.90", "-9.90000"],
  "float to integer": [fields.float(), fields.integer(), [1.5, 3e9, 1e300], 7, 7],
  "float to decimal": [fields.float(), decimal(20, 2), [0.1 + 0.2], 0.3, "0.30"],
  "big integer to float": [fields.bigInteger(), fields.float(), [2n ** 53n + 1n], 2n ** 53n, 2 ** 53],
  "integer to boolean": [fields.integer(), fields.boolean(), [2, -1], 1, true],
  "text to integer": [char(20), fields.integer(), ["007", "1.5", "x", "3000000000", "1\n"], "-12", -12],
  "text to decimal": [fields.text(), decimal(4, 2), ["1.005", "100"], "9.9", "9.90"],
  "decimal to text": [decimal(6, 2), char(4), ["10.00"], "9.90", "9.90"],
  "text to UUID": [fields.text(), fields.uuid(), ["none"], UUID, UUID],
  "text to date": [fields.text(), fields.date(), ["2026-02-30", "03/04/2026"], "2024-02-29", "2024-02-29"],
  "text to JSON": [fields.text(), fields.json(), ["{"], "[1]", [1]],
  "instant to date": [
    fields.dateTime(),
    fields.date(),
    [new Date("2026-01-01T05:00Z")],
    new Date("2026-01-01"),
    "2026-01-01",
  ],
  "shorter bytes": [
    fields.binary(),
    fields.binary({ maxLength: 1 }),
    [Uint8Array.of(1, 0)],
    Uint8Array.of(0),
    Uint8Array.of(0),
  ],
  "shorter items": [fields.pgArray(fields.text()), fields.pgArray(char(2)), [["a", "abc"]], ["ab"], ["ab"]],
};

describeDatabases("a change of type", ({ createDatabase }) => {
  let url;
  beforeAll(async () => {
    url = await createDatabase();
  });

  test.each(Object.keys(CASES))("%s keeps what fits, and fails rather than lose the rest", async (name) => {
    const [from, to, misfits, fit, converted] = CASES[name];
    const project = createProject(url);
    const [Old, New] = [model("Thing", { value: from }), model("Thing", { value: to })];
    await project.sql("DROP TABLE IF EXISTS thing");
    await project.sql("DROP TABLE IF EXISTS iolite_migrations");
    const { Thing } = await project.become([Old]);
    const { id } = await Thing.create({ value: fit });
    await project.make([New]);
    for (const value of misfits) {
      await Thing.filter({ id }).update({ value });
      await expect(project.migrate()).rejects.toThrow("IOLITE_MIGRATION_FAILED");
      expect((await Thing.get({ id })).value).toEqual(value);
    }
    await Thing.filter({ id }).update({ value: fit });
    const before = await project.dump();
    await project.migrate();
    expect((await project.registry(New).Thing.get({ id })).value).toEqual(converted);
    await project.downgrade();
    expect(await project.dump()).toEqual(before);
  });
});
