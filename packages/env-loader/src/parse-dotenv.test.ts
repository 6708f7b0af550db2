// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these are the references under test
import { inspect } from "node:util";
import { parse } from "dotenv";
import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { dotenv, faultOf } from "../test/files.ts";
import { EnvError } from "./index.ts";

describe("a line", () => {
  test.each([
    ["A=\nB=2", { A: "", B: "2" }],
    ["A=x#y\nB=x # note", { A: "x#y", B: "x" }],
    ["A=#fff\nB= # note", { A: "#fff", B: "" }],
    [
      "A='pa$word'\nB=\"pa\\$word\"\nC=pa\\$word\nD=pa$$word",
      { A: "pa$word", B: "pa$word", C: "pa$word", D: "pa$word" },
    ],
    ["export A=1\n  B = 1\t\nC: 1\nexport=1", { A: "1", B: "1", C: "1", export: "1" }],
    ['A="one\n\n# two\nB=three" # note\nC=4', { A: "one\n\n# two\nB=three", C: "4" }],
    ["A='one\n two'\nB=`it's \"so\"`", { A: "one\n two", B: 'it\'s "so"' }],
    ['A="a\\nb\\t\\"c\\" \\\\n \\d"', { A: 'a\nb\t"c" \\n \\d' }],
    ["A='a\\nb'\nB=a\\nb\nC='Let\\'s go'", { A: "a\\nb", B: "a\\nb", C: "Let's go" }],
    ['A="{"a": 1}"\nB=\'C:\\dir\\\'\nC={"a": 1}', { A: '{"a": 1}', B: "C:\\dir\\", C: '{"a": 1}' }],
    ['A="  kept  "\nB=a=b==\nC=it\'s\nD=5$ or $5', { A: "  kept  ", B: "a=b==", C: "it's", D: "5$ or $5" }],
    ["a.b-c=1\nGRÖSSE=履歴書", { "a.b-c": "1", GRÖSSE: "履歴書" }],
    ["\u00a0A\u00a0=\u00a01\u00a0\n\ufeffB=2", { A: "1", B: "2" }],
  ])("%j is read", (text, values) => {
    expect(dotenv(text).export()).toEqual(values);
  });

  test.each([
    "hunter2",
    "not hunter2 at all",
    "=hunter2",
    'KEY="hunter2',
    "KEY='hunter2' more",
    'KEY="hunter2\nNEXT="x"',
    "KEY=“hunter2”",
    "KEY=${hunter2",
    "KEY=${hunter2!}",
    "postgres://user:hunter2@host/db?ssl=true",
  ])("%j is an error with its file and line, and without its value", (line) => {
    const fault = faultOf(() => dotenv(`A="1\n1"\n${line}`));
    expect(fault).toMatchObject({ code: "IOLITE_ENV_SYNTAX", line: 3 });
    expect(fault.message).toContain(".env, line 3");
    expect(inspect(fault)).not.toContain("hunter2");
  });

  test("with a name alone passes on the process's variable, as in Compose", () => {
    expect(dotenv("TOKEN\nexport TOKEN # too", { processEnv: { TOKEN: "t" } }).export()).toEqual({ TOKEN: "t" });
  });

  test("that repeats a key is an error that names both lines", () => {
    const fault = faultOf(() => dotenv("A=1\nB=2\nA=3"));
    expect(fault).toMatchObject({ code: "IOLITE_ENV_DUPLICATE", line: 3, message: expect.stringContaining("line 1") });
    expect(faultOf(() => dotenv("a=1\nA=3", { ignoreCase: true })).code).toBe("IOLITE_ENV_DUPLICATE");
  });
});

describe("generated files", () => {
  const text = (characters) => fc.string({ unit: fc.constantFrom(...characters), maxLength: 20 });
  const plain = [..."abcXYZ019 _-./:=@,;+*()[]{}<>?!%&é履"];

  test("give a value or a typed error, and change no prototype", async () => {
    const pieces = [
      ..."AB=\"'`\\${}#:-|+? \t\n\r\0\ufeff",
      "\nA=",
      "\nB=",
      "${A",
      "$B",
      "export ",
      "\n__proto__=",
      "\nconstructor.prototype.x=",
    ];
    const content = fc.oneof(
      text(pieces),
      text(pieces).map((rest) => `C=${rest}`),
      fc.uint8Array(),
    );
    let loaded = 0;
    const check = (file, strict) => {
      try {
        const values = dotenv(file, { strict, onWarning() {} }).export();
        expect(Object.getPrototypeOf(values)).toBe(Object.prototype);
        expect(Object.values(values).filter((value) => typeof value !== "string")).toEqual([]);
        loaded++;
      } catch (error) {
        if (!(error instanceof EnvError)) throw error;
        expect(error.line).toBeGreaterThan(0);
      }
    };
    await fc.assert(fc.property(content, fc.boolean(), check), { numRuns: 3000 });
    expect(loaded).toBeGreaterThan(500);
    expect(Object.keys(Object.prototype)).toEqual([]);
  });

  test("give back any text that was escaped into double quotes", async () => {
    const value = fc.oneof(fc.string({ unit: "grapheme" }), text([..."\\\"'$#{}nr \n\r"]));
    const check = (original) => {
      const escaped = original.replace(/[\\"$]/g, "\\$&").replaceAll("\r", "\\r");
      expect(dotenv(`A="${escaped}"\nB=1`).export()).toEqual({ A: original, B: "1" });
    };
    await fc.assert(fc.property(value, check), { numRuns: 500 });
  });

  test("read as the dotenv package reads them", async () => {
    const value = fc.oneof(
      text(plain),
      text([...plain, "#", "'", "\n", "\\n"]).map((inner) => `"${inner}"`),
      text([...plain, "#", '"', "$", "\n", "\\n"]).map((inner) => `'${inner}'`),
      text([...plain, "#", '"', "'", "$"]).map((inner) => `\`${inner}\``),
    );
    const line = fc.tuple(
      fc.constantFrom("", "  ", "export ", "# a comment\n", "\n"),
      fc.constantFrom("=", " = ", "= "),
      value,
      fc.constantFrom("", "  ", " # note"),
    );
    const check = (lines, end) => {
      const file = lines.map(([before, ...after], index) => `${before}KEY_${index}${after.join("")}`).join("\n");
      expect(dotenv(file.replaceAll("\n", end)).export()).toEqual(parse(file.replaceAll("\n", end)));
    };
    await fc.assert(fc.property(fc.array(line), fc.constantFrom("\n", "\r\n"), check), { numRuns: 500 });
  });

  test.each([" ", "\\", '"', "#", "\r", "${", "$", "“", "export ", 'K="\\"\n'])(
    "of %j repeated do not hang",
    (piece) => {
      for (const start of ["", "A=", 'A="']) {
        try {
          dotenv(`${start}${piece.repeat(50_000)}!`);
        } catch (error) {
          expect(error).toBeInstanceOf(EnvError);
        }
      }
    },
  );
});
