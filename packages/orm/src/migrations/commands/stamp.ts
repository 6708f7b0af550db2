import { commitAfter, withSchemaLock } from "../../ddl/schema-lock.ts";
import { loadMigrations } from "../files/load.ts";
import { upTo } from "../graph.ts";
import type { MigrationFile } from "../migration.ts";
import { type CommandOptions, type MigrationRegistry, onlyTrack, tracksOf } from "../project.ts";
import { deleteRecord, ensureRecordTable, readRecords, writeRecord } from "../run/records.ts";
import { type Site, type SiteOptions, withSites } from "../run/site.ts";

export interface StampOptions extends CommandOptions, SiteOptions {
  /** The migration that the database is at: its name or number, `"base"`, or `"head"`, which is the default. */
  readonly target?: string;
}

/** Records that a database has run exactly the migrations up to a target, as their files are now. It runs none. */
export async function stamp(registry: MigrationRegistry, options: StampOptions = {}): Promise<void> {
  const track = onlyTrack(tracksOf(registry, "stamp", options, ["target", "schema"]));
  const all = await loadMigrations(track.directory);
  const wanted = upTo(all, options.target ?? "head");
  await withSites(track, all, options, async (sites) => {
    for (const site of sites) {
      await withSchemaLock(site.session, {}, async () => {
        await ensureRecordTable(site);
        // Elsewhere the lock is a transaction already.
        if (site.dialect !== "mysql") return rewriteRecords(site, wanted);
        await site.session.query("BEGIN");
        await commitAfter(site.session, () => rewriteRecords(site, wanted));
      });
      site.output(`Stamped ${wanted.at(-1)?.name ?? "base"}${site.label}.`);
    }
  });
}

async function rewriteRecords(site: Site, wanted: readonly MigrationFile[]): Promise<void> {
  for (const { name } of await readRecords(site)) {
    if (!wanted.some((migration) => migration.name === name)) await deleteRecord(site, name);
  }
  for (const migration of wanted) await writeRecord(site, migration);
}
