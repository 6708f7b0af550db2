import { describeDatabases } from "@iolite/test-servers";
import { expect, test } from "vitest";
import { fields, model } from "../../src/index.ts";
import { createProject } from "./project.ts";

const author = (maxLength, more) => model("Author", { name: fields.char({ maxLength }), ...more });
const Book = model("Book", { author: fields.foreignKey("Author", { onDelete: "cascade" }) });

describeDatabases("altering tables", ({ dialect, createDatabase }) => {
  async function library() {
    const project = createProject(await createDatabase());
    const db = await project.become([author(10), Book]);
    for (const name of ["Ada", "Bo", "gone"]) await db.Book.create({ authorId: (await db.Author.create({ name })).id });
    await db.Author.filter({ name: "gone" }).delete();
    return project;
  }

  async function expectSchemaOf(project, models) {
    const reference = createProject(await createDatabase());
    await reference.registry(...models).createAll();
    expect(await project.dump()).toEqual(await reference.dump());
  }

  test("a widened column keeps its rows, its cascading children, and the count of its ids", async () => {
    const db = await (await library()).become([author(200), Book]);
    expect(await db.Book.count()).toBe(2);
    expect((await db.Author.create({ name: "x".repeat(200) })).id).toBe(4);
    await db.Author.filter({ name: "Ada" }).delete();
    expect(await db.Book.count()).toBe(1);
  });

  test("a required column with no value for existing rows stops the migration, and invents none", async () => {
    const project = await library();
    await project.make([author(10, { age: fields.integer() }), Book], { default: ["Author.age"] });
    await expect(project.migrate()).rejects.toThrow(/IOLITE_SCHEMA_VALUES_MISSING.*2 rows/);
    await expectSchemaOf(project, [author(10), Book]);
  });

  test("new columns are filled from a flag, a default, the clock or SQL", async () => {
    const project = await library();
    const more = {
      age: fields.integer(),
      price: fields.decimal({ maxDigits: 20, decimalPlaces: 2, default: "-1.50" }),
      seen: fields.dateTime({ autoNowAdd: true }),
      day: fields.date({ serverDefault: { now: true } }),
    };
    const db = await project.become([author(10, more), Book], { default: ["Author.age=36"] });
    const ada = await db.Author.get({ name: "Ada" });
    expect(ada).toMatchObject({ age: 36, price: "-1.50", day: expect.stringMatching(/^\d{4}-\d\d-\d\d$/) });
    expect(Math.abs(ada.seen - Date.now())).toBeLessThan(600_000);
    const column = { name: "loud", type: "text" };
    project.write(
      "0003_loud",
      [{ op: "addColumn", table: "author", column, fill: { sql: "upper(name)" } }],
      ["0002_add_author_age_and_more"],
    );
    await project.migrate();
    expect(await project.sql("SELECT loud FROM author ORDER BY id")).toEqual([{ loud: "ADA" }, { loud: "BO" }]);
  });

  test("a primary key changes from automatic to natural to composite and back", async () => {
    const project = createProject(await createDatabase());
    const shelf = (code, options) => model("Shelf", { code: fields.integer(code), room: fields.integer() }, options);
    const stages = [
      shelf(),
      shelf({ primaryKey: true }),
      shelf({}, { primaryKey: ["room", "code"] }),
      shelf({ primaryKey: true, autoIncrement: true }),
      shelf(),
    ];
    await (await project.become([stages[0]])).Shelf.bulkCreate([
      { code: 0, room: 1 },
      { code: 8, room: 1 },
    ]);
    for (const stage of stages.slice(1)) {
      const db = await project.become([stage], { allowDataLoss: true });
      await expectSchemaOf(project, [stage]);
      expect((await db.Shelf.orderBy("code").all()).map(({ code }) => code)).toEqual([0, 8]);
      if (stage !== stages[3]) continue;
      expect((await db.Shelf.create({ room: 2 })).code).toBe(9);
      await db.Shelf.filter({ room: 2 }).delete();
    }
    await project.downgrade({ target: "0001", allowDataLoss: true });
    await expectSchemaOf(project, [stages[0]]);
  });

  test("a key that others point at is widened along with them", async () => {
    const project = createProject(await createDatabase());
    const models = (maxLength) => [model("Author", { name: fields.char({ maxLength, primaryKey: true }) }), Book];
    const db = await project.become(models(3));
    await db.Book.create({ authorId: (await db.Author.create({ name: "Ada" })).name });
    expect(await (await project.become(models(30))).Book.all()).toEqual([{ id: 1, authorId: "Ada" }]);
    await expectSchemaOf(project, models(30));
  });

  test("a choice cannot be taken away while a row has it", async () => {
    const project = createProject(await createDatabase());
    const job = (...choices) => [model("Job", { state: fields.choice({ choices }) })];
    await (await project.become(job("new", "old"))).Job.create({ state: "old" });
    await expect(project.become(job("new"))).rejects.toThrow(/check|constraint/i);
    expect(await project.sql("SELECT state FROM job")).toEqual([{ state: "old" }]);
  });

  if (dialect !== "sqlite") return;

  test("a rebuild keeps the user's own indexes, triggers and views, and fires no trigger", async () => {
    const project = await library();
    await project.sql("CREATE TABLE log (name text)");
    await project.sql("CREATE UNIQUE INDEX mine ON author (lower(name))");
    await project.sql("CREATE TRIGGER logged AFTER INSERT ON author BEGIN INSERT INTO log VALUES (new.name); END");
    await project.sql("CREATE VIEW names AS SELECT name FROM author");
    const db = await project.become([author(200), Book]);
    await db.Author.create({ name: "Cy" });
    await expect(db.Author.create({ name: "CY" })).rejects.toThrow();
    expect(await project.sql("SELECT name FROM log")).toEqual([{ name: "Cy" }]);
    expect(await project.sql("SELECT * FROM names")).toHaveLength(3);
  });

  test("a rebuild refuses to lose a column that no migration describes, until one does", async () => {
    const project = await library();
    await project.sql("ALTER TABLE author ADD COLUMN note text DEFAULT 'mine'");
    const widen = { op: "alterColumn", table: "author", column: { name: "name", type: "text" } };
    project.write("0002_widen", [widen], ["0001_initial"]);
    await expect(project.migrate()).rejects.toThrow(/IOLITE_SCHEMA_DRIFT.*column note/);
    const note = {
      op: "addColumn",
      table: "author",
      column: { name: "note", type: "text", null: true },
      stateOnly: true,
    };
    project.write("0002_widen", [note, widen], ["0001_initial"]);
    await project.migrate();
    expect(await project.sql("SELECT note FROM author")).toEqual([{ note: "mine" }, { note: "mine" }]);
  });

  test("a dropped table takes no rows of a table that no migration describes", async () => {
    const project = await library();
    await project.sql("CREATE TABLE mine (book_id REFERENCES book ON DELETE CASCADE)");
    await project.sql("INSERT INTO mine VALUES (1)");
    await expect(project.become([author(10)], { allowDataLoss: true })).rejects.toThrow("IOLITE_SCHEMA_ORPHANS");
    expect(await project.sql("SELECT * FROM mine")).toHaveLength(1);
  });
});
