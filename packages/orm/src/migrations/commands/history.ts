import { loadMigrations } from "../files/load.ts";
import type { MigrationFile } from "../migration.ts";
import { type CommandOptions, type MigrationRegistry, tracksOf } from "../project.ts";
import { type MigrationRecord, readRecords } from "../run/records.ts";
import { type Site, type SiteOptions, withSites } from "../run/site.ts";
import { editOf } from "../run/standing.ts";

export interface HistoryOptions extends CommandOptions, SiteOptions {}

/** How one migration stands in one database or schema. */
export interface MigrationStatus {
  readonly database: string;
  readonly schema: string | undefined;
  readonly name: string;
  /** `"partial"` if it stopped part of the way through, and `"missing"` if it ran but has no file. */
  readonly state: "applied" | "pending" | "partial" | "missing";
  readonly appliedAt: Date | undefined;
  /** True if its file changed after it ran. */
  readonly edited: boolean;
}

interface Entry {
  readonly status: MigrationStatus;
  readonly line: string;
  /** True if it has run, and nothing that comes after it has. */
  readonly isLatest: boolean;
}

/** Lists every migration, and whether each database has run it. */
export function history(registry: MigrationRegistry, options: HistoryOptions = {}): Promise<MigrationStatus[]> {
  return report(registry, "history", options, (entries, site) => {
    if (!entries.length) site.output(`There are no migrations${site.label}.`);
    return entries;
  });
}

/** Lists the latest migration that each database has run, or one for each branch, and any that needs attention. */
export function current(registry: MigrationRegistry, options: HistoryOptions = {}): Promise<MigrationStatus[]> {
  return report(registry, "current", options, (entries, site) => {
    const shown = entries.filter(({ isLatest, status }) => isLatest || status.edited);
    if (!shown.length) site.output(`No migration has run${site.label}.`);
    return shown;
  });
}

async function report(
  registry: MigrationRegistry,
  command: string,
  options: HistoryOptions,
  select: (entries: Entry[], site: Site) => Entry[],
): Promise<MigrationStatus[]> {
  const statuses: MigrationStatus[] = [];
  for (const track of tracksOf(registry, command, options, ["schema"])) {
    const all = await loadMigrations(track.directory);
    await withSites(track, all, options, async (sites) => {
      for (const site of sites) {
        for (const { status, line } of select(entriesOf(all, await readRecords(site), track.name, site), site)) {
          site.output(line);
          statuses.push(status);
        }
      }
    });
  }
  return statuses;
}

function entriesOf(
  all: readonly MigrationFile[],
  records: readonly MigrationRecord[],
  database: string,
  site: Site,
): Entry[] {
  const recordOf = (name: string) => records.find((record) => record.name === name);
  const followed = new Set(all.flatMap(({ name, after }) => (recordOf(name) ? after : [])));
  return [...new Set([...all, ...records].map(({ name }) => name))].map((name) => {
    const [file, record] = [all.find((each) => each.name === name), recordOf(name)];
    const state = !record ? "pending" : !file ? "missing" : record.progress ? "partial" : "applied";
    const edited = Boolean(file && record && editOf(record, file));
    const note = {
      pending: "",
      applied: `  ${record?.appliedAt.toISOString()}`,
      missing: "  ran, but has no file",
      partial: `  stopped after ${record?.progress?.operations} of ${file?.operations.length} operations`,
    }[state];
    const mark = { pending: " ", applied: "x", missing: "?", partial: "~" }[state];
    return {
      status: { database, schema: site.schema, name, state, appliedAt: record?.appliedAt, edited },
      line: `[${mark}] ${name}${site.label}${note}${edited ? "  edited since it ran" : ""}`,
      isLatest: record !== undefined && !followed.has(name),
    };
  });
}
