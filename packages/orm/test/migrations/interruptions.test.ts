import { execFile } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";
import { describeDatabases } from "@iolite/test-servers";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { Database } from "../../src/connection/database.ts";
import { createRegistry } from "../../src/index.ts";
import { migrate } from "../../src/migrations/index.ts";
import { createProject, SCALE } from "./project.ts";

const id = { name: "id", type: "bigInteger", autoIncrement: true };
const NAMES = ["0001_shelves", "0002_years", "0003_renames"];

// No step here can run twice, or be skipped, without an error or a different result.
function writeMigrations(project) {
  project.write(NAMES[0], [
    {
      op: "createTable",
      table: "shelf",
      model: "Shelf",
      columns: [id, { name: "count", type: "integer" }],
      primaryKey: ["id"],
    },
    {
      op: "createTable",
      table: "book",
      model: "Book",
      columns: [id, { name: "shelf_id", type: "bigInteger" }],
      primaryKey: ["id"],
    },
    { op: "sql", up: ["INSERT INTO shelf VALUES (1, 1)", "INSERT INTO book VALUES (1, 1)"] },
    {
      op: "addForeignKey",
      table: "book",
      name: "fk",
      columns: ["shelf_id"],
      references: { table: "shelf", columns: ["id"] },
      onDelete: "cascade",
    },
  ]);
  project.write(NAMES[1], [
    { op: "addColumn", table: "shelf", column: { name: "year", type: "integer" }, fill: { value: 1970 } },
    '{ op: "data", up: ({ sql }) => sql`UPDATE shelf SET count = count + 10` }',
    { op: "alterColumn", table: "shelf", column: { name: "count", type: "smallInteger" } },
    { op: "sql", up: ["CREATE INDEX mine ON shelf (year)", "UPDATE shelf SET count = count * 2"] },
  ]);
  project.write(NAMES[2], [
    { op: "renameColumn", table: "shelf", column: "count", to: "total" },
    { op: "renameTable", table: "book", to: "volume" },
  ]);
}

async function prepare(createDatabase) {
  const url = await createDatabase();
  const project = createProject(url);
  writeMigrations(project);
  const script = join(import.meta.dirname, "migrate-process.ts");
  const spawn = (...args) =>
    promisify(execFile)(process.execPath, ["--conditions=iolite-source", script, url, project.directory, ...args]);
  return { ...project, url, spawn };
}

async function expectComplete(project, schema) {
  expect(await project.dump()).toEqual(schema);
  expect(await project.sql("SELECT * FROM shelf")).toEqual([{ id: 1, total: 22, year: 1970 }]);
  expect(await project.sql("SELECT * FROM volume")).toEqual([{ id: 1, shelf_id: 1 }]);
  expect(await project.sql("SELECT name, progress FROM iolite_migrations ORDER BY ordinal")).toEqual(
    NAMES.map((name) => ({ name, progress: null })),
  );
}

/** Migrates in this process, with a connection that is lost from one statement on, and counts the statements. */
async function migrateUntil(project, fatal = Infinity) {
  let statements = 0;
  const onQuery = () => {
    if (++statements >= fatal) throw new Error("The connection is lost.");
  };
  const database = new Database({ url: project.url, onQuery });
  const run = migrate(createRegistry({ database, models: {} }), { directory: project.directory });
  await (fatal === Infinity ? run : run.catch(() => {})).finally(() => database.close());
  return statements;
}

describeDatabases("interrupted migrations", ({ dialect, createDatabase }) => {
  let outcome;
  function uninterrupted() {
    outcome ??= prepare(createDatabase).then(async (project) => ({
      statements: await migrateUntil(project),
      schema: await project.dump(),
    }));
    return outcome;
  }

  test(
    "after a process is killed at random points, the next migrate completes",
    async () => {
      const { statements, schema } = await uninterrupted();
      const point = (most) =>
        fc.tuple(fc.noBias(fc.integer({ min: 3, max: most })), fc.constantFrom("before", "during"));
      const property = fc.asyncProperty(point(statements - 1), point(statements >> 1), async (first, second) => {
        const project = await prepare(createDatabase);
        await expect(project.spawn(...first)).rejects.toMatchObject({ signal: "SIGKILL" });
        await project.spawn(...second).catch((error) => expect(error.signal, error.stderr).toBe("SIGKILL"));
        await project.migrate();
        await expectComplete(project, schema);
        await project.database.close();
      });
      await fc.assert(property, { numRuns: dialect === "mysql" ? 2 : 1, endOnFailure: true });
    },
    120_000 * SCALE,
  );

  test("two processes and this one, all at once, apply each migration once", async () => {
    const { schema } = await uninterrupted();
    const project = await prepare(createDatabase);
    // Held long enough that the others arrive while it runs.
    project.write("0004_wait", ['{ op: "data", up: () => new Promise((resolve) => setTimeout(resolve, 600)) }']);
    const other = async () => JSON.parse((await project.spawn()).stdout);
    const results = await Promise.all([other(), other(), project.migrate()]);
    expect(results.flat().sort()).toEqual([...NAMES, "0004_wait"]);
    await project.sql("DELETE FROM iolite_migrations WHERE name = '0004_wait'");
    await expectComplete(project, schema);
  }, 120_000);

  if (dialect !== "mysql") return;
  test(
    "a connection that is lost at any statement leaves a database that the next migrate completes",
    async () => {
      const { statements, schema } = await uninterrupted();
      for (let fatal = 1; fatal <= statements; fatal += SCALE > 1 ? 1 : 13) {
        const project = await prepare(createDatabase);
        await migrateUntil(project, fatal);
        await project.migrate();
        await expectComplete(project, schema);
        await project.database.close();
      }
    },
    120_000 * SCALE,
  );
});
