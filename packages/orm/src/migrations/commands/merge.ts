import { loadMigrations } from "../files/load.ts";
import { draftMigration, writeDraft } from "../files/write.ts";
import { assertSameResult, headsOf, lineage } from "../graph.ts";
import { type CommandOptions, type MigrationRegistry, oneForEachFolder, tracksOf } from "../project.ts";

export interface MergeOptions extends CommandOptions {
  /** `--name`: what follows the number in the file's name. */
  readonly name?: string;
}

/** Writes a migration that joins branches, unless they conflict, and gives the paths written. */
export async function merge(registry: MigrationRegistry, options: MergeOptions = {}): Promise<string[]> {
  const paths: string[] = [];
  for (const { directory, output } of oneForEachFolder(tracksOf(registry, "merge", options, ["name"]))) {
    const all = await loadMigrations(directory);
    const heads = headsOf(all);
    if (heads.length < 2) {
      output(`Nothing to merge in ${directory}.`);
      continue;
    }
    // Some database may have run any one of the branches first.
    for (const head of heads) assertSameResult(all, lineage(all, [head, ...heads.toReversed()]));
    const draft = draftMigration(directory, all, [], options.name ?? "merge");
    await writeDraft(draft);
    output(`Wrote ${draft.path}`);
    paths.push(draft.path);
  }
  return paths;
}
