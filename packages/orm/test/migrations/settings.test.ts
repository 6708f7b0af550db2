import { readdirSync } from "node:fs";
import { join } from "node:path";
import { withOrmSettings } from "@iolite/orm-settings";
import { describeDatabases } from "@iolite/test-servers";
import { expect, onTestFinished, test } from "vitest";
import { listTables } from "../../src/ddl/catalog.ts";
import { createRegistry, fields, model } from "../../src/index.ts";
import { current, downgrade, init, makemigrations, migrate, stamp } from "../../src/migrations/index.ts";
import { createProject } from "./project.ts";

const Book = model("Book", { title: fields.text() });

test.each([
  [true, true, ["book", "ran"]],
  [true, false, []],
  [false, true, []],
])(
  "with automigrate %s and allowAutomigrations %s, connecting leaves the tables %j",
  async (automigrate, allowAutomigrations, tables) => {
    const project = createProject();
    await project.make([Book]);
    await withOrmSettings(
      { migrationDirectory: project.directory, migrationTable: "ran", allowAutomigrations },
      async () => {
        await createRegistry({ database: project.database, models: { Book }, automigrate }).connect();
      },
    );
    expect(await project.database.pin(listTables)).toEqual(tables);
  },
);

describeDatabases("automigrate", ({ createDatabase }) => {
  async function withApp(work) {
    const url = await createDatabase();
    const project = createProject(url);
    await project.make([Book]);
    const db = createRegistry({ database: url, models: { Book }, automigrate: true });
    onTestFinished(() => db.disconnect());
    await withOrmSettings({ migrationDirectory: project.directory }, () => work(db, project));
  }

  test("first queries of every kind wait for one run, and no migration command starts it", () =>
    withApp(async (db, project) => {
      project.write("0002_row", [{ op: "sql", up: "INSERT INTO book (title) VALUES ('Dune')" }], ["0001_initial"]);
      expect(await current(db)).toEqual([]);
      const raw = db.kysely.selectFrom("book").select("title").execute();
      const results = await Promise.all([db.Book.count(), db.transaction(() => db.Book.count()), raw]);
      expect(results).toEqual([1, 1, [{ title: "Dune" }]]);
      expect(db.database().preparations.size).toBe(0);
    }));

  test("a failure stops the query, and the next query tries again", () =>
    withApp(async (db, project) => {
      project.write("0002_row", [{ op: "sql", up: "DELETE FROM absent" }], ["0001_initial"]);
      await expect(db.Book.create({ title: "Dune" })).rejects.toThrow("IOLITE_MIGRATION_FAILED");
      project.write("0002_row", [], ["0001_initial"]);
      expect(await db.Book.count()).toBe(0);
    }));
});

test("migrateDatabases chooses the databases, each with a folder and models of its own", async () => {
  const { directory } = createProject();
  const Visit = model("Visit", {}, { database: "logs" });
  const db = createRegistry({
    database: "sqlite::memory:",
    databases: { logs: "sqlite::memory:" },
    models: { Book, Visit },
  });
  onTestFinished(() => db.disconnect());
  await makemigrations(db, { directory });
  expect(readdirSync(directory)).toEqual(["0001_initial.ts"]);
  await withOrmSettings({ migrateDatabases: ["default", "logs"] }, async () => {
    expect(await makemigrations(db, { directory })).toEqual([join(directory, "logs/0001_initial.ts")]);
    await migrate(db, { directory });
    expect(await db.database("logs").pin(listTables)).toEqual(["iolite_migrations", "visit"]);
    await expect(downgrade(db, { directory })).rejects.toThrow("--database");
    await downgrade(db, { directory, database: "logs" });
    expect(await db.database().pin(listTables)).toEqual(["book", "iolite_migrations"]);
  });
  await expect(migrate(db, { directory, database: "lgos" })).rejects.toThrow("IOLITE_MIGRATION_DATABASE_UNKNOWN");
});

test("a database that no model names runs the main one's migrations", async () => {
  const { directory } = createProject();
  const db = createRegistry({ database: "sqlite::memory:", databases: { eu: "sqlite::memory:" }, models: { Book } });
  onTestFinished(() => db.disconnect());
  await withOrmSettings({ migrateDatabases: ["eu", "default"] }, async () => {
    await init(db, { directory });
    expect(await makemigrations(db, { directory })).toEqual([join(directory, "0001_initial.ts")]);
    await migrate(db, { directory });
  });
  await db.Book.using("eu").create({ title: "Dune" });
  expect([await db.Book.using("eu").count(), await db.Book.count()]).toEqual([1, 0]);
});

describeDatabases(
  "schemas",
  ({ createDatabase }) => {
    const placesOf = async (project, table) =>
      (await project.sql(`SELECT schemaname FROM pg_tables WHERE tablename = '${table}' ORDER BY 1`)).map(
        (row) => row.schemaname,
      );

    test("multiSchema and ignoreSchemaPattern choose the tenants, and a shared table is made once", async () => {
      const project = createProject(await createDatabase());
      for (const name of ["t_a", "t_b", "t_old", "not_t_c"]) await project.sql(`CREATE SCHEMA ${name}`);
      const Plan = model("Plan", {}, { schema: "shared" });
      await project.make([
        Plan,
        model("Book", { title: fields.text(), plan: fields.foreignKey(Plan, { null: true }) }),
      ]);
      const data = '{ op: "data", up: ({ query, schema }) => query("Book").create({ title: schema }), down() {} }';
      project.write(
        "0002_rows",
        [data, { op: "sql", up: "UPDATE book SET title = title || '!'", down: [] }],
        ["0001_initial"],
      );

      await project.migrate();
      expect(await placesOf(project, "book")).toEqual(["public"]);
      await withOrmSettings({ multiSchema: /T_\w+/i, ignoreSchemaPattern: ".*_old" }, () => project.migrate());
      expect(await placesOf(project, "book")).toEqual(["public", "t_a", "t_b"]);
      await project.migrate({ schema: "new" });
      await withOrmSettings({ multiSchema: true }, async () => {
        await project.migrate();
        expect(await placesOf(project, "book")).toEqual(["new", "not_t_c", "public", "t_a", "t_b", "t_old"]);
        expect(await placesOf(project, "plan")).toEqual(["shared"]);
        expect(await project.sql("SELECT title FROM t_a.book UNION ALL SELECT title FROM book")).toEqual([
          { title: "t_a!" },
          { title: "public!" },
        ]);
        await project.downgrade({ target: "base", allowDataLoss: true });
      });
      expect([await placesOf(project, "book"), await placesOf(project, "plan")]).toEqual([[], []]);
    });

    test("a tenant that lags or leads is neither stamped past a migration nor left with a gap", async () => {
      const project = createProject(await createDatabase());
      for (const name of ["0001_a", "0002_b"]) project.write(name, []);
      await project.migrate();
      project.write("0003_c", []);
      await project.migrate({ schema: "ahead" });
      await project.migrate({ schema: "behind", target: "1" });
      await withOrmSettings({ multiSchema: true }, async () => {
        const places = async () => (await current(project.registry(), project.options)).map(({ name }) => name);
        await stamp(project.registry(), { ...project.options, target: "current" });
        expect(await places()).toEqual(["0002_b", "0003_c", "0001_a"]);
        await project.downgrade();
        expect(await places()).toEqual(["0001_a", "0001_a", "0001_a"]);
      });
    });

    test("a model that is given a schema moves there with its rows", async () => {
      const project = createProject(await createDatabase());
      await (await project.become([Book])).Book.create({ title: "Dune" });
      await project.become([model("Book", { title: fields.text() }, { schema: "shop" })]);
      expect(await project.sql("SELECT title FROM shop.book")).toEqual([{ title: "Dune" }]);
      await project.downgrade();
      expect(await placesOf(project, "book")).toEqual(["public"]);
    });
  },
  ["postgres"],
);
