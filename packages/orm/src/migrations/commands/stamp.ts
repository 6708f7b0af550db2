import { commitAfter, withSchemaLock } from "../../ddl/schema-lock.ts";
import { loadMigrations } from "../files/load.ts";
import { upTo } from "../graph.ts";
import type { MigrationFile } from "../migration.ts";
import { type CommandOptions, type MigrationRegistry, onlyTrack, tracksOf } from "../project.ts";
import { deleteRecord, ensureRecordTable, readRecords, writeRecord } from "../run/records.ts";
import { type Site, type SiteOptions, withSites } from "../run/site.ts";
import { editOf } from "../run/standing.ts";

export interface StampOptions extends CommandOptions, SiteOptions {
  /**
   * The migration that the database is at: its name or number, `"base"`, or `"head"`, which is the default. `"current"`
   * leaves each database where it is, and only accepts the edits to files that it has run.
   */
  readonly target?: string;
}

/** Records that a database has run exactly the migrations up to a target, as their files are now. It runs none. */
export async function stamp(registry: MigrationRegistry, options: StampOptions = {}): Promise<void> {
  const track = onlyTrack(tracksOf(registry, "stamp", options, ["target", "schema"]));
  const all = await loadMigrations(track.directory);
  const { target = "head" } = options;
  const wanted = target === "current" ? undefined : upTo(all, target);
  await withSites(track, all, options, async (sites) => {
    for (const site of sites) {
      const changes = await atomically(site, () => (wanted ? rewriteRecords(site, wanted) : acceptEdits(site, all)));
      site.output(`Stamped ${wanted?.at(-1)?.name ?? (wanted ? "base" : target)}${site.label}.`);
      for (const change of changes) site.output(`  ${change}`);
    }
  });
}

function atomically<T>(site: Site, work: () => Promise<T>): Promise<T> {
  return withSchemaLock(site.session, {}, async () => {
    await ensureRecordTable(site);
    // Elsewhere the lock is a transaction already.
    if (site.dialect !== "mysql") return work();
    await site.session.query("BEGIN");
    return commitAfter(site.session, work);
  });
}

/** For a database that had records, gives a line for each migration that will now be skipped or run again. */
async function rewriteRecords(site: Site, wanted: readonly MigrationFile[]): Promise<string[]> {
  const records = await readRecords(site);
  const surplus = records.filter((record) => !wanted.some(({ name }) => name === record.name));
  const skipped = wanted.filter(({ name }) => !records.some((record) => record.name === name && !record.progress));
  for (const { name } of surplus) await deleteRecord(site, name);
  for (const migration of wanted) await writeRecord(site, migration);
  if (!records.length) return [];
  return [
    ...skipped.map(({ name }) => `${name} now counts as run`),
    ...surplus.map(({ name }) => `${name} no longer counts as run`),
  ];
}

async function acceptEdits(site: Site, all: readonly MigrationFile[]): Promise<string[]> {
  const changes: string[] = [];
  for (const record of await readRecords(site)) {
    const file = all.find(({ name }) => name === record.name);
    if (!file || !editOf(record, file)) continue;
    await writeRecord(site, file, record.progress);
    changes.push(`${file.name} is accepted as it is now`);
  }
  return changes;
}
