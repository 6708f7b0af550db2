import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describeDatabases } from "@iolite/test-servers";
import { expect, test } from "vitest";
import { fields, model } from "../../src/index.ts";
import { history } from "../../src/migrations/index.ts";
import { createProject, expectToCompile, install } from "./project.ts";

// Users have files and databases like these, so they must never be edited to make a test pass.
const SAMPLES = join(import.meta.dirname, "format-1");

const Author = model("Author", { name: fields.char({ maxLength: 100, unique: true }) });
const Book = model("Book", {
  name: fields.char({ maxLength: 200 }),
  price: fields.decimal({ maxDigits: 8, decimalPlaces: 2 }),
  author: fields.foreignKey(Author, { onDelete: "cascade" }),
  state: fields.choice({ choices: ["new", "used"], default: "new" }),
  addedAt: fields.dateTime({ serverDefault: { now: true } }),
  fans: fields.manyToMany(Author, { relatedName: "likes" }),
});

function sampleProject(url) {
  const project = createProject(url);
  cpSync(SAMPLES, project.directory, { recursive: true });
  return project;
}

async function sampleDatabase() {
  const project = sampleProject();
  for (const statement of readFileSync(join(SAMPLES, "database.sql"), "utf8").trim().split(";\n"))
    await project.sql(statement);
  return project;
}

describeDatabases("files of format 1", ({ createDatabase }) => {
  test("run, and still describe their models", async () => {
    const project = sampleProject(await createDatabase());
    expect(await project.migrate()).toEqual(["0001_initial", "0002_details"]);
    expect(await project.make([Author, Book])).toEqual([]);
  });
});

test("a database with records of format 1 is read and migrated further", async () => {
  const project = await sampleDatabase();
  expect(await history(project.registry(), project.options)).toMatchObject([
    { state: "applied", edited: false },
    { state: "pending" },
  ]);
  expect(await project.migrate()).toEqual(["0002_details"]);
  expect(await project.registry(Author, Book).Book.all()).toMatchObject([
    { name: "Dune", price: "9.90", state: "new" },
  ]);
});

test("a file or record of a newer format is refused", async () => {
  const project = await sampleDatabase();
  await project.sql("UPDATE iolite_migrations SET format = 2");
  await expect(project.migrate()).rejects.toThrow("IOLITE_MIGRATION_FORMAT_NEWER: The record of 0001_initial");
  writeFileSync(join(project.directory, "0003_future.ts"), "export default { format: 2 };");
  await expect(project.migrate()).rejects.toThrow("IOLITE_MIGRATION_FORMAT_NEWER: 0003_future");
});

test("generated files compile, and so does a data step", async () => {
  const project = createProject();
  install(project.root);
  await project.make([Author, Book]);
  const Writer = model("Writer", {
    name: fields.text({ index: true }),
    extra: fields.json({ default: { "a b": [null] } }),
    tags: fields.pgArray(fields.char({ maxLength: 5 }), { null: true }),
  });
  await project.make([Writer], { rename: ["Author=Writer"], allowDataLoss: true });
  const [path] = await project.make([Writer], { empty: true });
  const step = '{ op: "data", up: ({ query }) => query("Writer").filter({ name: "" }).update({ name: "none" }) }';
  writeFileSync(path, readFileSync(path, "utf8").replace("operations: []", `operations: [${step}]`));
  expectToCompile(project.root);
  expect(await project.migrate()).toHaveLength(3);
}, 90_000);
