import { appendFileSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describeDatabases } from "@iolite/test-servers";
import { expect, onTestFinished, test, vi } from "vitest";
import { fields, model } from "../../src/index.ts";
import { current, history, merge, migrate, stamp } from "../../src/migrations/index.ts";
import { createProject } from "./project.ts";

const title = { name: "title", type: "char", maxLength: 20 };
const createBook = { op: "createTable", table: "book", model: "Book", columns: [title], primaryKey: [] };
const add = (name) => ({ op: "addColumn", table: "book", column: { name, type: "integer", null: true } });
const insert = (...titles) => ({
  op: "sql",
  up: titles.map((each) => `INSERT INTO book (title) VALUES ('${each}')`),
  down: [],
});
const states = async (command, project) =>
  (await command(project.registry(), project.options)).map(
    ({ name, state, edited }) => `${name} ${state}${edited ? " edited" : ""}`,
  );

describeDatabases("migrate", ({ dialect, createDatabase }) => {
  test("it stops at a target, and history and current say where it is", async () => {
    const project = createProject(await createDatabase());
    project.write("0001_a", [createBook]);
    project.write("0002_b", []);
    project.write("0003_c", [add("year")]);
    expect(await states(current, project)).toEqual([]);
    expect(await project.migrate({ target: "0002" })).toEqual(["0001_a", "0002_b"]);
    expect(project.lines).toContain("Applying 0002_b (2 of 2)");
    expect(await states(history, project)).toEqual(["0001_a applied", "0002_b applied", "0003_c pending"]);
    const [{ name, appliedAt }] = await current(project.registry(), project.options);
    expect([name, Math.abs(appliedAt - Date.now()) < 600_000]).toEqual(["0002_b", true]);
    expect(await project.migrate({ target: "0001" })).toEqual([]);
    await expect(project.migrate({ target: "000" })).rejects.toThrow("IOLITE_MIGRATION_UNKNOWN");
    expect(await project.downgrade({ target: "-2" })).toEqual(["0002_b", "0001_a"]);
  });

  test("a failure says where it stopped, and the next run completes with nothing done twice", async () => {
    const project = createProject(await createDatabase());
    const unique = { op: "addUnique", table: "book", name: "one_title", columns: ["title"] };
    project.write("0001_a", [createBook, insert("Dune", "Dune")]);
    project.write("0002_b", [add("year"), insert("Emma"), unique]);
    await expect(project.migrate()).rejects.toThrow("0002_b stopped at operation 3 of 3 (addUnique book.one_title)");
    const atomic = dialect !== "mysql";
    expect(await states(history, project)).toEqual(["0001_a applied", atomic ? "0002_b pending" : "0002_b partial"]);
    expect((await project.sql("SELECT * FROM book")).map(Object.keys).join()).toBe(
      atomic ? "title,title" : "title,year,title,year,title,year",
    );

    project.write(
      "0002_b",
      [add("year"), insert("Emma"), { op: "sql", up: "DELETE FROM book WHERE title = 'Dune'" }, unique],
      ["0001_a"],
    );
    expect(await project.migrate()).toEqual(["0002_b"]);
    expect(await project.sql("SELECT * FROM book")).toEqual([{ title: "Emma", year: null }]);
  });

  test("a migration that failed can be backed out of", async () => {
    const project = createProject(await createDatabase());
    project.write("0001_a", [createBook]);
    await project.migrate();
    const schema = await project.dump();
    project.write("0002_b", [add("year"), { op: "sql", up: "SELECT * FROM absent" }]);
    await expect(project.migrate()).rejects.toThrow("SELECT * FROM absent");
    await project.downgrade({ target: "0001" });
    expect([await project.dump(), await states(current, project)]).toEqual([schema, ["0001_a applied"]]);
  });

  test("a data step sees the models as they were, and is undone if it throws", async () => {
    const project = createProject(await createDatabase());
    const Tag = model("Tag", { label: fields.text({ serverDefault: "new" }) });
    const book = (more) =>
      model("Book", { tags: fields.manyToMany(Tag), lead: fields.foreignKey(Tag, { relatedName: false }), ...more });
    const db = await project.become([Tag, book({ listPrice: fields.decimal({ maxDigits: 20, decimalPlaces: 2 }) })]);
    await db.Book.create({ listPrice: "9.90", leadId: (await db.Tag.create({})).id });
    const step = (end) => `{ op: "data", async up({ query, sql }) {
      const [{ id, listPrice, lead, tags }] = await query("Book").with({ lead: true, tags: true }).all();
      await query("Tag").create({});
      await query("Tag").create({ label: [listPrice, lead.label, tags.length].join() });
      await query("Book").filter({ id }).update({ listPrice: "-1.25" });
      await sql\`UPDATE tag SET label = \${"it's"} WHERE id = 1\`;
      ${end} } }`;
    project.write("0002_data", [step('throw new Error("No.");')], ["0001_initial"]);
    const now = [Tag, book({ cost: fields.decimal({ maxDigits: 20, decimalPlaces: 2 }) })];
    await project.make(now, { rename: ["Book.listPrice=cost"] });
    await expect(project.migrate()).rejects.toThrow("0002_data stopped at operation 1 of 1 (data): No.");
    expect(await db.Tag.all()).toEqual([{ id: 1, label: "new" }]);

    project.write("0002_data", [step("")], ["0001_initial"]);
    await project.migrate();
    expect((await db.Tag.orderBy("id").all()).map(({ label }) => label)).toEqual(["it's", "new", "9.90,new,0"]);
    expect((await project.registry(...now).Book.get({ id: 1 })).cost).toBe("-1.25");
    await expect(project.downgrade({ target: "base" })).rejects.toThrow("IOLITE_MIGRATION_IRREVERSIBLE");
    expect(await states(current, project)).toEqual(["0003_rename_book_list_price_and_more applied"]);
  });

  test("a data step reads and writes automatic keys past 2^53 exactly", async () => {
    const project = createProject(await createDatabase());
    const Tag = model("Tag", { id: fields.bigInteger({ primaryKey: true, autoIncrement: true }) });
    const Book = model("Book", { tags: fields.manyToMany(Tag), lead: fields.foreignKey(Tag, { relatedName: false }) });
    const db = await project.become([Tag, Book]);
    const large = 2n ** 60n + 1n;
    await db.Tag.bulkCreate([{ id: 7n }, { id: large }]);
    await db.Book.create({ leadId: large });
    const step = `{ op: "data", async up({ query }) {
      const ids = await query("Tag").orderBy("id").pluck("id");
      const { id, lead } = await query("Book").with({ lead: true }).get();
      if (ids[0] !== 7 || lead.id !== ${large}n) throw new Error("Misread.");
      const tags = [...(await query("Tag").filter({ id: { in: ids } }).orderBy("id").all()), await query("Tag").create({})];
      await query("Book").filter({ id, leadId: lead.id }).update({ leadId: 7n, tags });
    } }`;
    project.write("0002_data", [step], ["0001_initial"]);
    await project.migrate();
    const tags = [{ id: 7n }, { id: large }, { id: large + 1n }];
    expect(await db.Book.with({ tags: true }).get()).toEqual({ id: 1, leadId: 7n, tags });
  });

  test("a downgrade needs consent to drop what holds data, under whatever name it has now", async () => {
    const project = createProject(await createDatabase());
    project.write("0001_a", [createBook, insert("Dune")]);
    project.write("0002_b", [add("year"), add("unused"), { op: "sql", up: "UPDATE book SET year = 1965", down: [] }]);
    project.write("0003_c", [
      { op: "renameColumn", table: "book", column: "year", to: "printed" },
      { op: "renameTable", table: "book", to: "volume" },
    ]);
    await project.migrate();
    await expect(project.downgrade({ target: "0001" })).rejects.toThrow(
      "the data of volume.printed. Pass --allow-data-loss",
    );
    expect(await project.downgrade()).toEqual(["0003_c"]);
    expect(await project.downgrade({ target: "base", prompter: { confirm: async () => true } })).toEqual([
      "0002_b",
      "0001_a",
    ]);
    expect(await project.dump()).toEqual([]);
  });

  test("an older migration from a merged branch is run, and keeps what the newer one made", async () => {
    const project = createProject(await createDatabase());
    project.write("0001_a", [createBook, insert("Dune")]);
    project.write("0003_mine", [add("year"), { op: "sql", up: "UPDATE book SET year = 1965" }]);
    await project.migrate();
    const column = { ...title, maxLength: 99 };
    project.write("0002_theirs", [{ op: "alterColumn", table: "book", column }], ["0001_a"]);
    await expect(project.migrate()).rejects.toThrow('"iolite merge"');
    await merge(project.registry(), project.options);
    expect(await project.migrate()).toEqual(["0002_theirs", "0004_merge"]);
    expect(await project.sql("SELECT * FROM book")).toEqual([{ title: "Dune", year: 1965 }]);
  });

  test("stamp adopts a database that createAll() made", async () => {
    const project = createProject(await createDatabase());
    const db = project.registry(model("Book", { title: fields.text() }));
    await db.createAll();
    await project.make([db.models.Book.definition]);
    await stamp(db, project.options);
    expect(await project.migrate()).toEqual([]);
    await stamp(db, { ...project.options, target: "base" });
    expect([await states(history, project), await db.Book.count()]).toEqual([["0001_initial pending"], 0]);
  });
});

test("branches that change the same thing are a conflict, also once merged by hand", async () => {
  const project = createProject();
  const widen = (maxLength) => [{ op: "alterColumn", table: "book", column: { ...title, maxLength } }];
  project.write("0001_a", [createBook]);
  project.write("0002_y", widen(99));
  await project.migrate();
  project.write("0002_x", widen(50), ["0001_a"]);
  await expect(merge(project.registry(), project.options)).rejects.toThrow("IOLITE_MIGRATION_CONFLICT");
  project.write("0003_merge", [], ["0002_x", "0002_y"]);
  await expect(project.migrate()).rejects.toThrow("IOLITE_MIGRATION_CONFLICT");
});

test("an edit after a file ran is a warning, or a refusal if its operations changed, until it is stamped", async () => {
  const project = createProject();
  const path = join(project.directory, "0001_a.ts");
  project.write("0001_a", [createBook]);
  await project.migrate();
  appendFileSync(path, "// A note.");
  await project.migrate();
  expect(project.lines).toContainEqual(expect.stringMatching(/^Warning: 0001_a was edited/));
  writeFileSync(path, readFileSync(path, "utf8").replace("20", "30"));
  await expect(project.migrate()).rejects.toThrow("IOLITE_MIGRATION_EDITED");
  expect(await states(history, project)).toEqual(["0001_a applied edited"]);
  await stamp(project.registry(), project.options);
  expect(await states(history, project)).toEqual(["0001_a applied"]);
});

test("the advice for an edit leaves what has run as it is, and a stamp that moves the database says so", async () => {
  const project = createProject();
  project.write("0001_a", [createBook]);
  await project.migrate();
  appendFileSync(join(project.directory, "0001_a.ts"), "// A note.");
  project.write("0002_b", [insert("Dune")]);
  await project.migrate();
  project.write("0003_c", [insert("Emma")]);
  const [, target] = /"iolite stamp (\w+)"/.exec(project.lines.join());
  await stamp(project.registry(), { ...project.options, target });
  expect(await states(history, project)).toEqual(["0001_a applied", "0002_b applied", "0003_c pending"]);
  await stamp(project.registry(), project.options);
  expect(project.lines.at(-1)).toBe("  0003_c now counts as run");
  await stamp(project.registry(), { ...project.options, target: "2" });
  expect(project.lines.at(-1)).toBe("  0003_c no longer counts as run");
});

test("a number names the migration that has it, however many zeros it is given", async () => {
  const project = createProject();
  for (const name of ["0001_a", "0002_b", "0010_c"]) project.write(name, []);
  expect(await project.migrate({ target: "001" })).toEqual(["0001_a"]);
  expect(await project.migrate({ target: "2" })).toEqual(["0002_b"]);
});

test("with nothing to apply, migrate tells of models that are ahead of the migrations", async () => {
  const project = createProject();
  const db = await project.become([model("Book", { title: fields.text({ default: "x" }) })]);
  await migrate(db, project.options);
  expect(project.lines.at(-1)).toBe("Nothing to apply.");
  await migrate(project.registry(model("Book", {})), project.options);
  expect(project.lines.at(-1)).toContain('Run "iolite makemigrations"');
});

test("a database that is ahead of the files is left alone", async () => {
  const project = createProject();
  project.write("0001_a", [createBook]);
  project.write("0002_b", [add("year")]);
  await project.migrate();
  rmSync(join(project.directory, "0002_b.ts"));
  expect(await project.migrate()).toEqual([]);
  expect(await states(history, project)).toEqual(["0001_a applied", "0002_b missing"]);
  project.write("0002_c", [add("pages")], ["0001_a"]);
  await expect(project.migrate()).rejects.toThrow("IOLITE_MIGRATION_FILE_MISSING");
});

test("a long operation reports that it is still running", async () => {
  const project = createProject();
  project.write("0001_slow", ['{ op: "data", up: () => globalThis.wait() }']);
  vi.useFakeTimers({ toFake: ["setInterval", "clearInterval", "Date"] });
  vi.stubGlobal("wait", () => vi.advanceTimersByTime(11_000));
  onTestFinished(() => void vi.useRealTimers().unstubAllGlobals());
  await project.migrate();
  expect(project.lines.slice(-2)).toEqual(["    still running after 5 s", "    still running after 10 s"]);
});

test("migrations refuse to run inside a transaction, which they would commit", async () => {
  const project = createProject();
  await expect(project.database.transaction(project.migrate)).rejects.toThrow("IOLITE_MIGRATION_IN_TRANSACTION");
});
