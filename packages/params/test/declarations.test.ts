import { spawnSync } from "node:child_process";
import { mkdir, mkdtemp, rm, symlink, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished, test } from "vitest";

const inRepo = (path) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));

const INSTALLED = {
  "@iolite/core": "packages/core",
  "@iolite/params": "packages/params",
  "@types/node": "node_modules/@types/node",
  valibot: "node_modules/valibot",
};

const FILES = {
  "package.json": '{ "type": "module" }',
  "tsconfig.json": JSON.stringify({
    extends: inRepo("tooling/config/tsconfig.base.json"),
    compilerOptions: { declaration: true, noEmit: true, customConditions: ["iolite-source"] },
  }),
  "inputs.ts": `
    import { body, query, upload } from "@iolite/params";
    import * as v from "valibot";
    export const inputs = { q: query(v.string()), cover: upload() };
    export const bodyOf = <S extends v.GenericSchema>(schema: S) => ({ item: body(schema) });`,
  "routes.ts": `
    import { createApp, get, include, json, post } from "@iolite/core";
    import { inputs } from "./inputs.ts";
    export const read = get("/{id:int}", ({ id }) => json({ id }, { status: id ? 200 : 404 }));
    export const add = post("/", { inputs }, async ({ cover }, request) => ({ cover, query: request.query }));
    export const app = createApp({ routes: [include("/books", { routes: [read, add] })] });`,
};

test("a project that writes declarations can export its inputs, routes and app", async () => {
  const project = await mkdtemp(join(tmpdir(), "iolite-declarations-"));
  onTestFinished(() => rm(project, { recursive: true }));
  for (const [name, source] of Object.entries(INSTALLED)) {
    const link = join(project, "node_modules", name);
    await mkdir(dirname(link), { recursive: true });
    await symlink(inRepo(source), link, "junction");
  }
  for (const [name, content] of Object.entries(FILES)) await writeFile(join(project, name), content);

  const { status, stdout } = spawnSync(inRepo("node_modules/.bin/tsc"), ["-p", project], { encoding: "utf8" });
  expect([stdout, status]).toEqual(["", 0]);
});
