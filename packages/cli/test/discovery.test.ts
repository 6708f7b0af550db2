import { cpSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { link, makeProject, PACKAGES } from "./project.ts";

const CORE = ["@iolite/core"];
const IMPORTS = 'import { createApp, get, include, serve } from "@iolite/core";\n';
/** An app that says which it is when it is checked. */
const named = (name) => `createApp({ plugins: [{ name: "tell", setup: () => console.log("${name}") }] })`;
const found = async (project, line, options) => (await project.run(line, options)).stdout.split("\n")[0];

test.each([
  ["main.ts", `export default ${named("it")};`],
  ["src/application.ts", `export const app = ${named("it")};`],
  ["app.js", `export const getApplication = async () => ${named("it")};`],
  ["src/main.ts", `await serve(${named("it")});`],
])("finds the app in %s: %s", async (path, source) => {
  expect(await found(makeProject({ [path]: IMPORTS + source }, CORE), "check")).toBe("it");
});

test("--app wins over the variable, that over a preload, and that over the usual files", async () => {
  const project = makeProject(
    {
      "main.ts": `${IMPORTS}export const app = ${named("usual")};`,
      "other.ts": `${IMPORTS}export const app = ${named("variable")}, admin = ${named("flag")};`,
      "boot.ts": `${IMPORTS}import { evaluateSettingsOnceReady, setInstance } from "@iolite/orm-settings";
        setInstance({ registry: { models: {} }, app: ${named("preload")} });
        await evaluateSettingsOnceReady();`,
    },
    [...CORE, "@iolite/orm-settings"],
  );
  const env = { IOLITE_ORM_PRELOADS: "./boot.ts" };
  expect(await found(project, "check", { env })).toBe("preload");
  env.IOLITE_DEFAULT_APP = "./other.ts";
  expect(await found(project, "check", { env })).toBe("variable");
  expect(await found(project, "--app ./other.ts#admin check", { env })).toBe("flag");
});

const SERVING = `${IMPORTS}
  const staff = { name: "staff", plan: () => () => true };
  const routes = [get("/{id:int}", { name: "read", permissions: [staff] }, () => 1)];
  const app = createApp({ routes: [include("/books", { name: "books", routes: async () => routes })], onStartup: () => console.log("hook") });
  // No server could have this port.
  const server = await serve(app, { port: -1 });
  console.log("Open at", server.url);
  setInterval(() => {}, 1000);`;

test("a module that serves is inspected with no port and no hook, and its own prints stay out of the result", async () => {
  const project = makeProject({ "main.ts": SERVING }, [...CORE, "@iolite/openapi"]);
  const lines = ["routes", "routes --json", "openapi", "openapi --format yaml", "check", "check --lifespan"];
  const [table, list, json, yaml, checked, started] = await Promise.all(lines.map((line) => project.run(line)));
  expect(table).toEqual({
    status: 0,
    stdout: "METHOD  PATH             NAME        PERMISSIONS\nGET     /books/{id:int}  books:read  staff\n",
    stderr: "Open at http://127.0.0.1:-1\n",
  });
  expect(JSON.parse(list.stdout)).toMatchObject([{ methods: ["GET"], name: "books:read" }]);
  expect(Object.keys(JSON.parse(json.stdout).paths)).toEqual(["/books/{id}"]);
  expect(yaml.stdout).toMatch(/^openapi: 3\.1/);
  expect(checked.stdout).toMatch(/^Open at \S+\nNo problems in 1 route\.\n$/);
  expect(started.stdout).toContain("hook\nNo problems");
});

test("check builds the document of an app that serves one", async () => {
  const main = (options) => `
    import { createApp, get } from "iolite";
    import { named } from "iolite/schema";
    import * as v from "valibot";
    const route = (key) => get("/" + key, { responses: { 200: named("Book", v.object({ [key]: v.string() })) } }, () => ({}));
    export const app = createApp({ routes: [route("a"), route("b")], ${options} });`;
  const check = (options) => makeProject({ "main.ts": main(options) }, ["iolite", "valibot"]).run("check");
  const served = await check("");
  expect(served).toMatchObject({ status: 1, stderr: expect.stringContaining('"Book"') });
  expect(await check("openapi: false")).toMatchObject({ status: 0 });
});

test("the project's own copy of core is used, not the command's", async () => {
  const project = makeProject({ "main.ts": SERVING, "package.json": '{ "type": "module" }' }, []);
  // Node strips no types under node_modules, so the copy is linked in from outside it.
  const copy = join(project.folder, "node_modules/@iolite/core");
  for (const part of ["package.json", "src", "node_modules"]) {
    const [from, to] = [join(PACKAGES, "core", part), join(project.folder, "vendor", part)];
    if (part === "node_modules") link(from, to);
    else cpSync(from, to, { recursive: true });
  }
  link(join(project.folder, "vendor"), copy);
  expect(await project.run("check")).toMatchObject({ status: 0, stderr: "" });
});

test.each([
  [{}, "check", /^IOLITE_APP_NOT_FOUND: There is no app in .* main\.ts.* project's root/],
  [{}, "check --app nope.ts", /^IOLITE_APP_NOT_FOUND: --app names "nope\.ts"/],
  [{ "main.ts": "export const a = 1;" }, "check --app main.ts#b", /is not exported\. The module exports a\./],
  [{ "main.ts": "\nnull.boom;" }, "routes", /^TypeError: .*boom.* \(main\.ts:2\)/],
  [{ "main.ts": "\n\nconst = 1;" }, "check", /^SyntaxError.*\(main\.ts:3\)/],
  [{ "main.ts": `${IMPORTS}export default createApp({ rotues: [] });` }, "check", /^IOLITE_OPTION_UNKNOWN/],
  [{}, "migrate", /^IOLITE_PACKAGE_MISSING: .*npm install @iolite\/orm/],
])("%j makes %s fail in one line", async (files, line, message) => {
  const { status, stdout, stderr } = await makeProject(files, CORE).run(line);
  expect([status, stdout, stderr.split("\n")]).toEqual([1, "", [expect.stringMatching(message), ""]]);
});

test.each([
  ['import "./db";', "by its whole name, with the .ts"],
  ['import "./db.js";', "by its whole name, with the .ts"],
  ['import "./books";', "a file in that folder"],
  ['import "zod";', '"npm install zod"'],
  ['import "@iolite/orm";', 'import it as "iolite/orm"'],
  ['import { Row } from "./db.ts";', '"import { type Row }"'],
  ['import { model } from "iolite";', "in a subpath"],
  ["enum Genre { novel }", "write no enum"],
  ['import "./old/a.ts";', '"type": "module"'],
  ['import "./old/b.ts";', '"type": "module"'],
])("%s fails with its mend", async (main, mend) => {
  const project = makeProject({
    "main.ts": main,
    "db.ts": "export type Row = object;",
    "books/index.ts": "",
    "old/package.json": '{ "type": "commonjs" }',
    "old/a.ts": 'import "../db.ts";',
    "old/b.ts": "export const b = 1;",
  });
  const { status, stderr } = await project.run("check");
  expect([status, stderr.trimEnd().split("\n").at(-1)]).toEqual([1, expect.stringContaining(mend)]);
});

test("--trace shows the stack", async () => {
  const { stderr } = await makeProject({ "main.ts": "null.boom;" }, CORE).run("check --trace");
  expect(stderr).toMatch(/^ +at .*main\.ts:1/m);
});
