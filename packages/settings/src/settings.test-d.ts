import { createApp, get } from "@iolite/core";
import type { Middleware } from "@iolite/types";
import * as v from "valibot";
import { expectTypeOf, test } from "vitest";
import {
  AppSettings,
  BaseSettings,
  configureSettings,
  fromSettings,
  loadSettings,
  overrideSettings,
  setting,
  settings,
  settingsOf,
  withSettings,
} from "./index.ts";

declare const redirect: Middleware;

class Base extends AppSettings {
  workerCount = 4;
  apiKey = setting(v.string(), { secret: true });
  size = setting((text) => text.length);
  port = setting("int", { default: 8000 });
  proxy = setting(v.string(), { default: undefined });
  password = setting({ default: "", secret: true });
  home = setting(
    v.pipe(
      v.string(),
      v.transform((text) => new URL(text)),
    ),
    { default: "http://localhost" },
  );
}

class Production extends Base {
  override debug = false;
  override apiKey = "key";
  override openapi = { title: "Shop" };
  override get middleware() {
    return [redirect];
  }
}

test("settings have the types of their fields", () => {
  const loaded = loadSettings(Production, { overrides: { workerCount: 1 } });
  expectTypeOf(loaded).toEqualTypeOf<Production>();
  expectTypeOf(loaded.size).toEqualTypeOf<number>();
  expectTypeOf(loaded.port).toEqualTypeOf<number>();
  expectTypeOf(loaded.proxy).toEqualTypeOf<string | undefined>();
  expectTypeOf(loaded.password).toEqualTypeOf<string>();
  expectTypeOf(loaded.home).toEqualTypeOf<URL>();
  expectTypeOf(loaded.export().apiKey).toEqualTypeOf<string>();
  expectTypeOf(configureSettings(Base, { workerCount: 1 })).toEqualTypeOf<Base>();
  expectTypeOf(settings.debug).toEqualTypeOf<boolean>();
  // @ts-expect-error: not a number
  loadSettings(Base, { overrides: { workerCount: "1" } });
  // @ts-expect-error: not a number
  setting(v.number(), { default: "1" });
});

test("settingsOf types a handler's input", () => {
  const route = get("/", { inputs: { config: settingsOf(Base) } }, ({ config }) => {
    expectTypeOf(config).toEqualTypeOf<Base>();
  });
  createApp({ routes: [route], ...fromSettings(Production) });
  // @ts-expect-error: not an app's settings
  fromSettings(class extends BaseSettings {});
});

test("a scope keeps its function's types", () => {
  expectTypeOf(withSettings({ workerCount: 1 }, async () => 1)).toEqualTypeOf<Promise<number>>();
  expectTypeOf(withSettings(Base, { debug: true }, () => "")).toEqualTypeOf<string>();
  expectTypeOf(overrideSettings({ debug: true }, (id: number) => [id])).toEqualTypeOf<(id: number) => number[]>();
  test(
    "in a test",
    overrideSettings({ debug: true }, ({ task }) => void task.name),
  );
  // @ts-expect-error: not a boolean
  withSettings({ debug: "yes" }, () => {});
});
