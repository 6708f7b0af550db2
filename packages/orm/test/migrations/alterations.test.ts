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

  test("links outlive a change to their owner's key, and every migration after it", async () => {
    const project = createProject(await createDatabase());
    const models = (maxLength) => [
      model("Tag", {}),
      model("Post", { code: fields.char({ maxLength, primaryKey: true }), tags: fields.manyToMany("Tag") }),
    ];
    const db = await project.become(models(3));
    await db.Post.create({ code: "a", tags: [await db.Tag.create({})] });
    await project.become(models(30));
    expect(await project.make(models(30), { allowDataLoss: true })).toEqual([]);
    expect(await project.sql("SELECT * FROM post_tags")).toEqual([{ id: 1, post_id: "a", tag_id: 1 }]);
  });

  test("keys and links do not pass to other rows when a model gets another primary key", async () => {
    const project = createProject(await createDatabase());
    const models = (primaryKey) => [
      model("Shelf", { code: fields.bigInteger({ primaryKey }) }),
      model("Box", {
        shelf: fields.foreignKey("Shelf", { null: true, relatedName: false }),
        spares: fields.manyToMany("Shelf", { relatedName: false }),
      }),
    ];
    const db = await project.become(models(false));
    const [shelf] = await db.Shelf.bulkCreate([{ code: 2 }, { code: 1 }]);
    await db.Box.create({ shelf, spares: [shelf] });
    await expect(project.make(models(true), { allowDataLoss: true })).rejects.toThrow("Box.shelf refers to Shelf.code");
    const rename = ["Box.shelf="];
    await expect(project.make(models(true), { rename })).rejects.toThrow("data of Box.spares, Shelf.id, Box.shelf.");
    const changed = await project.become(models(true), { rename, allowDataLoss: true });
    expect(await changed.Box.with({ spares: true }).all()).toEqual([{ id: 1, shelfId: null, spares: [] }]);
    await expectSchemaOf(project, models(true));
    expect(await project.make(models(true))).toEqual([]);
  });

  test.runIf(dialect === "mysql")(
    "altering a column cuts no microseconds that a table from elsewhere has",
    async () => {
      const project = createProject(await createDatabase());
      const visit = (options) => [model("Visit", { at: fields.dateTime(options), time: fields.time(options) })];
      await project.become(visit());
      await project.sql("ALTER TABLE visit MODIFY at datetime(6) NOT NULL, MODIFY time time(6) NOT NULL");
      await project.sql("INSERT INTO visit VALUES (1, '2020-01-01 10:00:00.123456', '10:00:00.5')");
      await expect(project.become(visit({ null: true }))).rejects.toThrow(/"at" cannot.*1 row would lose data/);
      await project.sql("UPDATE visit SET at = '2020-01-01 10:00:00.123'");
      await expect(project.migrate()).rejects.toThrow(/"time" cannot.*1 row would lose data/);
    },
  );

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

  /** A table that was made by hand, and a migration that describes only part of it and then rebuilds it twice. */
  async function adopt(definition, checks = []) {
    const project = createProject();
    await project.sql(`CREATE TABLE t ${definition}`);
    const columns = ["a", "b c", "d"].map((name) => ({ name, type: "text", null: name !== "a" }));
    const foreignKeys = [{ name: "fk", columns: ["d"], references: { table: "t", columns: ["a"] } }];
    const table = { table: "t", model: "T", columns, primaryKey: ["a"], foreignKeys, checks };
    project.write("0001_adopt", [
      { op: "createTable", ...table, stateOnly: true },
      ...[20, 30].map((maxLength) => ({
        op: "alterColumn",
        table: "t",
        column: { name: "a", type: "char", maxLength },
      })),
      ...checks.map(({ name }) => ({ op: "dropConstraint", table: "t", name })),
    ]);
    return project;
  }

  test("a rebuild keeps the checks, collations, defaults and deferrals that no migration describes", async () => {
    const project = await adopt(
      `( -- a CHECK, (perhaps
        A text COLLATE NOCASE PRIMARY KEY CHECK (a <> 'it''s, )') CHECK (a <> 'described'),
        [b c] text DEFAULT -1.5 /* COLLATE RTRIM */,
        \`d\` text REFERENCES t (a) ON DELETE SET DEFAULT DEFERRABLE INITIALLY DEFERRED,
        CONSTRAINT "short" CHECK (length(a) < 10)
      ) WITHOUT ROWID`,
      [{ name: "mine", sql: "a <> 'described'" }],
    );
    await project.sql("INSERT INTO t (a) VALUES ('Ada')");
    await project.migrate();
    const [{ sql }] = await project.sql("SELECT sql FROM sqlite_schema WHERE name = 't'");
    expect(sql.split(/\n */)).toEqual([
      'CREATE TABLE "t" (',
      '"a" varchar(30) NOT NULL COLLATE NOCASE,',
      '"b c" text DEFAULT - 1.5,',
      '"d" text,',
      'PRIMARY KEY ("a"),',
      expect.stringMatching(/^CONSTRAINT "fk" .* DEFERRABLE INITIALLY DEFERRED,$/),
      "CHECK (a <> 'it''s, )'),",
      'CONSTRAINT "short" CHECK (length(a) < 10)',
      ") WITHOUT ROWID",
    ]);
    expect(await project.sql("SELECT * FROM t WHERE a = 'ADA'")).toEqual([{ a: "Ada", "b c": "-1.5", d: null }]);
  });

  test.each([
    ['(a text PRIMARY KEY, "b c" any, d text) STRICT', "STRICT"],
    ['(a text PRIMARY KEY ON CONFLICT REPLACE, "b c" text, d text)', "ON CONFLICT REPLACE"],
  ])("a rebuild refuses the table %s, since the copy would act otherwise", async (definition, lost) => {
    await expect((await adopt(definition)).migrate()).rejects.toThrow(`no migration describes: ${lost}.`);
  });

  test("a data step cannot drop a table, since its children would go too", async () => {
    const project = await library();
    project.write("0002_drop", ['{ op: "data", up: ({ sql }) => sql`DROP TABLE author` }'], ["0001_initial"]);
    await expect(project.migrate()).rejects.toThrow('Drop it in an "sql" operation.');
    expect(await project.sql("SELECT * FROM book")).toHaveLength(2);
  });

  test("a dropped table takes no rows of a table that no migration describes", async () => {
    const project = await library();
    await project.sql("CREATE TABLE mine (book_id REFERENCES book ON DELETE CASCADE)");
    await project.sql("INSERT INTO mine VALUES (1)");
    await expect(project.become([author(10)], { allowDataLoss: true })).rejects.toThrow("IOLITE_SCHEMA_ORPHANS");
    expect(await project.sql("SELECT * FROM mine")).toHaveLength(1);
  });
});
