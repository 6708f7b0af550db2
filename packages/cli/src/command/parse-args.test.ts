import { expect, test } from "vitest";
import { parseArgs, takeFlag } from "./parse-args.ts";
import { suggest } from "./suggest.ts";

const ARGS = {
  target: { type: "positional", required: false },
  firstName: { type: "string", alias: "n" },
  count: { type: "number", default: 1 },
  tag: { type: "string", multiple: true },
  mode: { type: "enum", options: ["fast", "safe"] },
  mail: { type: "boolean", default: true },
  force: { type: "boolean", alias: "f" },
};
const parse = (...argv) => parseArgs(argv, ARGS, "iolite x");

test("gives defaults, empty lists and false for what is left out", () => {
  expect(parse()).toEqual({ count: 1, tag: [], mail: true, force: false });
});

test.each([
  [["--first-name", "Ada"], { firstName: "Ada" }],
  [["--first-name="], { firstName: "" }],
  [["--first-name=--odd"], { firstName: "--odd" }],
  [["-fn", "007"], { force: true, firstName: "007" }],
  [["--count", "-2.5"], { count: -2.5 }],
  [["--count", "0"], { count: 0 }],
  [["--tag", "a=b", "--tag=c"], { tag: ["a=b", "c"] }],
  [["--no-mail", "x"], { mail: false, target: "x" }],
  [["-12", "--force"], { target: "-12", force: true }],
  [["--", "--force"], { target: "--force", force: false }],
])("reads %j", (argv, values) => {
  expect(parse(...argv)).toMatchObject(values);
});

test.each([
  [["--frist-name", "x"], 'Did you mean "--first-name"?'],
  [["--constructor"], "There is no option --constructor."],
  [["--first-name"], "--first-name needs a value."],
  [["--first-name", "--force"], "--first-name needs a value."],
  [["--force=false"], "--force takes no value."],
  [["--count", "0x10"], '--count is a number, not "0x10".'],
  [["--count="], '--count is a number, not "".'],
  [["--count", "9007199254740993"], "--count is a number"],
  [["--count", "1", "--count", "2"], "--count is given more than once."],
  [["--mode", "slow"], '--mode is one of fast, safe, not "slow".'],
  [["a", "b"], '"b" is one argument too many.'],
])("refuses %j", (argv, message) => {
  expect(() => parse(...argv)).toThrow(message);
});

test("a positional is required unless it says otherwise, and the last may take the rest", () => {
  const args = { to: { type: "positional" }, files: { type: "positional", multiple: true } };
  expect(parseArgs(["a", "b", "c"], args, "x")).toEqual({ to: "a", files: ["b", "c"] });
  expect(() => parseArgs(["a"], args, "x")).toThrow("FILES is required.");
});

test("a flag is taken from anywhere before --", () => {
  expect(takeFlag(["routes", "--app=./a.ts", "--json"], "--app")).toEqual({
    value: "./a.ts",
    rest: ["routes", "--json"],
  });
  expect(takeFlag(["run", "--", "--app", "x"], "--app").value).toBeUndefined();
  expect(() => takeFlag(["--app"], "--app")).toThrow("needs a value");
  expect(() => takeFlag(["--app", "a", "--app", "b"], "--app")).toThrow("more than once");
});

test.each([
  ["migarte", "migrate"],
  ["ROUTES", "routes"],
  ["server", "runserver"],
  ["deploy", undefined],
])("the suggestion for %s is %s", (typed, meant) => {
  expect(suggest(typed, ["merge", "migrate", "routes", "runserver"])).toBe(meant && `Did you mean "${meant}"?`);
});
