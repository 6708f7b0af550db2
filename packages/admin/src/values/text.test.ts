import { createRegistry } from "@iolite/orm";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { awkward, specimens } from "../../test/specimen.ts";
import { decodeKey, encodeKey } from "./row-key.ts";
import { fromText, toText, Unreadable } from "./text.ts";
import { WallClock } from "./wall-clock.ts";

const column = (name) =>
  createRegistry({ database: "sqlite::memory:", models: specimens }).models.Specimen.columnsByName.get(name);

test.each(Object.entries(awkward).filter(([, value]) => value !== null))("%s survives being text", (name, value) => {
  expect(fromText(column(name), toText(column(name), value))).toEqual(value);
});

test.each([
  ["whole", "0x10"],
  ["whole", "1.5"],
  ["whole", "9007199254740993"],
  ["big", "9223372036854775808"],
  ["ratio", "1e999"],
  ["price", "."],
  ["day", "2026-02-30"],
  ["hour", "24:00"],
  ["moment", "2026-01-01"],
  ["span", "soon"],
  ["data", "{a:1}"],
  ["data", '{"id": 9007199254740993}'],
  ["numbers", '["x"]'],
  ["name", "a\0"],
])("%s refuses %j", (name, text) => {
  expect(fromText(column(name), text)).toBeInstanceOf(Unreadable);
});

test("any text is a key that no browser or proxy rewrites", async () => {
  const name = column("name");
  await fc.assert(
    fc.property(
      fc.string({ unit: "binary" }).filter((text) => !text.includes("\0")),
      (text) => {
        expect(encodeKey(name, text)).toMatch(/^[\w~-]+$/);
        expect(decodeKey(name, encodeKey(name, text))).toBe(text);
      },
    ),
  );
});

test.each(["UTC", "America/New_York", "Asia/Kathmandu", "Australia/Lord_Howe"])(
  "a time in %s reads back the same",
  async (zone) => {
    const clock = new WallClock(zone);
    await fc.assert(
      fc.property(
        fc.date({ min: new Date("1800-01-01"), max: new Date("2100-01-01"), noInvalidDate: true }),
        (instant) => {
          expect(clock.format(clock.parse(clock.format(instant)))).toBe(clock.format(instant));
        },
      ),
    );
  },
);

test("a repeated time is the earlier, and a day begins even if its midnight is skipped", () => {
  expect(new WallClock("America/New_York").parse("2026-11-01T01:30")).toEqual(new Date("2026-11-01T05:30Z"));
  expect(new WallClock("America/Sao_Paulo").startOf("2018-11-04")).toEqual(new Date("2018-11-04T03:00Z"));
});
