import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describeDatabases } from "@iolite/test-servers";
import { expect, test } from "vitest";
import { createRegistry, fields, model } from "../../src/index.ts";
import { inspectdb, stamp } from "../../src/migrations/index.ts";
import { createProject, expectToCompile, install, temporaryFolder } from "./project.ts";

const KEY = { sqlite: "integer PRIMARY KEY", postgres: "serial PRIMARY KEY", mysql: "int AUTO_INCREMENT PRIMARY KEY" };
const UNKNOWN = { sqlite: "geo", postgres: "inet", mysql: "enum('10.0.0.1', 'b')" };

const legacy = (dialect) => [
  `CREATE TABLE "Staff" ("StaffID" ${KEY[dialect]}, "FullName" varchar(30) NOT NULL DEFAULT '', boss_id int, mentor int,
    address ${UNKNOWN[dialect]}, FOREIGN KEY (boss_id) REFERENCES "Staff" ("StaffID") ON DELETE SET NULL,
    FOREIGN KEY (mentor) REFERENCES "Staff" ("StaffID"))`,
  `CREATE TABLE "order items" (line int NOT NULL, "order" int NOT NULL, "unit.price" decimal(8,2), "not" boolean,
    PRIMARY KEY ("order", line), UNIQUE ("unit.price"))`,
  `CREATE TABLE "class" (id bigint, a int, b int, FOREIGN KEY (a, b) REFERENCES "order items" ("order", line))`,
  `CREATE TABLE model (day date)`,
  `INSERT INTO "Staff" ("FullName", boss_id, address) VALUES ('Ada', NULL, '10.0.0.1'), ('', 1, NULL)`,
  `INSERT INTO "order items" VALUES (1, 7, 9.9, TRUE)`,
  `INSERT INTO "class" VALUES (9007199254740993, 7, 1)`,
];

/** Reflects a database into a project that has only this package, and loads the module. */
async function reflect(project, url) {
  const path = join(project.root, "models.ts");
  install(project.root);
  writeFileSync(path, (await inspectdb({ database: url })).replace('"iolite/orm"', '"@iolite/orm"'));
  const models = { ...(await import(path)) };
  return { models, db: createRegistry({ database: project.database, models }) };
}

describeDatabases("inspectdb", ({ dialect, createDatabase }) => {
  test("a database from elsewhere gives a module that compiles and reads its rows", async () => {
    const url = await createDatabase();
    const project = createProject(url);
    for (const statement of legacy(dialect))
      await project.sql(dialect === "mysql" ? statement.replaceAll('"', "`") : statement);
    const { models, db } = await reflect(project, url);

    expect(Object.keys(models).sort()).toEqual(["Staff", "class", "model", "order items"]);
    const ada = { StaffID: 1, FullName: "Ada", boss_id: null, mentor: null, address: "10.0.0.1" };
    expect(await db.Staff.orderBy("StaffID").with({ boss: true }).all()).toEqual([
      { ...ada, boss: null },
      { StaffID: 2, FullName: "", boss_id: 1, mentor: null, address: null, boss: ada },
    ]);
    expect(await db["order items"].all()).toEqual([{ line: 1, order: 7, unit_price: "9.90", not_: true }]);
    expect(models["order items"].primaryKey).toEqual(["order", "line"]);
    expect(await db.class.all()).toEqual([{ id: 9007199254740993n, a: 7, b: 1 }]);
    expect((await db.Staff.create({ FullName: "Cy", boss_id: 1 })).StaffID).toBe(3);
    expectToCompile(project.root);
  }, 90_000);

  test("our own tables read back the same values, and the record of migrations is left out", async () => {
    const url = await createDatabase();
    const project = createProject(url);
    const samples = {
      small: [fields.smallInteger(), -1],
      float: [fields.float(), 0.1],
      long: [fields.decimal({ maxDigits: 30, decimalPlaces: 2 }), "-1234567890123456789012.50"],
      flag: [fields.boolean(), false],
      uuid: [fields.uuid(), "0190a1b2-0000-7000-8000-00000000000a"],
      day: [fields.date(), "1929-10-21"],
      time: [fields.time(), "09:30:00"],
      at: [fields.dateTime(), new Date("2026-01-01T10:00:00.123Z")],
      bytes: [fields.binary(), Uint8Array.of(0, 255)],
      json: [fields.json(), { a: [1] }],
      list: [fields.pgArray(fields.integer()), [1, 2]],
    };
    const part = (at) => Object.fromEntries(Object.entries(samples).map(([name, pair]) => [name, pair[at]]));
    const row = await (await project.become([model("Thing", part(0))])).Thing.create(part(1));
    const { models, db } = await reflect(project, url);
    expect([Object.keys(models), await db.thing.all()]).toEqual([["thing"], [row]]);
  });

  test("automatic keys past 2^53 are read whole, also through a foreign key", async () => {
    const url = await createDatabase();
    const project = createProject(url);
    const key = { ...KEY, postgres: `big${KEY.postgres}`, mysql: `big${KEY.mysql}` }[dialect];
    await project.sql(`CREATE TABLE post (id ${key}, parent_id bigint, FOREIGN KEY (parent_id) REFERENCES post (id))`);
    await project.sql("INSERT INTO post VALUES (9007199254740993, 9007199254740993)");
    const { db } = await reflect(project, url);
    expect(await db.post.all()).toEqual([{ id: 9007199254740993n, parent_id: 9007199254740993n }]);
  });

  test.runIf(dialect === "postgres")(
    "endless instants and nested arrays are read as the driver gives them",
    async () => {
      const url = await createDatabase();
      const project = createProject(url);
      await project.sql("CREATE TABLE odd (until timestamptz, grid int[], ends timestamptz[], plain timestamptz[])");
      await project.sql("INSERT INTO odd VALUES ('infinity', '{{1,2},{3,4}}', '{infinity}', '{2020-01-01}')");
      const [given] = await project.sql("SELECT * FROM odd");
      const { db } = await reflect(project, url);
      expect(await db.odd.all()).toEqual([{ ...given, until: "infinity", plain: [new Date("2020-01-01")] }]);
    },
  );

  if (dialect !== "sqlite") return;
  test("a column with no type keeps its values when the table is put under migrations and rebuilt", async () => {
    const url = await createDatabase();
    const project = createProject(url);
    await project.sql("CREATE TABLE odd (anything)");
    await project.sql("INSERT INTO odd VALUES ('007'), (1.5)");
    const { models, db } = await reflect(project, url);
    await project.make([models.odd]);
    await stamp(db, project.options);
    project.write("0002_check", [{ op: "addCheck", table: "odd", name: "always", sql: "1" }], ["0001_initial"]);
    await project.migrate();
    expect(await db.odd.all()).toEqual([{ anything: "007" }, { anything: 1.5 }]);
  });

  test("values that belie their column's declared type are read as they are", async () => {
    const url = await createDatabase();
    const project = createProject(url);
    await project.sql(
      "CREATE TABLE odd (n integer, big integer, flag boolean, price decimal(4,2), at datetime, anything)",
    );
    await project.sql("INSERT INTO odd VALUES ('n/a', 3000000000, 2, 1.005, '2020-01-02 03:04:05', 1.5)");
    const { db } = await reflect(project, url);
    expect(await db.odd.all()).toEqual([
      { n: "n/a", big: 3000000000n, flag: 2, price: 1.005, at: "2020-01-02 03:04:05", anything: 1.5 },
    ]);
  });
});

test("a SQLite file that does not exist is not created", async () => {
  const path = join(temporaryFolder(), "typo.db");
  await expect(inspectdb({ database: `sqlite:${path}` })).rejects.toThrow("IOLITE_INSPECT_DATABASE_INVALID");
  expect(existsSync(path)).toBe(false);
});
