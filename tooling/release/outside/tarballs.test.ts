import { existsSync, globSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { publint } from "publint";
import { formatMessage } from "publint/utils";
import { describe, expect, test } from "vitest";
import { PACK, packages } from "../src/packages.ts";
import { emptyProject } from "./projects.ts";

const ATTW = join(import.meta.dirname, "../node_modules/.bin/attw");

test("there is one tarball for each package", () => {
  expect(readdirSync(PACK).map((file) => join(PACK, file))).toEqual(packages.map(({ tarball }) => tarball).sort());
});

describe.each(packages)("$manifest.name", ({ tarball }) => {
  async function unpack() {
    const folder = emptyProject("current");
    await folder.run(`tar -xzf '${tarball}' --strip-components=1`);
    return folder;
  }

  test("passes publint", async () => {
    const { messages, pkg } = await publint({ pkgDir: (await unpack()).path, pack: false, level: "warning" });
    expect(messages.map((message) => formatMessage(message, pkg))).toEqual([]);
  });

  test("passes are-the-types-wrong", async () => {
    const output = await emptyProject("current").run(`'${ATTW}' '${tarball}' --profile esm-only`);
    expect(output).toContain("node16 (from ESM)");
  });

  test("has a README, a licence and engines, and no test or workspace range", async () => {
    const folder = await unpack();
    expect(readdirSync(folder.path)).toEqual(expect.arrayContaining(["README.md", "LICENSE"]));
    expect(JSON.parse(folder.read("package.json"))).toMatchObject({
      license: "MIT",
      description: expect.any(String),
      engines: { node: expect.stringMatching(/^>=/) },
    });
    expect(folder.read("package.json")).not.toContain('"workspace:');
    expect(globSync("{src,dist}/**/*.{test,test-d}.*", { cwd: folder.path })).toEqual([]);
  });

  test("leads from each declaration and each module to its source", async () => {
    const folder = await unpack();
    const compiled = globSync("dist/**/*.{js,d.ts}", { cwd: folder.path });
    const sourceOf = (file) => join(folder.path, dirname(file), JSON.parse(folder.read(`${file}.map`)).sources[0]);
    expect(compiled).toContain("dist/index.d.ts");
    expect(compiled.filter((file) => !existsSync(sourceOf(file)))).toEqual([]);
  });
});
