import { loadMigrations } from "../files/load.ts";
import { upTo, withFollowers } from "../graph.ts";
import type { MigrationFile } from "../migration.ts";
import { type CommandOptions, type MigrationRegistry, onlyTrack, tracksOf } from "../project.ts";
import { findLosses } from "../run/losses.ts";
import { planDown } from "../run/plan.ts";
import { type MigrationRecord, readRecords } from "../run/records.ts";
import { runMoves } from "../run/run-moves.ts";
import { type SiteOptions, withSites } from "../run/site.ts";
import { reviewRecords } from "../run/standing.ts";
import { confirmLoss, type LossOptions } from "../terminal.ts";

export interface DowngradeOptions extends CommandOptions, SiteOptions, LossOptions {
  /** The last migration to keep, `"base"` to keep none, or a count such as `"-2"`. The default is `"-1"`. */
  readonly target?: string;
}

/** Undoes migrations, newest first, and gives their names. It needs consent to drop anything that holds data. */
export async function downgrade(registry: MigrationRegistry, options: DowngradeOptions = {}): Promise<string[]> {
  const track = onlyTrack(tracksOf(registry, "downgrade", options, ["target", "schema", "allowDataLoss"]));
  const all = await loadMigrations(track.directory);
  return withSites(track, all, options, async (sites) => {
    // The first schema decides what is undone, so that a tenant that lags behind is not taken back further.
    const names = namesToUndo(all, sites[0] ? await readRecords(sites[0]) : [], options.target ?? "-1");
    const losses: string[] = [];
    for (const site of sites) {
      const records = await readRecords(site);
      for (const warning of reviewRecords(records, all)) site.output(warning);
      losses.push(...(await findLosses(site, planDown(all, names, records))));
    }
    await confirmLoss(losses, options);

    const undone: string[] = [];
    // Tenants first, since their tables may refer to shared ones.
    for (const site of sites.toReversed()) {
      undone.push(...(await runMoves(site, (records) => planDown(all, names, records))));
    }
    if (!undone.length) track.output("Nothing to undo.");
    return undone;
  });
}

function namesToUndo(all: readonly MigrationFile[], records: readonly MigrationRecord[], target: string): Set<string> {
  if (/^-[1-9]\d*$/.test(target)) {
    const latest = records.slice(Number(target)).map(({ name }) => name);
    // A tenant may be ahead, and nothing can stay that builds on what is undone.
    return withFollowers(all, latest);
  }
  const kept = upTo(all, target);
  return new Set(all.filter((migration) => !kept.includes(migration)).map(({ name }) => name));
}
