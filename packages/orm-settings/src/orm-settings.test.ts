import { readFileSync } from "node:fs";
import { inspect } from "node:util";
import { AppSettings, loadSettings, settings, withSettings } from "@iolite/settings";
import { expect, test } from "vitest";
import { configureOrmSettings, OrmSettings, ormSettings, overrideOrmSettings, withOrmSettings } from "./index.ts";

const load = (processEnv, overrides) => loadSettings(OrmSettings, { processEnv, overrides });

test.each([
  ["MEDIA_ROOT", "/srv/media", "mediaRoot", "/srv/media"],
  ["MEDIA_ROOT", "", "mediaRoot", "media"],
  ["FILE_UPLOAD_TEMP_DIR", "", "fileUploadTempDir", undefined],
  ["ALLOW_AUTOMIGRATIONS", "no", "allowAutomigrations", false],
  ["MIGRATE_DATABASES", "default, audit", "migrateDatabases", ["default", "audit"]],
  ["PRELOADS", "./a.ts,./b.ts#start", "preloads", ["./a.ts", "./b.ts#start"]],
  ["MULTI_SCHEMA", "yes", "multiSchema", true],
  ["MULTI_SCHEMA", "tenant_.*", "multiSchema", "tenant_.*"],
  ["FILE_UPLOAD_PERMISSIONS", "640", "fileUploadPermissions", 0o640],
  ["FILE_UPLOAD_DIRECTORY_PERMISSIONS", "0o750", "fileUploadDirectoryPermissions", 0o750],
  ["CONCURRENCY_LIMIT", "3", "ormConcurrencyLimit", 3],
  ["STORAGES", '{"default":{"location":"/srv"}}', "storages", { default: { location: "/srv" } }],
])("IOLITE_ORM_%s=%s is read", (variable, text, name, value) => {
  expect(load({ [`IOLITE_ORM_${variable}`]: text })[name]).toEqual(value);
});

test("a variable without the prefix changes nothing", () => {
  expect(load({ MEDIA_ROOT: "/srv" }).mediaRoot).toBe("media");
});

test.each([
  ["preloads", "./main.ts"],
  ["migrationDirectory", ""],
  ["multiSchema", "tenant_("],
  ["ignoreSchemaPattern", 1],
  ["fileUploadPermissions", 644],
  ["fileUploadDirectoryPermissions", 755],
  ["fileUploadPermissions", 777],
  ["ormConcurrencyLimit", 0],
  ["manyToManyRelation", "links"],
  ["manyToManyRelation", "{key}_{field}"],
])("%s refuses %j", (name, value) => {
  expect(() => load({}, { [name]: value })).toThrow(`- ${name} `);
});

test("a subclass overrides with fields and getters, and storages are not printed", () => {
  class Settings extends OrmSettings {
    mediaRoot = "var/media";
    storages = { remote: { key: "hunter2" } };
    get fileUploadTempDir() {
      return `${this.mediaRoot}/tmp`;
    }
  }
  expect(loadSettings(Settings)).toMatchObject({ fileUploadTempDir: "var/media/tmp", mediaUrl: "/media/" });
  expect(inspect(loadSettings(Settings))).not.toContain("hunter2");
});

test("the ORM's settings and the app's keep apart", () => {
  const read = () => [ormSettings.defaultRelatedLookupField, settings.debug];
  expect(withOrmSettings({ defaultRelatedLookupField: "uuid" }, read)).toEqual(["uuid", false]);
  expect(withSettings({ debug: true }, overrideOrmSettings({ defaultRelatedLookupField: "slug" }, read))).toEqual([
    "slug",
    true,
  ]);
  expect(read()).toEqual(["id", false]);
  expect(() => configureOrmSettings(AppSettings)).toThrow("IOLITE_SETTINGS_TYPE");
});

test("an override in the wrong family's scope is reported", () => {
  load({});
  expect(() => withSettings({ mediaRoot: "x" }, () => {})).toThrow("IOLITE_SETTING_UNKNOWN");
  expect(() => withOrmSettings({ debug: true }, () => {})).toThrow("IOLITE_SETTING_UNKNOWN");
});

test("the manual lists every setting", () => {
  const manual = readFileSync(new URL("../../../docs/orm-settings.md", import.meta.url), "utf8");
  expect(Object.keys(load({}).export()).filter((name) => !manual.includes(`| \`${name}\` `))).toEqual([]);
});
