import { dirname } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { dotenv, faultOf, write, yaml } from "../test/files.ts";
import { loadEnv } from "./index.ts";

describe.each([
  [".env", dotenv, 'A=café\nB="one\ntwo"\n'],
  ["YAML", yaml, "A: café\nB: |-\n  one\n  two\n"],
])("a %s file", (_, load, clean) => {
  test.each([
    ["CRLF", clean.replaceAll("\n", "\r\n")],
    ["CR", clean.replaceAll("\n", "\r")],
    ["CR CR LF", clean.replaceAll("\n", "\r\r\n")],
    ["no last line end", clean.trimEnd()],
    ["Ctrl-Z at the end", `${clean}\x1a`],
    ["a byte-order mark", `\ufeff${clean}`],
    ["UTF-16LE", Buffer.from(`\ufeff${clean}`, "utf16le")],
    ["UTF-16BE", Buffer.from(`\ufeff${clean}`, "utf16le").swap16()],
  ])("with %s reads as a clean one", (_, content) => {
    expect(load(content).export()).toEqual({ A: "café", B: "one\ntwo" });
  });

  test.each([
    ["Latin-1", Buffer.from(`#\n${clean}`, "latin1"), 2, "not UTF-8"],
    ["UTF-16 without a mark", Buffer.from("A", "utf16le"), 1, "UTF-16"],
    ["UTF-32", Buffer.from("fffe000041000000", "hex"), 1, "UTF-32"],
  ])("in %s is refused with the line and the cause", (_, content, line, cause) => {
    const fault = faultOf(() => load(content));
    expect(fault).toMatchObject({ code: "IOLITE_ENV_ENCODING", line, message: expect.stringContaining(cause) });
  });
});

test("a legacy encoding is read when it is named", () => {
  const envFile = { path: write("legacy.env", Buffer.from("A=caf\xe9 \x80", "latin1")), encoding: "windows-1252" };
  expect(loadEnv({ envFile }).get("A")).toBe("café €");
});

test("a file may be named by a URL", () => {
  expect(loadEnv({ envFile: pathToFileURL(write("by url.env", "A=1")) }).get("A")).toBe("1");
});

test("a missing file is an error unless it is optional", () => {
  const folder = dirname(write("any", ""));
  for (const path of [`${folder}/absent`, folder]) {
    expect(faultOf(() => loadEnv({ envFile: path }))).toMatchObject({ code: "IOLITE_ENV_FILE", file: path });
    expect(loadEnv({ envFile: { path, optional: true }, processEnv: false }).export()).toEqual({});
  }
});
