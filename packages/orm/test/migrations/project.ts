import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished } from "vitest";
import { Database } from "../../src/connection/database.ts";
import { createRegistry } from "../../src/index.ts";
import { downgrade, makemigrations, migrate } from "../../src/migrations/index.ts";
import { dumpSchema } from "./catalog-dump.ts";

const PACKAGE = join(import.meta.dirname, "../..");

/** How many times the usual number of random cases this run takes. */
export const SCALE = Math.max(1, Number(process.env.IOLITE_TEST_SCALE ?? 1));

export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), "iolite-orm-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** A folder of migrations and a database, both gone when the test ends. */
export function createProject(url = "sqlite::memory:") {
  const root = temporaryFolder();
  const directory = join(root, "migrations");
  mkdirSync(directory);
  const database = new Database(url);
  onTestFinished(() => database.close());
  const lines = [];
  const options = { directory, output: (line) => lines.push(line) };
  const registry = (...models) =>
    createRegistry({ database, models: Object.fromEntries(models.map((m) => [m.name, m])) });
  let last;

  const project = {
    root,
    directory,
    database,
    options,
    lines,
    registry,
    make: (models, flags) => makemigrations(registry(...models), { ...options, ...flags }),
    migrate: (flags) => migrate(registry(), { ...options, ...flags }),
    downgrade: (flags) => downgrade(registry(), { ...options, ...flags }),
    dump: () => dumpSchema(database),
    sql: (text) => database.pin((session) => session.query(text)),
    /** Makes and runs a migration to these models, and gives their registry. */
    async become(models, flags) {
      await project.make(models, flags);
      await project.migrate();
      return registry(...models);
    },
    /** Writes a migration by hand. An operation that is a string is source text. */
    write(name, operations, after = last && last < name ? [last] : []) {
      const items = operations.map((each) => (typeof each === "string" ? each : JSON.stringify(each)));
      const text = `export default { format: 1, after: ${JSON.stringify(after)}, operations: [${items.join(",\n")}] };`;
      writeFileSync(join(directory, `${name}.ts`), text);
      last = name;
    },
  };
  return project;
}

/** Makes a folder a project that has this package installed. */
export function install(root) {
  writeFileSync(join(root, "package.json"), '{ "type": "module", "dependencies": { "@iolite/orm": "*" } }');
  mkdirSync(join(root, "node_modules/@iolite"), { recursive: true });
  symlinkSync(PACKAGE, join(root, "node_modules/@iolite/orm"));
}

export function expectToCompile(root) {
  const workspace = join(PACKAGE, "../..");
  const config = {
    extends: join(workspace, "tooling/config/tsconfig.source.json"),
    compilerOptions: { typeRoots: [join(workspace, "node_modules/@types")] },
    include: ["**/*.ts"],
    exclude: ["node_modules"],
  };
  writeFileSync(join(root, "tsconfig.json"), JSON.stringify(config));
  const { status, stdout } = spawnSync(join(workspace, "node_modules/.bin/tsc"), ["-p", root], { encoding: "utf8" });
  expect(stdout).toBe("");
  expect(status).toBe(0);
}
