import { setImmediate } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { beforeEach, expect, test } from "vitest";
import { log } from "../test/fixtures/log.ts";
import {
  addSettingsExtension,
  configureOrmSettings,
  evaluateSettingsOnceReady,
  getInstance,
  OrmSettings,
  ormSettings,
  resetOrmRuntime,
  setInstance,
} from "./index.ts";

const preload = (name) => `${fileURLToPath(new URL("../test/fixtures/preloads.ts", import.meta.url))}#${name}`;
const logging = (name, entry = name) => ({ name, apply: () => log.push(entry) });
const project = () => ({ registry: { models: {} } });
const configure = (overrides) => configureOrmSettings(OrmSettings, overrides);

beforeEach(() => {
  log.length = 0;
  resetOrmRuntime();
});

test("preloads run, then extensions are registered and applied, all once", async () => {
  class Media {
    name = "media";
    constructor() {
      log.push("registered");
    }
    apply({ settings, instance }) {
      log.push(`applied to ${Object.keys(instance.registry.models)}`);
      settings.mediaRoot = "storage/media";
    }
  }
  configure({ preloads: [preload("bootstrap")], extensions: [Media] });
  expect([ormSettings.mediaRoot, log]).toEqual(["media", []]);
  await Promise.all([evaluateSettingsOnceReady(), evaluateSettingsOnceReady()]);
  await evaluateSettingsOnceReady();
  expect(log).toEqual(["bootstrap", "registered", "applied to Book"]);
  expect(ormSettings.mediaRoot).toBe("storage/media");
});

test("with no instance, extensions wait for one, and run once for each registry", async () => {
  configure({ extensions: [logging("a")] });
  await evaluateSettingsOnceReady();
  expect(log).toEqual([]);
  const instance = project();
  setInstance(instance);
  expect(getInstance()).toBe(instance);
  setInstance({ ...instance, app: {} });
  expect(log).toEqual(["a"]);
  setInstance(project());
  expect(log).toEqual(["a", "a"]);
});

test("an extension from code comes first and keeps its name; a late one is applied at once", async () => {
  configure({ extensions: [logging("b"), logging("a", "a from settings")] });
  setInstance(project());
  addSettingsExtension(logging("a"));
  expect(log).toEqual([]);
  await evaluateSettingsOnceReady();
  addSettingsExtension(logging("c"));
  expect(log).toEqual(["a", "b", "c"]);
});

test("asynchronous extensions run one after another, and may add more", async () => {
  const slow = {
    name: "slow",
    async apply() {
      await setImmediate();
      await addSettingsExtension(logging("added"));
      await evaluateSettingsOnceReady();
      log.push("slow");
    },
  };
  configure({ extensions: [slow, logging("next")] });
  setInstance(project());
  await evaluateSettingsOnceReady();
  expect(log).toEqual(["slow", "next", "added"]);
});

test("after a failure, the next evaluation goes on from the step that failed", async () => {
  const flaky = { name: "flaky", apply: async () => log.push("flaky") === 4 && Promise.reject(new Error("Not yet.")) };
  configure({ preloads: [preload("bootstrap"), preload("failOnce")], extensions: [logging("first"), flaky] });
  await expect(evaluateSettingsOnceReady()).rejects.toThrow("not up");
  await expect(evaluateSettingsOnceReady()).rejects.toThrow("Not yet");
  await evaluateSettingsOnceReady();
  expect(log).toEqual(["bootstrap", "failed", "first", "flaky", "flaky"]);
});

test.each([
  ["./absent.ts", "IOLITE_MODULE_NOT_FOUND"],
  [preload("absent"), "IOLITE_MODULE_EXPORT_MISSING"],
  [preload("notCallable"), "IOLITE_PRELOAD_NOT_CALLABLE"],
])("wrong preload %# is refused", async (path, code) => {
  configure({ preloads: [path] });
  await expect(evaluateSettingsOnceReady()).rejects.toThrow(code);
});

test.each([() => {}, function named() {}, class {}, { name: "a" }, { apply() {} }, null])(
  "%s is no extension",
  (value) => {
    expect(() => addSettingsExtension(value)).toThrow("IOLITE_EXTENSION_INVALID");
  },
);

test("an instance needs a registry", () => {
  expect(() => setInstance({ models: {} })).toThrow("IOLITE_INSTANCE_INVALID");
  expect(() => setInstance({ ...project(), db: {} })).toThrow("IOLITE_OPTION_UNKNOWN");
});
