import { IoliteError } from "@iolite/types";
import type { Dialect } from "../../ddl/table.ts";
import { loadMigrations } from "../files/load.ts";
import { findMigration, lineage } from "../graph.ts";
import { describeOperation } from "../migration.ts";
import { type CommandOptions, type MigrationRegistry, onlyTrack, tracksOf } from "../project.ts";
import { replay } from "../replay.ts";
import { dropsTables, stepsOf } from "../run/action-steps.ts";
import { moveOf } from "../run/plan.ts";

export interface SqlmigrateOptions extends CommandOptions {
  /** The migration, by its name or number. */
  readonly target: string;
  /** `--backwards`: the SQL of its downgrade. */
  readonly backwards?: boolean;
  /** `--dialect`. The default is that of the registry's database. */
  readonly dialect?: Dialect;
}

/** Prints and gives the SQL of one migration, with a comment for each step that is code. It needs no database. */
export async function sqlmigrate(registry: MigrationRegistry, options: SqlmigrateOptions): Promise<string> {
  const track = onlyTrack(tracksOf(registry, "sqlmigrate", options, ["target", "backwards", "dialect"]));
  const { dialect = registry.database(track.name).dialect } = options;
  if (!["sqlite", "postgres", "mysql"].includes(dialect)) {
    throw new IoliteError("IOLITE_MIGRATION_FLAG_INVALID", `--dialect is sqlite, postgres or mysql, not "${dialect}".`);
  }
  const all = await loadMigrations(track.directory);
  const migration = findMigration(all, options.target ?? "");
  const before = replay(lineage(all, [migration]).slice(0, -1));
  const steps = moveOf(migration, before, options.backwards ? "down" : "up").actions.flatMap((action) => [
    { sql: `-- ${describeOperation(action.operation)}` },
    ...stepsOf(action, { dialect, schema: registry.schema }),
  ]);

  let lines = steps.map(({ sql }) => (/^--.*$/.test(sql) ? sql : sql.replace(/;?\s*$/, ";")));
  if (dialect !== "mysql") lines = ["BEGIN;", ...lines, "COMMIT;"];
  if (dialect === "sqlite" && dropsTables(steps)) {
    lines = ["PRAGMA foreign_keys = OFF;", ...lines, "PRAGMA foreign_keys = ON;"];
  }
  const script = lines.join("\n");
  track.output(script);
  return script;
}
