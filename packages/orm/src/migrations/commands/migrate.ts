import { loadMigrations } from "../files/load.ts";
import { upTo } from "../graph.ts";
import { isSameSchema } from "../normal-form.ts";
import { type CommandOptions, type MigrationRegistry, onlyTrack, tracksOf } from "../project.ts";
import { replay } from "../replay.ts";
import { planUp } from "../run/plan.ts";
import { runMoves } from "../run/run-moves.ts";
import { type SiteOptions, withSites } from "../run/site.ts";
import { reviewRecords } from "../run/standing.ts";

export interface MigrateOptions extends CommandOptions, SiteOptions {
  /** The last migration to run, by its name or number. The default is `"head"`, which is all of them. */
  readonly target?: string;
}

/** Runs the migrations that each database lacks, and gives their names. It never undoes one. */
export async function migrate(registry: MigrationRegistry, options: MigrateOptions = {}): Promise<string[]> {
  const tracks = tracksOf(registry, "migrate", options, ["target", "schema"]);
  const { target = "head" } = options;
  const applied: string[] = [];
  for (const track of target === "head" ? tracks : [onlyTrack(tracks)]) {
    const all = await loadMigrations(track.directory);
    const wanted = upTo(all, target);
    const count = applied.length;
    await withSites(track, all, options, async (sites) => {
      for (const site of sites) {
        let isAhead = false;
        const names = await runMoves(site, (records) => {
          for (const warning of reviewRecords(records, all)) site.output(warning);
          isAhead = target !== "head" && records.length > wanted.length;
          return planUp(all, wanted, records);
        });
        const advice = isAhead ? ` To go back to ${target}, run "iolite downgrade ${target}".` : "";
        if (!names.length) site.output(`Nothing to apply${site.label}.${advice}`);
        applied.push(...names);
      }
    });
    if (target === "head" && applied.length === count && !isSameSchema(replay(all), track.tables)) {
      track.output('Warning: the models have changes with no migration. Run "iolite makemigrations".');
    }
  }
  return applied;
}
