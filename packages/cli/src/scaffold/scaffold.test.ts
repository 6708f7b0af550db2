import { join } from "node:path";
import { expect, test } from "vitest";
import { makeProject, PACKAGES } from "../../test/project.ts";
import { givenSource, installedSource } from "./iolite-source.ts";
import { packageName, projectManifest } from "./manifest.ts";
import { writeNewFiles } from "./template.ts";

const CHECKOUT = { dependencies: { iolite: `file:${join(PACKAGES, "iolite")}` } };

function installedBy(manifest) {
  const { folder } = makeProject(
    {
      ...(manifest && { "package.json": JSON.stringify(manifest) }),
      "node_modules/iolite/package.json": '{ "version": "1.2.3" }',
    },
    [],
  );
  return { folder, source: installedSource(join(folder, "node_modules/@iolite/cli")) };
}

test("a checkout's command points at the checkout", () => {
  expect(installedSource()).toEqual(CHECKOUT);
});

test.each([
  [{ dependencies: { iolite: "latest" } }, "^1.2.3"],
  [undefined, "^1.2.3"],
  [{ devDependencies: { iolite: "git+https://example.com/iolite.git#v1" } }, "git+https://example.com/iolite.git#v1"],
  [
    { dependencies: { "iolite-workspace": "git+https://example.com/iolite.git" } },
    "git+https://example.com/iolite.git",
  ],
])("a command installed by %j points at %s", (manifest, iolite) => {
  expect(installedBy(manifest).source).toEqual({ dependencies: { iolite } });
});

test("tarballs are carried over with absolute paths, and other packages are not", () => {
  const { folder, source } = installedBy({
    dependencies: { iolite: "file:pack/iolite.tgz", other: "file:other.tgz" },
    overrides: { "@iolite/core": "./pack/core.tgz" },
  });
  expect(source).toEqual({
    dependencies: { iolite: `file:${join(folder, "pack/iolite.tgz")}` },
    overrides: { "@iolite/core": `file:${join(folder, "pack/core.tgz")}` },
  });
});

test("--iolite takes a version as it is, and finds the package in a checkout", () => {
  expect(givenSource("^2.0.0")).toEqual({ dependencies: { iolite: "^2.0.0" } });
  expect(givenSource(join(PACKAGES, ".."))).toEqual(CHECKOUT);
});

test.each([
  ["20.20.2", true],
  ["22.17.1", true],
  ["22.18.0", false],
  ["23.5.0", true],
  ["24.0.0", false],
])("on Node %s, a project pins its own: %s", (version, pins) => {
  const { devDependencies, allowScripts = {} } = JSON.parse(projectManifest("shop", CHECKOUT, version));
  expect(["node" in devDependencies, "node" in allowScripts]).toEqual([pins, pins]);
});

test("the scripts of a project made on Windows have no exec", () => {
  expect(projectManifest("shop", CHECKOUT, "24.0.0", "win32")).not.toContain("exec");
});

test.each([
  ["My Café $&", "my-cafe"],
  ["履歴書", "app"],
  ["iolite", "iolite-app"],
])("the folder %s is the package %s", (folder, name) => {
  expect(packageName(folder)).toBe(name);
});

test.each(["src/b.ts", "src"])("nothing is written when %s is a file already", (path) => {
  const project = makeProject({ [path]: "mine" }, []);
  expect(() => writeNewFiles(project.folder, { "a.ts": "", "src/b.ts": "" })).toThrow("IOLITE_FILE_EXISTS");
  expect([project.has("a.ts"), project.read(path)]).toEqual([false, "mine"]);
});
