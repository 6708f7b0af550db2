import { inspect } from "node:util";
import { afterEach, describe, expect, test, vi } from "vitest";
import { dotenv, faultOf, write } from "../test/files.ts";
import { loadEnv } from "./index.ts";

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

describe("layers", () => {
  const all = (keys, value) => Object.fromEntries([...keys].map((key) => [key, value]));
  const sources = () => ({
    initial: all("ABCDE", "initial"),
    processEnv: all("BCDE", "process"),
    envFile: write("layers.env", "C=env\nD=env\nE=env"),
    yamlFile: write("layers.yaml", "D: yaml\nE: yaml"),
    overrides: { E: "override" },
  });
  const expected = { A: "initial", B: "process", C: "env", D: "yaml", E: "override" };

  test("rise from initial values to overrides", () => {
    expect(loadEnv(sources()).export()).toEqual(expected);
  });

  test("keep their order whatever the order of loading", () => {
    const env = loadEnv({ processEnv: false });
    for (const [name, source] of Object.entries(sources()).reverse()) env.load({ [name]: source });
    expect(env.export()).toEqual(expected);
  });

  test("put the process above the files on request", () => {
    expect(loadEnv({ ...sources(), processEnvWins: true }).export()).toEqual({
      ...expected,
      C: "process",
      D: "process",
    });
  });

  test("can be listed and traced", () => {
    const env = loadEnv(sources());
    expect(env.entries()).toEqual(Object.entries(expected));
    const values = env.entries({ shadowed: true }).flatMap(([key, value]) => (key === "E" ? [value] : []));
    expect(values).toEqual(Object.values(expected));
    expect(env.sourceOf("B")).toBe("the process environment");
    expect(env.sourceOf("D")).toMatch(/layers.yaml, line 1$/);
  });

  test("let the later of two files win", () => {
    const envFile = [write("a.env", "A=1\nB=1"), write("b.env", "B=2$B")];
    expect(loadEnv({ envFile, processEnv: false }).export()).toEqual({ A: "1", B: "21" });
  });
});

test("the real process is read, and never written", () => {
  vi.stubEnv("ENV_TEST_REAL", "yes");
  const before = { ...process.env };
  const env = dotenv("ENV_TEST_FILE=1", { processEnv: undefined });
  env.set("ENV_TEST_SET", "1");
  expect(env.get("ENV_TEST_REAL")).toBe("yes");
  expect({ ...process.env }).toEqual(before);
});

test("a missing key is an error unless there is a default, even an undefined one", () => {
  const env = dotenv("");
  expect(faultOf(() => env.get("constructor")).code).toBe("IOLITE_ENV_MISSING");
  expect(env.get("A", { default: undefined })).toBeUndefined();
  expect(env.get("A", { cast: "int", default: 8000 })).toBe(8000);
});

test("a prefix goes before every key but those of an export", () => {
  const env = dotenv("APP_USER=a\nUSER=b\nAPP_OLD=1", { prefix: "APP_" });
  env.set("NEW", 1);
  env.delete("OLD");
  expect(env.get("USER")).toBe("a");
  expect(env.export()).toEqual({ APP_USER: "a", USER: "b", APP_NEW: 1 });
});

test("ignoreCase joins spellings in layers, references, lookups and locks", () => {
  const env = dotenv("app_db=file\nApp_Url=$APP_DB", { ignoreCase: true, prefix: "app_", initial: { APP_DB: "x" } });
  expect(env.export()).toEqual({ APP_DB: "file", APP_URL: "file" });
  expect(env.get("Db")).toBe("file");
  expect(faultOf(() => env.set("dB", "y")).code).toBe("IOLITE_ENV_LOCKED");
});

describe("a key", () => {
  test("can change until it is read", () => {
    const env = dotenv("A=1\nB=1", { initial: { B: 0 } });
    env.export();
    env.has("A");
    env.set("A", "2");
    expect([env.delete("B"), env.delete("B")]).toEqual([true, false]);
    expect(env.export()).toEqual({ A: "2" });
  });

  test("that was read refuses set, delete and load, and a refused load changes nothing", () => {
    const env = dotenv("A=1");
    env.get("A");
    for (const change of [
      () => env.set("A", "1"),
      () => env.delete("A"),
      () => env.load({ overrides: { B: 2, A: 2 } }),
    ]) {
      expect(faultOf(change).code).toBe("IOLITE_ENV_LOCKED");
    }
    expect(env.export()).toEqual({ A: "1" });
    expect(env.load({ initial: { A: 0 }, overrides: { B: 2 } }).export()).toEqual({ A: "1", B: 2 });
  });
});

describe("without strict mode", () => {
  test("each fault is a warning, and the rest is loaded", () => {
    const warnings = [];
    const env = dotenv("A=1\nA=2\nnot a line\nB=[$NONE]", {
      strict: false,
      onWarning: ({ code }) => warnings.push(code),
    });
    env.load({ yamlFile: "absent.yaml" });
    expect(env.export()).toEqual({ A: "2", B: "[]" });
    expect(warnings).toEqual(["IOLITE_ENV_SYNTAX", "IOLITE_ENV_DUPLICATE", "IOLITE_ENV_UNSET", "IOLITE_ENV_FILE"]);
  });

  test("warnings go to the process by default", () => {
    const emit = vi.spyOn(process, "emitWarning").mockImplementation(() => {});
    loadEnv().load({ envFile: write("twice.env", "A=1\nA=2"), strict: false });
    expect(emit.mock.calls).toEqual([[expect.stringContaining("line 2"), "EnvWarning"]]);
  });
});

test("printing the loader shows no value", () => {
  const env = dotenv("A=hunter2");
  expect(inspect(env, { showHidden: true }) + JSON.stringify(env)).not.toContain("hunter2");
});

test("unknown options are refused", () => {
  expect(() => loadEnv({ envfile: ".env" })).toThrow("IOLITE_OPTION_UNKNOWN");
  expect(() => loadEnv().load({ prefix: "A" })).toThrow("IOLITE_OPTION_UNKNOWN");
  expect(() => loadEnv().get("A", { fallback: 1 })).toThrow("IOLITE_OPTION_UNKNOWN");
});
