import { setImmediate } from "node:timers/promises";
import { inspect } from "node:util";
import * as v from "valibot";
import { beforeEach, describe, expect, test } from "vitest";
import {
  AppSettings,
  BaseSettings,
  configureSettings,
  loadSettings,
  overrideSettings,
  reloadSettings,
  setting,
  settings,
  settingsOf,
  withSettings,
} from "./index.ts";

class Shop extends AppSettings {
  #unit = "workers";
  workerCount = setting(v.pipe(v.number(), v.minValue(1)), { default: 4 });
  hosts = ["a"];
  token = setting({ default: "hunter2", secret: true });
  get summary() {
    return `${this.workerCount} ${this.#unit}`;
  }
  unit() {
    return this.#unit;
  }
}

beforeEach(() => void configureSettings(Shop));

test("the forwarder acts as the active settings", () => {
  const active = configureSettings(new Shop(), { workerCount: 2 });
  settings.hosts = ["b"];
  expect(active.hosts).toEqual(["b"]);
  expect([settings.summary, settings.unit(), "hosts" in settings]).toEqual(["2 workers", "workers", true]);
  expect(settings).toBeInstanceOf(Shop);
  expect({ ...settings }).toEqual({ ...active });
  expect(inspect(settings)).toBe(inspect(active));
  expect(JSON.stringify(settings)).toContain('"token":"********"');
});

test("reloading drops what was configured", () => {
  reloadSettings();
  expect(settings.export()).toEqual(loadSettings(AppSettings).export());
});

test("overrides leave a loaded instance as it was, also one reached through the forwarder", () => {
  const original = configureSettings(Shop);
  configureSettings(settings, { workerCount: 9 });
  expect([original.workerCount, settings.workerCount]).toEqual([4, 9]);
});

test("a configuration that fails leaves the last one", () => {
  expect(() => configureSettings(Shop, { workerCount: 0 })).toThrow("IOLITE_SETTINGS_INVALID");
  expect(() => configureSettings(class extends BaseSettings {})).toThrow("IOLITE_SETTINGS_TYPE");
  expect(settings.workerCount).toBe(4);
});

describe("a scope", () => {
  test("gives its function's result, and reaches getters", () => {
    expect(withSettings({ workerCount: 1 }, () => settings.summary)).toBe("1 workers");
    expect(withSettings(null, { summary: "fixed" }, () => settings.summary)).toBe("fixed");
    expect(settings.summary).toBe("4 workers");
  });

  test("nests, and ends at a throw", () => {
    withSettings({ workerCount: 1, debug: true }, () => {
      expect(withSettings({ workerCount: 2 }, () => [settings.workerCount, settings.debug])).toEqual([2, true]);
      expect(() => withSettings({ workerCount: 3 }, () => JSON.parse("{"))).toThrow(SyntaxError);
      expect(settings.workerCount).toBe(1);
    });
  });

  test("can replace the whole settings", () => {
    class Other extends AppSettings {
      size = 1;
      postInit() {
        this.size *= 10;
      }
    }
    expect(withSettings(Other, { size: 2 }, () => [settings.size, settings.hosts])).toEqual([20, undefined]);
    expect(withSettings(Other, () => withSettings({ debug: true }, () => settings.size))).toBe(10);
  });

  test("never sees a concurrent one, nor what that one changes", async () => {
    const work = (id) =>
      withSettings({ workerCount: id }, async () => {
        settings.hosts.push(id);
        settings.rootPath = `/${id}`;
        for (let turn = 0; turn < id % 5; turn++) await setImmediate();
        return [settings.workerCount, settings.hosts, settings.rootPath];
      });
    const ids = Array.from({ length: 50 }, (_, index) => index + 1);
    const results = Promise.all(ids.map(work));
    expect(settings).toMatchObject({ workerCount: 4, hosts: ["a"], rootPath: "" });
    expect(await results).toEqual(ids.map((id) => [id, ["a", id], `/${id}`]));
  });

  test("holds overrides to their schemas, and keeps them secret", () => {
    expect(() => withSettings({ workerCount: 0 }, expect.unreachable)).toThrow("workerCount (the overrides)");
    expect(withSettings({ token: "other" }, () => inspect(settings))).not.toContain("other");
  });

  test("reports a name that no class has", async () => {
    expect(() => withSettings({ wrokerCount: 1 }, () => {})).toThrow(/IOLITE_SETTING_UNKNOWN.*wrokerCount/);
    await expect(withSettings({ WORKER_COUNT: 1 }, async () => {})).rejects.toThrow("IOLITE_SETTING_UNKNOWN");
  });

  test("refuses to run nothing", () => {
    expect(() => withSettings({ debug: true })).toThrow("IOLITE_SETTINGS_TYPE");
    expect(() => overrideSettings(Shop)).toThrow("IOLITE_SETTINGS_TYPE");
  });
});

test(
  "overrideSettings wraps a test",
  overrideSettings({ workerCount: 7 }, async ({ task }) => {
    await setImmediate();
    expect([settings.workerCount, task.name]).toEqual([7, "overrideSettings wraps a test"]);
  }),
);

test("overrideSettings keeps the function's this, arguments and length", () => {
  const wrapped = overrideSettings(Shop, { workerCount: 7 }, function (a, b) {
    return [this, a, b, settings.workerCount];
  });
  expect([wrapped.length, ...wrapped.call("self", 1, 2)]).toEqual([2, "self", 1, 2, 7]);
});

test("settingsOf gives the active settings, and refuses those of another class", () => {
  expect(withSettings({ workerCount: 1 }, () => settingsOf(Shop).current.workerCount)).toBe(1);
  expect(() => settingsOf(class extends Shop {}).current).toThrow("IOLITE_SETTINGS_MISMATCH");
  expect(() => settingsOf(Date)).toThrow("IOLITE_SETTINGS_TYPE");
});

test("settingsOf loads a class that is no app's once, and scopes reach it", () => {
  class Mail extends BaseSettings {
    mailPort = 25;
  }
  expect(withSettings({ mailPort: 1 }, () => settingsOf(Mail).current.mailPort)).toBe(1);
  expect(settingsOf(Mail).current.mailPort).toBe(25);
  expect(settingsOf(Mail).current).toBe(settingsOf(Mail).current);
});

test("a change inside a date, a URL or a nested collection stays in its scope, and a client is shared", () => {
  const client = { send() {} };
  class Nested extends AppSettings {
    origin = new URL("https://shop.example/");
    sale = { ends: new Date(0), codes: new Set(["a"]), prices: new Map([["tea", [1]]]) };
    clients = [client];
  }
  withSettings(Nested, () => {
    withSettings({}, () => {
      settings.origin.pathname = "/other";
      settings.sale.ends.setTime(1);
      settings.sale.codes.add("b");
      settings.sale.prices.get("tea").push(2);
      expect(settings.clients[0]).toBe(client);
    });
    expect([settings.origin.href, settings.sale]).toEqual(["https://shop.example/", new Nested().sale]);
  });
});
