import { inspect } from "node:util";
import { type } from "arktype";
import * as v from "valibot";
import { expect, test } from "vitest";
import * as z from "zod";
import { dotenv, faultOf, yaml } from "../test/files.ts";
import { loadEnv } from "./index.ts";

const read = (cast, A, more) => loadEnv({ processEnv: false, initial: { A } }).get("A", { cast, ...more });

test.each([
  ...["true", "1", "Y", "yes", "ON", true].map((text) => ["bool", text, true]),
  ...["False", "0", "n", "NO", " off ", 0].map((text) => ["bool", text, false]),
  ["int", " -42 ", -42],
  ["int", "007", 7],
  ["float", "1.5e3", 1500],
  ["string", 5432, "5432"],
  ["list", "a, b ,,c,", ["a", "b", "c"]],
  ["list", "", []],
  ["list", '["a,b", 1]', ["a,b", "1"]],
  ["list", "[::1],localhost", ["[::1]", "localhost"]],
  ["json", '{"a":[1]}', { a: [1] }],
  [(text) => text.length, "abc", 3],
  [Boolean, "false", false],
  [v.number(), "8000", 8000],
  [v.string(), "8000", "8000"],
  [v.pipe(v.string(), v.transform(Number)), "1", 1],
  [v.array(v.number()), "80, 443", [80, 443]],
  [z.boolean(), "no", false],
  [z.object({ a: z.number() }), '{"a":1}', { a: 1 }],
  [type("number.integer"), "7", 7],
])("cast %#: %s reads %j", (cast, text, value) => {
  expect(read(cast, text)).toEqual(value);
});

test.each([
  ...["", " ", "0x10", "1,5", "1.5", "1e3", "12px", "9007199254740993"].map((text) => ["int", text]),
  ...["", "1,5", "NaN", "Infinity", "1e999"].map((text) => ["float", text]),
  ["bool", "maybe"],
  ["list", '["a",'],
  ["string", { a: 1 }],
  [Number, "abc"],
  [v.number(), "9007199254740993"],
])("cast %#: %s refuses %j", (cast, text) => {
  expect(faultOf(() => read(cast, text)).code).toBe("IOLITE_ENV_CAST");
});

test.each(["int", "bool", "json", JSON.parse, BigInt, v.number(), z.email(), type("number")])(
  "cast %#: a failure names the key and the line, and not the value",
  (cast) => {
    const fault = faultOf(() => dotenv("\nKEY=hunter2").get("KEY", { cast }));
    expect(fault.message).toContain("line 2: KEY must be");
    expect(inspect(fault)).not.toContain("hunter2");
  },
);

test("a blank value gives the default where the cast has no use for it", () => {
  expect(read("int", "", { default: 80 })).toBe(80);
  expect(read("string", "", { default: "x" })).toBe("");
});

test("YAML's own number forms are read as numbers", () => {
  const env = yaml("mode: 0o644\nmask: 0xff");
  expect([env.get("mode", { cast: "int" }), env.get("mask", { cast: "float" })]).toEqual([0o644, 255]);
});

test("an unknown or asynchronous cast is refused", () => {
  expect(faultOf(() => read("toString", "1")).code).toBe("IOLITE_ENV_CAST_UNKNOWN");
  expect(faultOf(() => read(v.pipeAsync(v.string()), "1")).code).toBe("IOLITE_ENV_CAST_UNKNOWN");
});
