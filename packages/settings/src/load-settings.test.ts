import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { inspect } from "node:util";
import { type } from "arktype";
import * as v from "valibot";
import { describe, expect, onTestFinished, test } from "vitest";
import * as z from "zod";
import { AppSettings, BaseSettings, loadSettings, SettingsError, setting } from "./index.ts";

const load = (settingsClass, processEnv = {}, options) => loadSettings(settingsClass, { processEnv, ...options });

const withValue = (value) =>
  class extends BaseSettings {
    value = value;
  };

function errorOf(run) {
  try {
    run();
  } catch (error) {
    if (error instanceof SettingsError) return error;
    throw error;
  }
  expect.unreachable("Nothing was thrown.");
}

describe("a variable", () => {
  test.each([
    ["a", "01234", "01234"],
    ["a", "", ""],
    [undefined, "x", "x"],
    [4, "8", 8],
    [1, "0.5", 0.5],
    [4, "", 4],
    [true, "OFF", false],
    [1n, "9007199254740993", 9007199254740993n],
    [[], "a.example, b.example", ["a.example", "b.example"]],
    [["a"], "", []],
    [[80], "1,2", [1, 2]],
    [[80], "[1, 2]", [1, 2]],
    [[{ a: 1 }], '[{"a":2}]', [{ a: 2 }]],
    [new Set([1]), "2,2,3", new Set([2, 3])],
    [{ a: 1 }, '{"b":2}', { b: 2 }],
    [new Date(0), "2026-01-31", new Date("2026-01-31")],
    [new URL("http://a.example"), "http://b.example", new URL("http://b.example")],
    [Math.max, "ignored", Math.max],
    [[Math.max], "ignored", [Math.max]],
    [setting(v.number()), "8", 8],
    [setting(v.array(v.number())), "80, 443", [80, 443]],
    [setting(v.optional(v.number(), 5)), "", 5],
    [setting(v.object({ a: v.boolean() })), '{"a":true}', { a: true }],
    [setting(z.array(z.boolean())), "yes,no", [true, false]],
    [setting(type("number.integer")), "7", 7],
    [setting({ "~standard": { version: 1, vendor: "other", validate: (value) => ({ value: [value] }) } }), "7", ["7"]],
    [setting("int"), "7", 7],
    [setting((text) => text.length), "abc", 3],
    [setting({ default: 1, secret: true }), "2", 2],
    [setting("int", { default: 1, env: false }), "2", 1],
  ])("%#: is read by the type or schema of its setting", (declared, VALUE, expected) => {
    expect(load(withValue(declared), { VALUE }).value).toEqual(expected);
  });

  test.each([
    [4, "0x10"],
    [4, "1,5"],
    [true, "maybe"],
    [1n, "0x10"],
    [[80], "1,b"],
    [[{ a: 1 }], "1"],
    [{ a: 1 }, "[1]"],
    [new Date(0), "2026-02-30"],
    [new Date(0), "03/04/2026"],
    [setting(v.string()), ""],
    [setting("string"), " "],
    [setting(v.pipe(v.number(), v.minValue(1))), "0"],
    [setting(v.array(v.unknown())), `${"[".repeat(100)}${"]".repeat(100)}`],
    [setting("int", { check: (value) => (value % 2 ? "Must be even." : undefined) }), "1"],
  ])("%#: that does not fit is refused", (declared, VALUE) => {
    expect(errorOf(() => load(withValue(declared), { VALUE })).problems).toMatchObject([{ variable: "VALUE" }]);
  });

  test("is named after its setting, with the class's prefix or the framework's", () => {
    class Settings extends AppSettings {
      static env = { prefix: "SHOP_" };
      debug = false;
      apiURL = "";
      allowedIPs = "";
      s3Bucket = "";
      useHTTPSOnly = "";
      port = setting("int", { env: "PORT" });
    }
    const own = { SHOP_API_URL: "a", SHOP_ALLOWED_IPS: "b", SHOP_S3_BUCKET: "c", SHOP_USE_HTTPS_ONLY: "d", PORT: "1" };
    expect(load(Settings, { ...own, DEBUG: "1", SHOP_DEBUG: "1" })).toMatchObject({
      ...{ apiURL: "a", allowedIPs: "b", s3Bucket: "c", useHTTPSOnly: "d" },
      ...{ port: 1, debug: false },
    });
    expect(load(Settings, { ...own, IOLITE_DEBUG: "1" }).debug).toBe(true);
  });

  test.each([
    ["1", 1],
    ["true", true],
    ["10.0.0.0/8, loopback", ["10.0.0.0/8", "loopback"]],
  ])("IOLITE_TRUST_PROXY=%s is read", (IOLITE_TRUST_PROXY, expected) => {
    expect(load(AppSettings, { IOLITE_TRUST_PROXY }).trustProxy).toEqual(expected);
  });
});

test("files are read, below the process and the overrides", () => {
  const folder = mkdtempSync(join(tmpdir(), "iolite-settings-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, ".env"), "A=file\nB=file\nC=file\nCOUNT=many");
  writeFileSync(join(folder, "a.yaml"), "hosts: [a, b]\nversion: 1.10\npool:\n  size: 2\n  since: 2026-01-31");
  class Settings extends BaseSettings {
    static env = { envFile: join(folder, ".env"), yamlFile: join(folder, "a.yaml"), ignoreCase: true };
    a = "";
    b = "";
    c = "";
    count = 0;
    hosts = [];
    version = "";
    pool = setting(v.object({ size: v.number(), since: v.date() }));
  }
  expect(load(Settings, { B: "process", C: "process", COUNT: "1" }, { overrides: { c: "override" } }).export()).toEqual(
    {
      ...{ a: "file", b: "process", c: "override", count: 1 },
      ...{ hosts: ["a", "b"], version: "1.10", pool: { size: 2, since: new Date("2026-01-31") } },
    },
  );
  expect(errorOf(() => load(Settings)).message).toContain(`count (COUNT in ${join(folder, ".env")}, line 4): Must be`);
});

test("every wrong or missing setting is reported at once, and no value", () => {
  class Settings extends BaseSettings {
    workers = 4;
    apiKey = setting(v.string());
    mode = setting(v.picklist(["a", "b"]));
    home = setting(
      v.pipe(
        v.string(),
        v.transform((text) => new URL(text)),
      ),
    );
    ports = setting(v.array(v.number()), { default: [1, "hunter2"] });
  }
  const processEnv = { WORKERS: "hunter2", MODE: "hunter2", HOME: "hunter2" };
  const error = errorOf(() => load(Settings, processEnv, { overrides: { wrokers: 1 } }));
  expect(error.message.split("\n")).toEqual([
    "IOLITE_SETTINGS_INVALID: Settings has 6 wrong or missing settings:",
    "  - wrokers (the overrides): No such setting.",
    "  - workers (WORKERS in the process environment): Must be a number such as 1234.5.",
    "  - apiKey (API_KEY): Required.",
    '  - mode (MODE in the process environment): Expected one of "a", "b".',
    "  - home (HOME in the process environment): Its schema threw an error.",
    "  - ports (the class): At 1: Expected a number.",
  ]);
  expect(inspect(error)).not.toContain("hunter2");
});

describe("a subclass", () => {
  class Base extends AppSettings {
    ports = [80];
    token = setting(v.pipe(v.string(), v.minLength(4)), { env: "THE_TOKEN", secret: true });
  }

  test("keeps the type, schema, variable and secrecy of what it overrides", () => {
    class Middle extends Base {
      ports = [];
      token = "middle";
    }
    class Leaf extends Middle {
      token = "hunter2";
    }
    class Short extends Leaf {
      token = "x";
    }
    expect(load(Leaf).token).toBe("hunter2");
    expect(inspect(load(Leaf))).not.toContain("hunter2");
    expect(load(Leaf, { THE_TOKEN: "given", PORTS: "1" })).toMatchObject({ token: "given", ports: [1] });
    expect(errorOf(() => load(Leaf, { THE_TOKEN: "x" })).problems).toMatchObject([{ variable: "THE_TOKEN" }]);
    expect(errorOf(() => load(Short)).problems).toMatchObject([{ setting: "token", source: "the class" }]);
  });

  test("may give a new schema and keep the rest", () => {
    class Looser extends Base {
      token = setting(v.string());
    }
    expect(load(Looser, { THE_TOKEN: "x" }).toJSON().token).toBe("********");
  });

  test("may write what a transforming schema gives", () => {
    class Local extends withValue(
      setting(
        v.pipe(
          v.string(),
          v.transform((text) => new URL(text)),
        ),
      ),
    ) {
      value = new URL("http://localhost");
    }
    expect(load(Local).value.host).toBe("localhost");
    expect(load(Local, { VALUE: "http://a.example" }).value.host).toBe("a.example");
  });

  test("may compute the framework's settings in getters, which see the environment", () => {
    class Computed extends AppSettings {
      stage = "dev";
      get debug() {
        return this.stage === "dev";
      }
    }
    expect([load(Computed).debug, load(Computed, { STAGE: "live" }).debug]).toEqual([true, false]);
  });

  test("is refused when a base's field would hide its getter", () => {
    class Hidden extends Base {
      get ports() {
        return [443];
      }
    }
    expect(() => load(class extends Hidden {})).toThrow(/IOLITE_SETTINGS_GETTER_HIDDEN.*Hidden\.ports/);
  });

  test("has its cache backend made once, and only when it is wanted", () => {
    let made = 0;
    const settings = load(
      class extends AppSettings {
        get cacheBackend() {
          return { id: ++made };
        }
      },
    );
    expect(made).toBe(0);
    expect(settings.cacheBackend).toBe(loadSettings(settings, { overrides: { debug: true } }).cacheBackend);
  });
});

test("instances share no default", () => {
  load(AppSettings).middleware.push("x");
  expect(load(AppSettings).middleware).toEqual([]);
});

describe("postInit", () => {
  class Settings extends BaseSettings {
    low = 1;
    high = 2;
    postInit() {
      if (this.low > this.high) throw new Error("low is above high");
      this.high *= 10;
    }
  }

  test("runs once, after the environment and the overrides", () => {
    const settings = load(Settings, { LOW: "3" }, { overrides: { high: 4 } });
    expect(loadSettings(settings)).toBe(settings);
    expect(settings.export()).toEqual({ low: 3, high: 40 });
  });

  test("refuses an instance each time", () => {
    const instance = new Settings();
    for (const _ of [1, 2]) expect(() => load(instance, { LOW: "3" })).toThrow("low is above high");
  });
});

describe("printing", () => {
  class Settings extends AppSettings {
    apiKey = setting("string", { secret: true });
    databaseUrl = "postgres://ada:hunter2@db/shop";
    replicas = [{ url: "redis://:hunter2@cache" }];
    jwt = { secret: "hunter2" };
    get header() {
      return `Bearer ${this.apiKey}`;
    }
  }

  test("masks secrets, the passwords of URLs, and what getters make of them", () => {
    const settings = load(Settings, { API_KEY: "hunter2" });
    for (const shown of [inspect(settings), inspect({ settings }, { depth: null }), JSON.stringify(settings)]) {
      expect(shown).not.toContain("hunter2");
      expect(shown).toContain("postgres://ada:********@db/shop");
    }
    expect(inspect(new Settings())).not.toContain("hunter2");
  });

  test.each([
    ["postgres://ada:hun/ter2@db/shop", "postgres://ada:********@db/shop"],
    ["postgres://db/shop?password=hunter2&user=ada", "postgres://db/shop?password=********&user=ada"],
    ["http://shop.example:8000/@ada", "http://shop.example:8000/@ada"],
    [[new URL("redis://:hunter2@cache")], ["redis://:********@cache"]],
    [new Set(["redis://:hunter2@cache"]), ["redis://:********@cache"]],
    [{ url: "redis://:hunter2@cache", retry() {} }, { url: "redis://:********@cache" }],
  ])("shows %o as %j", (value, shown) => {
    const settings = load(withValue(value));
    expect(JSON.parse(JSON.stringify(settings))).toEqual({ value: shown });
    expect(inspect(settings, { depth: null })).not.toContain("ter2");
  });

  test("as JSON, writes what JSON has no form for", () => {
    class Client {
      password = "hunter2";
      self = this;
    }
    const value = { ids: new Set([1n]), quotas: new Map([["a", 2n]]), only: /^a/, at: new Date(0), db: new Client() };
    expect(JSON.parse(JSON.stringify(load(withValue(value))))).toEqual({
      value: { ids: ["1"], quotas: { a: "2" }, only: "/^a/", at: "1970-01-01T00:00:00.000Z", db: "[Client]" },
    });
    expect(JSON.stringify(load(withValue(1n), { VALUE: "9007199254740993" }))).toBe('{"value":"9007199254740993"}');
  });

  test("masks a secretKey that nobody marked, and reads it like any of the app's own", () => {
    class Keyed extends AppSettings {
      secretKey = "";
    }
    const settings = load(Keyed, { SECRET_KEY: "hunter2" });
    expect(settings.secretKey).toBe("hunter2");
    expect(inspect(settings) + JSON.stringify(settings)).not.toContain("hunter2");
  });

  test("is apart from export, which gives the real values", () => {
    const settings = load(Settings, { API_KEY: "hunter2" });
    expect(settings.export()).toMatchObject({ debug: false, apiKey: "hunter2", header: "Bearer hunter2" });
    expect(settings.entries()).toEqual(Object.entries(settings.export()));
  });
});

test.each([
  ["IOLITE_SETTINGS_TYPE", () => loadSettings({ debug: true })],
  ["IOLITE_OPTION_UNKNOWN", () => loadSettings(AppSettings, { envfile: ".env" })],
  ["IOLITE_OPTION_UNKNOWN", () => setting("int", { secrets: true })],
  ["IOLITE_SETTING_NOT_LOADED", () => `http://${setting("string")}`],
  ["IOLITE_SETTINGS_ASYNC", () => load(withValue(setting(v.pipeAsync(v.string()))), { VALUE: "x" })],
  [
    "IOLITE_SETTINGS_ASYNC",
    () =>
      load(
        class extends BaseSettings {
          async postInit() {}
        },
      ),
  ],
  [
    "IOLITE_SETTINGS_NAME_RESERVED",
    () =>
      load(
        class extends BaseSettings {
          entries = 10;
        },
      ),
  ],
])("mistake %# is %s", (code, mistake) => {
  expect(mistake).toThrow(code);
});
