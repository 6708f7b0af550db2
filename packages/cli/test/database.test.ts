import { join } from "node:path";
import { DatabaseSync } from "node:sqlite";
import { expect, onTestFinished, test } from "vitest";
import { makeProject } from "./project.ts";

const dbWith = (fields, file = "shop.db") => `
  import { createRegistry, fields, model } from "@iolite/orm";
  export const db = createRegistry({ database: "sqlite:./${file}", models: { Book: model("Book", { ${fields} }) } });`;
const TITLE = "title: fields.text()";

/** Its `main.ts` only serves, and the registry is found in the next of the usual files. */
const shop = (files) =>
  makeProject(
    {
      "src/main.ts":
        'import { serve } from "@iolite/core"; import { app } from "./app.ts"; await serve(app, { port: -1 });',
      "src/app.ts": `import { createApp } from "@iolite/core";
        export { db } from "./db.ts";
        export const app = createApp({ onStartup: () => console.error("started"), onShutdown: () => console.error("stopped") });`,
      "src/db.ts": dbWith(TITLE),
      ...files,
    },
    ["@iolite/core", "@iolite/orm"],
  );

/** The output of a command that succeeds with nothing on standard error, so without starting the app. */
async function quietly(project, line, options) {
  const { status, stdout, stderr } = await project.run(line, options);
  expect([line, status, stderr]).toEqual([line, 0, ""]);
  return stdout;
}

/** The same for several commands, each with what it must print. */
async function expectQuiet(project, outputs) {
  expect(await project.runAll(...Object.keys(outputs))).toEqual(
    Object.values(outputs).map((output) => ({ status: 0, stdout: expect.stringMatching(output), stderr: "" })),
  );
}

test("each migration command does its work, and none starts the app", async () => {
  const project = shop();
  await expectQuiet(project, {
    init: /Created/,
    "makemigrations --name books": /0001_books\.ts/,
    "sqlmigrate 0001 --dialect postgres": /^BEGIN;.*CREATE TABLE "book"/is,
  });
  expect(project.has("shop.db")).toBe(false);
  await expectQuiet(project, {
    migrate: /0001_books/,
    current: /^\[x\] 0001_books/,
    "inspectdb --database sqlite:./shop.db": /from "@iolite\/orm".*title:/s,
    merge: /Nothing to merge/,
    "downgrade -1": /0001_books/,
    history: /^\[ \] 0001_books\n$/,
    "stamp 0001": /^Stamped 0001_books\.\n$/,
  });
});

test("a question is asked on a terminal, and elsewhere is a refusal that a flag answers", async () => {
  const project = shop();
  await expectQuiet(project, { makemigrations: /0001/, migrate: /0001/ });
  const database = new DatabaseSync(join(project.folder, "shop.db"));
  onTestFinished(() => database.close());
  database.exec("INSERT INTO book (title) VALUES ('Lathe')");
  project.write("src/db.ts", dbWith("name: fields.text(), year: fields.integer(), pages: fields.integer()"));

  const flags = "--rename Book.title=name --default Book.year=1970 --default Book.pages=184";
  expect(await project.run("makemigrations", { input: "y\n" })).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^IOLITE_\w+: .*--rename Book\.title=name.*\n$/),
  });
  expect(await quietly(project, `makemigrations --dry-run ${flags}`)).toMatch(/1970.*184/s);

  const running = project.onTerminal("makemigrations");
  for (const [question, answer] of [
    [/renamed to/, "y"],
    [/Book\.year is required/, "1971"],
    [/Book\.pages is required/, "184"],
  ]) {
    await running.see(question);
    running.type(`${answer}\r`);
  }
  expect((await running.ended).status).toBe(0);
  await quietly(project, "migrate");
  expect(database.prepare("SELECT * FROM book").all()).toEqual([{ id: 1, name: "Lathe", year: 1971, pages: 184 }]);
});

test("the registry of --app wins over a preload's, and extensions reach whichever is found", async () => {
  const project = makeProject(
    {
      "main.ts": dbWith("usual: fields.text()"),
      "other.ts": dbWith("named: fields.text()").replace("const db", "const registry"),
      "boot.ts": `${dbWith("preloaded: fields.text()")}
        (await import("iolite/orm-settings")).setInstance({ registry: db });`,
      "settings.ts": `import { OrmSettings } from "iolite/orm-settings";
        export default class extends OrmSettings {
          extensions = [{ name: "folder", async apply({ settings }) { await null; settings.migrationDirectory = "moved"; } }];
        }`,
    },
    ["iolite", "@iolite/orm"],
  );
  const env = { IOLITE_ORM_SETTINGS_MODULE: "./settings.ts" };
  expect(await quietly(project, "makemigrations --dry-run", { env })).toMatch(/moved.0001.*usual/s);
  env.IOLITE_ORM_PRELOADS = "./boot.ts";
  expect(await quietly(project, "makemigrations --dry-run", { env })).toMatch(/moved.0001.*preloaded/s);
  expect(await quietly(project, "makemigrations --dry-run --app other.ts#registry", { env })).toMatch(
    /moved.0001.*named/s,
  );
});

test("a piped shell waits for each line, and stops at an error with status 1", async () => {
  const input = [
    "await db.createAll()",
    "const book = await Book.create({",
    '  title: "Lathe" })',
    "await db.Book.count() + book.id",
    'await Promise.reject(new Error("Enough"))',
    '"not reached"',
  ].join("\n");
  expect(await shop().run("shell", { input })).toEqual({
    status: 1,
    stdout: "2\nUncaught Error: Enough\n",
    stderr: "started\nstopped\n",
  });
});

test("the shell on a terminal has its banner, prompt and start-up module from the settings", async () => {
  const project = shop({ "tools.ts": "export const double = (n) => n * 2;" });
  const env = { NO_COLOR: "1", IOLITE_ORM_SHELL_PROMPT: "shop$", IOLITE_ORM_SHELL_STARTUP: "./tools.ts" };
  const running = project.onTerminal("shell", env);
  await running.see(/started.*Loaded app, settings, db, Book, double\..*shop\$/s);
  running.type("await double(2100)\r");
  await running.see(/4200.*shop\$/s);
  running.type("\u0004");
  expect(await running.ended).toMatchObject({ status: 0, stdout: expect.stringContaining("stopped") });

  const bare = project.onTerminal("shell", { IOLITE_ORM_SHELL_BANNER: "false" });
  await bare.see(/iolite> /);
  bare.type(".exit\r");
  expect((await bare.ended).stdout).not.toContain("Loaded");
});

test("with no registry, the error names the files that were tried", async () => {
  expect(await shop({ "src/app.ts": "export const app = {};" }).run("migrate")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^IOLITE_REGISTRY_NOT_FOUND: There is no registry in src.main\.ts or src.app\.ts\./),
  });
});
