// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these are the references under test
import { inspect } from "node:util";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { stringify } from "yaml";
import { faultOf, write, yaml } from "../test/files.ts";
import { EnvError, loadEnv } from "./index.ts";

const CONFIG = "database:\n  host: localhost\n  ports: [5432, 5433]\nservice:\n  name: ${APP_NAME|myservice}\n";

test("keys are flattened, and values keep their types", () => {
  expect(yaml(`${CONFIG}on: true\nnone:\nempty: []`).export()).toEqual({
    "database.host": "localhost",
    "database.ports.0": 5432,
    "database.ports.1": 5433,
    "service.name": "myservice",
    on: true,
    none: null,
    empty: [],
  });
});

test("flatten: false keeps the nesting", () => {
  expect(yaml(CONFIG, { flatten: false }).export()).toEqual({
    database: { host: "localhost", ports: [5432, 5433] },
    service: { name: "myservice" },
  });
});

test("a flattened list or mapping can be read whole, with its overrides, and is then locked", () => {
  const env = yaml(CONFIG, { overrides: { "database.host": "db" } });
  expect(env.get("database.ports", { cast: "list" })).toEqual(["5432", "5433"]);
  expect(env.get("database")).toEqual({ host: "db", ports: [5432, 5433] });
  expect(faultOf(() => env.set("database.host", "other")).code).toBe("IOLITE_ENV_LOCKED");
  expect(env.delete("service")).toBe(true);
  expect(env.has("service.name")).toBe(false);
});

test("a list takes its place among the layers", () => {
  const processEnv = { HOSTS: "a" };
  expect(yaml("HOSTS: [b]", { processEnv }).get("HOSTS")).toEqual(["b"]);
  expect(yaml("HOSTS: [b]", { processEnv, processEnvWins: true }).get("HOSTS")).toBe("a");
});

test("a later file merges into mappings and replaces lists", () => {
  const yamlFile = [
    write("a.yaml", "db: {host: a, ports: [1, 2, 3], tls: {on: 1}}"),
    write("b.yaml", "db: {ports: [9], tls: no}"),
  ];
  expect(loadEnv({ yamlFile, processEnv: false }).export()).toEqual({
    "db.host": "a",
    "db.ports.0": 9,
    "db.tls": "no",
  });
});

test("changing what was read does not change the source", () => {
  const env = yaml(CONFIG, { flatten: false });
  env.get("database").ports.push(1);
  env.export().database.ports.push(1);
  expect(env.get("database").ports).toEqual([5432, 5433]);
});

test("values are expanded, never the file's text", () => {
  const EVIL = "x: 1\nadmin: true";
  const env = yaml("# $NONE\na: ${EVIL}\n$key: $$5\nb:\n  c: 1.10\nd: v${b.c}", { processEnv: { EVIL } });
  expect(env.export()).toEqual({ EVIL, a: EVIL, $key: "$5", "b.c": 1.1, d: "v1.10" });
});

test("no digit of a number is lost", () => {
  const env = yaml("zip: 01234\nid: 9007199254740993\nversion: 1.10\nday: 2026-01-31\ncountry: NO");
  expect(env.export()).toEqual({
    zip: "01234",
    id: "9007199254740993",
    version: 1.1,
    day: "2026-01-31",
    country: "NO",
  });
  expect(env.get("version", { cast: "string" })).toBe("1.10");
});

test("anchors and merge keys are followed", () => {
  const text = "a: &a {x: 1, y: 1}\nb: &b {y: 2, z: 2}\nc:\n  x: 0\n  <<: [*a, *b]\nd: *b";
  expect(yaml(text, { flatten: false }).export()).toMatchObject({ c: { x: 0, y: 1, z: 2 }, d: { y: 2, z: 2 } });
});

test.each(["", "# nothing\n", "---\n"])("the document %j defines nothing", (text) => {
  expect(yaml(text).export()).toEqual({});
});

test.each([
  'key: "hunter2',
  'key: "\\hunter2"',
  "key: *hunter2",
  "key: !hunter2",
  "key: @hunter2",
  "key: |hunter2",
  "key: hunter2: x",
  "\tkey: hunter2",
  "\u00a0\u00a0key: hunter2",
  "key: {{hunter2}}",
  "<<: hunter2",
  "---\nkey: hunter2",
])("%j is an error with its line, and without its value", (line) => {
  const fault = faultOf(() => yaml(`a:\n  b: 1\n${line}`));
  expect(fault).toMatchObject({ code: "IOLITE_ENV_SYNTAX", line: 3 });
  expect(inspect(fault)).not.toContain("hunter2");
});

test.each(["a:\u00a01\nb: 2", "a:\n  b:\u00a01", "a:\n  -\u00a01", "a:\n\u00a0\u00a0b: 1"])(
  "the no-break space in %j is named, never misread",
  (text) => expect(faultOf(() => yaml(text)).message).toContain("no-break"),
);

test.each(["- a", "KEY=value"])("the document %j is refused as no mapping", (text) => {
  expect(faultOf(() => yaml(text)).message).toContain("not a mapping");
});

test.each(["a: 1\na: 2", "a.b: 1\na: {b: 2}"])("%j sets a key twice", (text) => {
  expect(faultOf(() => yaml(text))).toMatchObject({ code: "IOLITE_ENV_DUPLICATE", line: 2 });
});

const bomb = (level) =>
  `l0: &l0 {a: lol}\n${Array.from({ length: 30 }, (_, n) => `l${n + 1}: &l${n + 1} ${level(`*l${n}`)}`).join("\n")}`;

test.each([
  ["aliases", bomb((alias) => `[${Array(9).fill(alias)}]`)],
  ["merges", bomb((alias) => `{<<: [${Array(9).fill(alias)}]}`)],
  ["a cycle", "a: &a [*a]"],
  ["a long text", `a: &a ${"x".repeat(200_000)}$$\nb: [${Array(1000).fill("*a")}]`],
])("a bomb made of %s is refused", (_, text) => {
  for (const flatten of [true, false]) expect(faultOf(() => yaml(text, { flatten })).code).toBe("IOLITE_ENV_TOO_LARGE");
});

test("endless nesting is a typed error", () => {
  expect(faultOf(() => yaml(`a: ${"[".repeat(5000)}${"]".repeat(5000)}`)).message).toContain("nested too deeply");
});

test.each([true, false])("__proto__ and constructor are plain keys (flatten: %s)", (flatten) => {
  const a = yaml("a:\n  __proto__: {polluted: 1}\n  constructor: {prototype: {polluted: 1}}", { flatten }).get("a");
  expect(Object.keys(a)).toEqual(["__proto__", "constructor"]);
  expect([a.polluted, {}.polluted]).toEqual([undefined, undefined]);
});

test("any data reads back whole, flattened or not", async () => {
  const key = fc.constantFrom("a", "b", "0", "x y", "__proto__");
  const { data } = fc.letrec((tie) => ({
    data: fc.oneof(
      { maxDepth: 4 },
      fc.oneof(fc.string(), fc.integer(), fc.boolean(), fc.constant(null)),
      fc.array(tie("data"), { maxLength: 3 }),
      fc.dictionary(key, tie("data"), { maxKeys: 3 }),
    ),
  }));
  const check = (root, flatten) => {
    const read = yaml(stringify({ root }), { flatten, expand: false }).get("root");
    expect(JSON.stringify(read)).toBe(JSON.stringify(root));
  };
  await fc.assert(fc.property(data, fc.boolean(), check), { numRuns: 300 });
});

test("any text gives values or a typed error", async () => {
  const unit = fc.constantFrom(
    ..."ab -?[]{},#!|>'\"%\t\n",
    ": ",
    "\n  ",
    "&a ",
    "*a",
    "<<: ",
    "${a}",
    "!!set ",
    "---\n",
  );
  const check = (text) => {
    try {
      yaml(`k: ${text}`).get("k");
    } catch (error) {
      if (!(error instanceof EnvError)) throw error;
    }
  };
  await fc.assert(fc.property(fc.string({ unit }), check), { numRuns: 1500 });
});
