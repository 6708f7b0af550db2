// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these are the references under test
import { expect, test } from "vitest";
import { dotenv, faultOf } from "../test/files.ts";

const processEnv = { SET: "x", EMPTY: "", DOLLAR: "pa$SET" };

test.each([
  ["$SET/${SET}y", "x/xy"],
  ['"$SET"', "x"],
  ["${NONE|d} ${SET|d} [${EMPTY|d}]", "d x []"],
  ["${NONE:-d} ${SET:-d} ${EMPTY:-d}", "d x d"],
  ["${NONE-d} [${EMPTY-d}]", "d []"],
  ["${SET:+a}${EMPTY:+b}${EMPTY+c}${NONE+d}", "ac"],
  ["${SET:?needed}[${EMPTY?needed}]", "x[]"],
  ["${NONE:-${OTHER|${SET}}}", "x"],
  ["${SET:-$NONE}", "x"],
  ['${NONE:-{"a":{"b":1}}}}', '{"a":{"b":1}}}'],
  ["${NONE|http://host:80/a|b}", "http://host:80/a|b"],
  ["$DOLLAR", "pa$SET"],
  ["$${SET}", "${SET}"],
  ["$LATER", "later"],
  ["${toString|d}", "d"],
])("%s expands to %s", (template, value) => {
  expect(dotenv(`A=${template}\nLATER=later`, { processEnv }).get("A")).toBe(value);
});

test("only files are expanded, and not those with expand: false", () => {
  const options = { processEnv, initial: { I: "$SET" }, overrides: { O: "$SET" } };
  expect(dotenv("", options).export()).toMatchObject({ DOLLAR: "pa$SET", I: "$SET", O: "$SET" });
  expect(dotenv("A=$$a\\$${b", { expand: false }).get("A")).toBe("$$a\\$${b");
});

test("a reference sees the value that wins", () => {
  const text = "SET=file\nA=$SET";
  expect(dotenv(text, { processEnv }).get("A")).toBe("file");
  expect(dotenv(text, { processEnv, processEnvWins: true }).get("A")).toBe("x");
  expect(dotenv(text, { overrides: { SET: 7 } }).get("A")).toBe("7");
});

test("a variable that names itself extends the layer below", () => {
  expect(dotenv("SET=$SET:/opt\nPORT=${PORT:-80}", { processEnv }).export()).toMatchObject({
    SET: "x:/opt",
    PORT: "80",
  });
});

test("a line that is overridden cannot fail", () => {
  expect(dotenv("SET=${NONE}", { processEnv, processEnvWins: true }).get("SET")).toBe("x");
});

test("an unset variable is named, unless it looks like the end of a password", () => {
  expect(faultOf(() => dotenv("\nA=$DB_HOST")).message).toMatch(/UNSET.*line 2: A refers to DB_HOST/);
  expect(faultOf(() => dotenv("A=k3$HUNTER")).message).toContain("A refers to a variable that is not set.");
  expect(faultOf(() => dotenv("A=pa$hunter2")).message).not.toContain("hunter2");
});

test("a required variable stops the load even when it is not strict", () => {
  const fault = faultOf(() => dotenv("A=${EMPTY:?Ask for a key.}", { processEnv, strict: false }));
  expect(fault).toMatchObject({ code: "IOLITE_ENV_UNSET", hint: "Ask for a key." });
});

test.each([
  ["A=$B\nB=$C\nC=${A|d}", "A -> B -> C -> A"],
  ["A=$A", "A -> A"],
])("the cycle in %j is spelt out", (text, chain) => {
  expect(faultOf(() => dotenv(text))).toMatchObject({
    code: "IOLITE_ENV_CYCLE",
    message: expect.stringContaining(chain),
  });
});

const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join("\n");

test("a runaway expansion is refused", () => {
  const doubling = `V0=lol\n${lines(60, (n) => `V${n + 1}=$V${n}$V${n}`)}`;
  expect(faultOf(() => dotenv(doubling)).code).toBe("IOLITE_ENV_TOO_LARGE");
  expect(faultOf(() => dotenv(lines(20_000, (n) => `V${n}=$V${n + 1}`))).code).toBe("IOLITE_ENV_TOO_LARGE");
});

test("each variable is expanded once, however often it is named", () => {
  expect(dotenv(`${lines(60, (n) => `V${n}=$V${n + 1}$V${n + 1}`)}\nV60=`).get("V0")).toBe("");
});
